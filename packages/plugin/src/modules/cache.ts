import type { Stats } from 'node:fs'
import type { Disk } from './disk.ts'
import { isSettled, isUnchanged } from './stats.ts'

/** Keeps a value for each key from one linted file to the next, and drops the least recently used. */
export class Cache<Value> {
  readonly #entries = new Map<string, { value: Value; size: number; isInUse: boolean }>()
  readonly #inUse: { isInUse: boolean }[] = []
  #room: number

  constructor(maxSize: number) {
    this.#room = maxSize
  }

  /**
   * Runs between two linted files, and spares what the last one used: imports that together exceed
   * a cache would otherwise push each other out, on every lint.
   */
  trim(): void {
    for (const [key, { isInUse, size }] of this.#room < 0 ? this.#entries : []) {
      if (this.#room >= 0 || isInUse) break
      this.#entries.delete(key)
      this.#room += size
    }
    for (const entry of this.#inUse.splice(0)) entry.isInUse = false
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key)
    if (entry && !entry.isInUse) this.set(key, entry.value, entry.size)
    return entry?.value
  }

  set(key: string, value: Value, size: number): void {
    const entry = { value, size, isInUse: true }
    this.#room += (this.#entries.get(key)?.size ?? 0) - size
    this.#entries.delete(key)
    this.#entries.set(key, entry)
    this.#inUse.push(entry)
  }
}

/** Works something out from the text of a file, and reuses that while the text is the very same. */
export function byText<Value>(
  cache: Cache<{ text: string; value: Value }>,
  compute: (path: string, text: string) => Value,
): (path: string, disk: Disk) => Value | undefined {
  return (path, disk) => {
    const [text, known] = [disk.read(path), cache.get(path)]
    if (text === undefined) return undefined
    if (known?.text === text) return known.value
    const value = compute(path, text)
    cache.set(path, { text, value }, text.length)
    return value
  }
}

/** Spares reading a file or a folder again that has not changed. */
export function byStats<Value extends string | ReadonlyMap<string, unknown>>(
  cache: Cache<{ stats: Stats; value: Value }>,
  read: (path: string) => Value,
): (path: string, stats: Stats) => Value {
  return (path, stats) => {
    const known = cache.get(path)
    if (known && isUnchanged(known.stats, stats)) return known.value
    const isLasting = isSettled(stats, Date.now())
    const value = read(path)
    const size = typeof value === 'string' ? value.length : value.size
    if (isLasting) cache.set(path, { stats, value }, size + 1)
    return value
  }
}
