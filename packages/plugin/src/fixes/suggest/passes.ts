// A copy in a loop is new in each pass. That is right only if no pass builds on what the last one left.

import type { Effect } from '../../domain/runtime.ts'
import {
  type Node,
  contains,
  isFunction,
  isLoop,
  isSameReference,
  lastName,
} from '../../syntax/nodes.ts'
import { callGiven, isReference, nameOf } from '../../syntax/parents.ts'
import type { References } from '../../syntax/references.ts'
import type { VElement } from '../../syntax/template.ts'
import { ancestorsOf, someNode } from '../../syntax/walk.ts'

/** The loops that may wait for an array to run empty. On a new copy in each pass, they would never end. */
export function loopsThatDrain({ builtin, calls, site }: Effect): Node[] {
  if (builtin?.signature.array !== 'shrinks') return []
  return [site, ...calls.map((call) => call.site)]
    .flatMap(({ node, scope }) => ancestorsOf(scope.source.program, node))
    .filter((outer) => isLoop(outer) && 'test' in outer)
}

/** Whether a change made twice leaves something else than when it is made once. */
export function accumulates({ builtin, site: { node } }: Effect): boolean {
  if (builtin) return builtin.signature.array !== 'reorders'
  if (node.type !== 'AssignmentExpression') return node.type === 'UpdateExpression'
  if (node.operator !== '=') return !/^[?|&]{2}=$/.test(node.operator)
  return someNode(node.right, (inner) => isSameReference(inner, node.left))
}

/** Whether `anchor` runs more than once in a run of `within`, and `value` may give the same object again. */
export function meetsAgain(
  value: Node,
  anchor: Node,
  within: Node,
  references: References,
): boolean {
  const pass = passAround(anchor, within)
  const isOfPass = (node: Node, seen: readonly Node[]): boolean =>
    !seen.includes(node) &&
    someNode(
      node,
      (inner) => {
        if (!isReference(inner)) return false
        const home = references.homeOf(inner)
        if (!home || !pass || ('type' in home && !contains(pass, home))) return false
        const init = references.soleValueOf(inner)
        return !init || (home !== pass && isOfPass(init, [...seen, node]))
      },
      // A search may well find one row twice.
      (inner) => !isFunction(inner),
    )
  return pass !== undefined && !isOfPass(value, [])
}

/** The innermost loop, `v-for`, callback or function that calls itself. */
function passAround(node: Node, within: Node): Node | undefined {
  for (let outer = node.parent; outer && outer !== within; outer = outer.parent) {
    if (isLoop(outer) ? contains(outer.body, node) : repeats(outer)) return outer
  }
  return undefined
}

function repeats(node: Node): boolean {
  if (!isFunction(node)) return hasFor(node as unknown as Partial<VElement>)
  const name = nameOf(node) ?? node.id?.name
  const callsItself = (inner: Node): boolean =>
    inner.type === 'CallExpression' && name !== undefined && lastName(inner.callee) === name
  return callGiven(node) !== undefined || someNode(node.body, callsItself)
}

const hasFor = ({ startTag }: Partial<VElement>): boolean =>
  startTag?.attributes.some((it) => it.directive && it.key.name.name === 'for') ?? false
