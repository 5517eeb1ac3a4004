// ESLint ignores `<!-- eslint-disable -->`. eslint-plugin-vue implements it, and where that is not
// in use, the preset's parser says so and we do it for our own rules.
import type { TSESLint } from '@typescript-eslint/utils'
import { type Node, contains } from '../syntax/nodes.ts'
import { templateOf } from '../syntax/template.ts'

const DIRECTIVE =
  /^\s*eslint-(disable-next-line|disable-line|disable|enable)(?:\s+([^]*?))??(?:\s--+\s[^]*)?\s*$/

interface Services {
  readonly hostReadsTemplateComments?: () => boolean
}

export function isDisabledInTemplate(
  { id, sourceCode }: Pick<TSESLint.RuleContext<string, []>, 'id' | 'sourceCode'>,
  node: Node,
): boolean {
  const template = templateOf(sourceCode.ast)
  if (!template || !contains(template, node)) return false
  if ((sourceCode.parserServices as Services | undefined)?.hostReadsTemplateComments?.() !== false)
    return false

  const { line } = node.loc.start
  let isDisabled = false
  for (const { loc, range, value } of template.comments) {
    const [, directive, list = ''] = DIRECTIVE.exec(value) ?? []
    const rules = list.split(/[\s,]+/).filter(Boolean)
    if (!directive || (rules.length > 0 && !rules.includes(id))) continue
    if (directive === 'disable-line' && loc.start.line === line) return true
    if (directive === 'disable-next-line' && loc.end.line + 1 === line) return true
    if (!directive.endsWith('-line') && range[0] < node.range[0])
      isDisabled = directive === 'disable'
  }
  return isDisabled
}
