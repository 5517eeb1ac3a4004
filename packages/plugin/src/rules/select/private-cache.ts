// A setup store may keep a cache that it does not return, and fill it on a miss:
//
//   const byEmail = reactive({})
//   function getUser(email) {
//     if (!byEmail[email]) byEmail[email] = { email }
//     return byEmail[email]
//   }
//
// That is not in `$state`, no subscriber hears of it, and it settles after one render.
import type { Route } from '../../analysis/findings.ts'
import type { Heap } from '../../domain/heap.ts'
import type { Effect } from '../../domain/runtime.ts'
import { isSamePath } from '../../domain/state.ts'
import { isState } from '../../domain/values.ts'
import { type Node, lastName, spell, unwrap } from '../../syntax/nodes.ts'
import { namesIn, someNode } from '../../syntax/walk.ts'

export function fillsPrivateCache(heap: Heap, { effect, via }: Route): boolean {
  const { state } = effect
  const root = state?.parent
  const writer = via.at(-1)?.callee.node
  if (!root || root.parent || !writer || !via.some(({ callee }) => callee.role === 'action'))
    return false
  const container = containerOf(effect)
  if (
    container === undefined ||
    container.includes('.') ||
    !isConditional(effect.site.node, container, writer)
  )
    return false
  if (typeof state.step !== 'string' || heap.declared(root.shape, state.step)) return false
  return !heap
    .unref(heap.members(root.shape))
    .some((member) => isState(member) && isSamePath(member, state))
}

/** The variable `cache` of `cache[key] = …` or `cache.value.set(key, …)`. */
function containerOf({ site: { node } }: Effect): string | undefined {
  const target = unwrap(
    node.type === 'AssignmentExpression'
      ? node.left
      : node.type === 'CallExpression'
        ? node.callee
        : node,
  )
  if (target === node || target.type !== 'MemberExpression') return undefined
  const isKeyed = node.type === 'CallExpression' ? lastName(target) === 'set' : target.computed
  return isKeyed ? spell(target.object)?.replace(/\.value$/, '') : undefined
}

/** Whether the function looks into the container before it writes. */
function isConditional(write: Node, container: string, writer: Node): boolean {
  if (write.type === 'AssignmentExpression' && ['??=', '||='].includes(write.operator)) return true
  return someNode(
    writer,
    (node) => node.type === 'IfStatement' && namesIn(node.test).has(container),
  )
}
