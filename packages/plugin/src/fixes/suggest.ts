import { methodCallee } from '../analysis/findings.ts'
import type { Effect, Invocation } from '../domain/runtime.ts'
import type { Node } from '../syntax/nodes.ts'
import { type Copy, atDeclaration, atReceiver } from './sites.ts'

/** A copy that keeps a mutator away from state, though it may change what the code gives. */
export function likelyCopy(
  effect: Effect,
  entry: Node,
  call: Invocation | undefined,
): Copy | undefined {
  if (!call && methodCallee(effect)) return atReceiver(effect) ?? atDeclaration(effect, entry)
  const { node } = (call ?? effect).site
  if (
    node.type !== 'CallExpression' ||
    call?.isCallback ||
    node.arguments.some(({ type }) => type === 'SpreadElement')
  )
    return undefined
  // A library's mutators change their first argument.
  const position = call
    ? call.args.values.findIndex((value) => value.some((atom) => atom === effect.state))
    : 0
  const isPlainCall =
    call !== undefined ||
    (effect.builtin?.signature.mutates !== undefined &&
      !effect.builtin.name.includes('.prototype.') &&
      !isChained(node.callee))
  const argument = isPlainCall ? node.arguments[position] : undefined
  return argument && { at: 'argument', node: argument, effect }
}

/** `_(list).pull(1)` has its array further up. */
function isChained(callee: Node): boolean {
  return callee.type === 'MemberExpression' && callee.object.type === 'CallExpression'
}
