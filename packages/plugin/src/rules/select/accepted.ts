import { type Finding, type Trace, isHandedOver } from '../../analysis/findings.ts'
import { isHandler } from '../../entries/entry.ts'
import type { SourceFile } from '../../entries/file.ts'
import { fillsOwnMemo, fillsPlainCache } from './memos.ts'

/** Whether no rule reports an effect at this place. */
export function isAccepted(trace: Trace, { entry }: Finding, { machine }: SourceFile): boolean {
  const { effect, via } = trace
  // An async action may set its own loading flag.
  if (entry.isAsync && effect.kind === 'write' && via.some(({ callee }) => callee.node.async))
    return true
  // A write in a store's getter is reported in that getter, unless its caller brought the state.
  const isGettersOwn = via.some(
    (call) =>
      call.callee.role === 'getter-result' &&
      !isHandler(call.callee) &&
      !isHandedOver(machine.heap, effect, call),
  )
  return isGettersOwn || fillsOwnMemo(trace) || fillsPlainCache(trace)
}
