// Spares reading a file again that has not changed since an earlier linted file read it.
import { type Stats, readFileSync } from 'node:fs'
import { TextCache } from './text-cache.ts'

/** File clocks tick, at worst every two seconds. A change in the same tick would not show. */
const SETTLED_AFTER_MS = 3000
const MAX_CHARACTERS = 4_000_000

const cache = new TextCache<Stats>(MAX_CHARACTERS)

export function readText(path: string, stats: Stats): string {
  const known = cache.get(path)
  if (known && isUnchanged(known.value, stats)) return known.text
  const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '')
  if (Date.now() - Math.max(stats.ctimeMs, stats.mtimeMs) > SETTLED_AFTER_MS)
    cache.set(path, text, stats)
  return text
}

/** No program can set the change time, and every write or `chmod` moves it. */
function isUnchanged(before: Stats, now: Stats): boolean {
  return (
    before.ctimeMs === now.ctimeMs &&
    before.mtimeMs === now.mtimeMs &&
    before.ino === now.ino &&
    before.size === now.size
  )
}
