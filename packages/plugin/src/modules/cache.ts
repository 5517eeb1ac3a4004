const caches: Cache<unknown>[] = []

/** Keeps a value for each key from one linted file to the next, and drops the least recently used. */
export class Cache<Value> {
  readonly #entries = new Map<string, { value: Value; size: number; isInUse: boolean }>()
  readonly #inUse: { isInUse: boolean }[] = []
  #room: number

  constructor(maxSize: number) {
    this.#room = maxSize
    caches.push(this)
  }

  /**
   * Runs between two linted files, and spares what the last one used: imports that together exceed
   * a cache would otherwise push each other out, on every lint.
   */
  static trimAll(): void {
    for (const cache of caches) {
      for (const [key, { isInUse }] of cache.#entries) {
        if (cache.#room >= 0 || isInUse) break
        cache.delete(key)
      }
      for (const entry of cache.#inUse.splice(0)) entry.isInUse = false
    }
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key)
    if (entry && !entry.isInUse) this.set(key, entry.value, entry.size)
    return entry?.value
  }

  set(key: string, value: Value, size: number): void {
    const entry = { value, size, isInUse: true }
    this.delete(key)
    this.#entries.set(key, entry)
    this.#inUse.push(entry)
    this.#room -= size
  }

  delete(key: string): void {
    this.#room += this.#entries.get(key)?.size ?? 0
    this.#entries.delete(key)
  }
}

/** Reuses the result for a path only while its text is the very same. */
export function cachedByText<Value>(
  maxCharacters: number,
  compute: (path: string, text: string) => Value,
): typeof compute {
  const cache = new Cache<{ text: string; value: Value }>(maxCharacters)
  return (path, text) => {
    const known = cache.get(path)
    if (known?.text === text) return known.value
    const value = compute(path, text)
    cache.set(path, { text, value }, text.length)
    return value
  }
}
