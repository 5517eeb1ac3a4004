// The literal options of a config file, which is never run.
import { declarationsOf } from '../syntax/declarations.ts'
import { COMMON_JS, exportsOf } from '../syntax/exports.ts'
import { type Node, type Source, keyName, unwrap } from '../syntax/nodes.ts'

const MAX_STEPS = 8

/**
 * The literals of an option such as `imports.dirs`, as strings: one, or those of a list.
 * `undefined` if it is not set. What is computed is left out.
 */
export function optionOf(config: Source | undefined, option: string): string[] | undefined {
  if (!config) return undefined
  const declarations = declarationsOf(config.program)
  const initOf = (name: string): Node | undefined => {
    const declaration = declarations.get(name)
    const isPlain = declaration?.kind === 'variable' && declaration.node.id.type === 'Identifier'
    return (isPlain && declaration.node.init) || undefined
  }
  const behind = (node: Node | null | undefined, steps = 0): Node | undefined => {
    const inner = node && steps < MAX_STEPS ? unwrap(node) : undefined
    return inner?.type === 'Identifier' ? behind(initOf(inner.name), steps + 1) : inner
  }

  const { named } = exportsOf(config.program)
  const exported = named.get('default') ?? named.get(COMMON_JS)
  let value = behind(
    exported?.kind === 'expression' ? exported.node : exported && initOf(exported.name),
  )
  // `defineNuxtConfig({ … })`
  if (value?.type === 'CallExpression') value = behind(value.arguments[0])
  for (const name of option.split('.')) {
    const property = (value?.type === 'ObjectExpression' ? value.properties : [])
      .filter((member) => member.type === 'Property')
      .findLast(({ computed, key }) => keyName(key, computed) === name)
    value = behind(property?.value)
  }
  if (!value) return undefined
  return (value.type === 'ArrayExpression' ? value.elements : [value]).flatMap((element) => {
    const item = behind(element)
    // An item with options of its own: `['../base', { … }]`.
    const literal = item?.type === 'ArrayExpression' ? behind(item.elements[0]) : item
    return (literal && keyName(literal, true)) ?? []
  })
}
