interface Entry<Value> {
  readonly text: string
  readonly value: Value
}

/** Keeps a text and something about it for each path, and drops the least recently used. */
export class TextCache<Value> {
  readonly #entries = new Map<string, Entry<Value>>()
  #room: number

  constructor(maxCharacters: number) {
    this.#room = maxCharacters
  }

  get(path: string): Entry<Value> | undefined {
    const entry = this.#entries.get(path)
    if (entry && this.#entries.delete(path)) this.#entries.set(path, entry)
    return entry
  }

  set(path: string, text: string, value: Value): void {
    this.#drop(path)
    this.#entries.set(path, { text, value })
    this.#room -= text.length
    for (const oldest of this.#entries.keys()) {
      if (this.#room >= 0) break
      this.#drop(oldest)
    }
  }

  #drop(path: string): void {
    this.#room += this.#entries.get(path)?.text.length ?? 0
    this.#entries.delete(path)
  }
}
