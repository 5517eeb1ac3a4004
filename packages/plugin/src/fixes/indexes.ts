// A sorted copy has other positions than the state, which a handler may go on to use.
import { callGiven, placeInObject } from '../syntax/context.ts'
import { boundNames } from '../syntax/declarations.ts'
import { type Node, isFunction, lastName } from '../syntax/nodes.ts'
import { namesIn, someNode } from '../syntax/walk.ts'

/** `rows.sort().map((row, i) => h('li', { onClick: () => remove(i) }))` */
export function handsIndexToHandler(entry: Node): boolean {
  return someNode(entry, (node) => {
    const indexes = indexesOf(node)
    const usesIndex = (inner: Node): boolean => indexes.some((name) => namesIn(inner).has(name))
    return (
      indexes.length > 0 && someNode(node, (inner) => outlivesRender(inner) && usesIndex(inner))
    )
  })
}

function indexesOf(node: Node): string[] {
  if (node.type === 'ForStatement' && node.init?.type === 'VariableDeclaration')
    return node.init.declarations.flatMap(({ id }) => boundNames(id))
  if (!isFunction(node)) return []
  const call = callGiven(node)
  return call && lastName(call.callee) !== 'sort' ? boundNames(node.params[1] ?? null) : []
}

function outlivesRender(node: Node): boolean {
  if (node.type === 'JSXAttribute')
    return node.name.type !== 'JSXIdentifier' || /^(on|v-?model)/i.test(node.name.name)
  return isFunction(node) && placeInObject(node) !== undefined
}
