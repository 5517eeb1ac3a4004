// A sorted copy has other positions than the state, which a handler may go on to use.
import { callGiven, placeInObject } from '../syntax/context.ts'
import { boundNames } from '../syntax/declarations.ts'
import { type Node, isFunction, lastName } from '../syntax/nodes.ts'
import { namesIn, someNode } from '../syntax/walk.ts'

/** `rows.sort().map((row, i) => h('li', { onClick: () => remove(i) }))` */
export function handsIndexToHandler(entry: Node): boolean {
  return someNode(entry, (node) => {
    const call = isFunction(node) ? callGiven(node) : undefined
    if (!call || !isFunction(node) || lastName(call.callee) === 'sort') return false
    const indexes = boundNames(node.params[1] ?? null)
    const usesIndex = (inner: Node): boolean => indexes.some((name) => namesIn(inner).has(name))
    return (
      indexes.length > 0 &&
      someNode(node.body, (inner) => outlivesRender(inner) && usesIndex(inner))
    )
  })
}

function outlivesRender(node: Node): boolean {
  if (node.type === 'JSXAttribute')
    return node.name.type !== 'JSXIdentifier' || /^(on|v-?model)/i.test(node.name.name)
  return isFunction(node) && placeInObject(node) !== undefined
}
