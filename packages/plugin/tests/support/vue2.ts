// Renders a component once on Vue 2.7, which needs no DOM for that.
import { createRequire } from 'node:module'
import { transformSync } from 'esbuild'

const require = createRequire(import.meta.url)
const Vue = require('vue2')
const { compileTemplate, parse } = require('vue2/compiler-sfc')

/** Whether a render changes the component's data, the prop `items`, or what the script exports as `shared`. */
export function changesStateOnVue2(source: string): boolean {
  const { script, template } = parse({ source })
  const module = { exports: {} as Record<string, object> }
  const { code } = transformSync(script?.content ?? 'export default {}', { format: 'cjs' })
  new Function('module', 'require', code)(module, () => Vue)

  const functional = template?.attrs.functional === true
  const compiled =
    template && compileTemplate({ source: template.content, isFunctional: functional })
  const render = compiled && new Function(`${compiled.code}; return render`)()
  const component = {
    ...(render && { render, functional, _compiled: true }),
    ...module.exports.default,
  }

  const items = Vue.observable([3, 1, 2])
  const parent = { render: (h) => h(component, { props: { items } }) }
  const instance = new Vue(component.functional ? parent : component)
  const content = () => JSON.stringify([instance.$data, items, module.exports.shared])
  const before = content()
  instance.$options.render.call(instance._renderProxy, instance.$createElement)
  return content() !== before
}
