// Spares reading a file or a folder again that has not changed since an earlier linted file read it.
import { type Dirent, type Stats, readFileSync, readdirSync } from 'node:fs'
import { Cache } from './cache.ts'

/** A change in the same tick of a file clock would not show. One without fractions may tick every two seconds. */
const SETTLED_AFTER_MS = { coarse: 3000, fine: 50 }
const MAX_CHARACTERS = 4_000_000
const MAX_FOLDER_ENTRIES = 50_000

export const readText = cachedByStats(
  MAX_CHARACTERS,
  (path) => readFileSync(path, 'utf8').replace(/^\uFEFF/, ''),
  (text) => text.length,
)

export const readFolder = cachedByStats(
  MAX_FOLDER_ENTRIES,
  (path): ReadonlyMap<string, Dirent> =>
    new Map(readdirSync(path, { withFileTypes: true }).map((entry) => [entry.name, entry])),
  (entries) => entries.size + 1,
)

function cachedByStats<Value>(
  maxSize: number,
  read: (path: string) => Value,
  sizeOf: (value: Value) => number,
): (path: string, stats: Stats) => Value {
  const cache = new Cache<{ stats: Stats; value: Value }>(maxSize)
  return (path, stats) => {
    const known = cache.get(path)
    if (known && isUnchanged(known.stats, stats)) return known.value
    const isLasting = isSettled(stats, Date.now())
    const value = read(path)
    if (isLasting) cache.set(path, { stats, value }, sizeOf(value))
    return value
  }
}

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
