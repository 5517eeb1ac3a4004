import { compileScript, compileTemplate, parse } from 'vue/compiler-sfc'

/** Turns a `.vue` file into an ES module, still in the language of its script. */
export function compileComponent(source: string, filename: string) {
  const { descriptor, errors } = parse(source, { filename, sourceMap: false })
  if (errors[0]) throw errors[0]
  const { template, scriptSetup } = descriptor
  const id = 'component'
  const script = compileScript(descriptor, {
    id,
    inlineTemplate: true,
    genDefaultAs: id,
    sourceMap: false,
  })
  const parts = [script.content]
  if (template && !scriptSetup) {
    parts.push(
      compileTemplate({ id, filename, source: template.content }).code,
      `${id}.render = render`,
    )
  }
  parts.push(`export default ${id}`)
  return { code: parts.join('\n'), lang: (script.lang ?? 'js') as 'js' | 'jsx' | 'ts' | 'tsx' }
}
