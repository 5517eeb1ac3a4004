import type { Finding, Trace } from '../../analysis/findings.ts'
import type { SourceFile } from '../../entries/file.ts'
import { isPrivate } from '../../libraries/store-roots.ts'

/** An action that fills a cache on a miss settles after one render. */
export function fillsPrivateCache(
  { effect, via }: Trace,
  _: Finding,
  { machine }: SourceFile,
): boolean {
  const { isOnMiss, kind, state } = effect
  const isInAction = via.some(({ callee }) => callee.role === 'action')
  return (
    kind === 'write' && isOnMiss && isInAction && state !== undefined && isPrivate(machine, state)
  )
}
