// What the stats of a file can tell about its content.
import type { Stats } from 'node:fs'

/** A change in the same tick of a file clock would not show. One without fractions may tick every two seconds. */
const SETTLED_AFTER_MS = { coarse: 3000, fine: 50 }

/** Whether any change from `time` on will show in the stats. */
export function isSettled({ ctimeMs, mtimeMs }: Stats, time: number): boolean {
  const wait = SETTLED_AFTER_MS[ctimeMs % 1000 === 0 ? 'coarse' : 'fine']
  return Math.min(Math.abs(time - ctimeMs), Math.abs(time - mtimeMs)) > wait
}

/** No program can set the change time, and every write or `chmod` moves it. */
export function isUnchanged(before: Stats | undefined, now: Stats | undefined): boolean {
  return (
    before?.ctimeMs === now?.ctimeMs &&
    before?.mtimeMs === now?.mtimeMs &&
    before?.ino === now?.ino &&
    before?.size === now?.size
  )
}
