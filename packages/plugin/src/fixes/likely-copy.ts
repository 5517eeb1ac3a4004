// The copy that a fix would make, before any proof.
import { type Finding, type Trace } from '../analysis/findings.ts'
import { isResultUsed } from '../builtins/chaining.ts'
import { isSamePath } from '../domain/state.ts'
import { isState } from '../domain/values.ts'
import { earlyCopy } from './early-copy.ts'
import { type Copy, atReceiver, isMadeRaw } from './sites.ts'

export function likelyCopy({ entry, traces }: Finding): Copy | undefined {
  const [{ effect, via }] = traces
  const [call] = via
  if (!call)
    return isMadeRaw(effect) ? undefined : (atReceiver(effect) ?? earlyCopy(effect, entry.node))
  const { node } = call.site
  if (
    node.type !== 'CallExpression' ||
    call.isCallback ||
    node.arguments.some(({ type }) => type === 'SpreadElement')
  )
    return undefined
  const [position = -1, ...others] = new Set(traces.map(positionOf))
  const argument = others.length === 0 && isResultUsed(node) ? node.arguments[position] : undefined
  return argument && { at: 'argument', node: argument, effect }
}

/** Which argument of the first call is the very object that is changed, or else -1. */
function positionOf({ effect, via: [call] }: Trace): number {
  return (
    call?.args.values.findIndex((value) =>
      value.some((atom) => isState(atom) && isSamePath(atom, effect.state)),
    ) ?? -1
  )
}
