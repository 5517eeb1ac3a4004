import { contentOf, isObject } from './content.ts'

export type Derivation = (this: unknown, ...args: unknown[]) => unknown

/** Sees whether anything that outlives a derivation changes while one runs. */
export class Witness {
  sawChange = false
  /** Each value that outlives a derivation, with its last known content. */
  readonly #contents = new Map<object, string>()
  #depth = 0
  #isDismissed = false

  get values(): object[] {
    return [...this.#contents.keys()]
  }

  get isDeriving(): boolean {
    return this.#depth > 0
  }

  /** Comparing costs more than rendering, so a run that does not ask for changes goes without. */
  dismiss(): void {
    this.#isDismissed = true
  }

  keep<T>(value: T): T {
    if (this.#isDismissed) return value
    if (isObject(value) && !this.#contents.has(value)) this.#contents.set(value, contentOf(value))
    return value
  }

  derive<T>(body: () => T): T {
    if (this.#isDismissed) return body()
    // Between derivations, set-up code and handlers may change what they like.
    if (!this.isDeriving)
      for (const value of this.values) this.#contents.set(value, contentOf(value))
    // Vue refuses a write to a readonly value, and only warns.
    const { warn } = console
    console.warn = (message) => (this.sawChange ||= /^\[Vue warn\].*readonly/.test(message))
    this.#depth++
    try {
      return body()
    } finally {
      this.#depth--
      console.warn = warn
      for (const [value, before] of this.#contents) this.sawChange ||= contentOf(value) !== before
    }
  }

  /** `body` as a derivation, with its own properties: Vue puts flags on render functions. */
  deriving(body: Derivation): Derivation {
    return new Proxy(body, { apply: (_, self, args) => this.derive(() => body.apply(self, args)) })
  }

  /** The same for a computed's getter, whose result is cached and so outlives its readers. */
  computing(getter: Derivation): Derivation {
    return new Proxy(this.deriving(getter), {
      apply: (run, self, args) => this.keep(run.apply(self, args)),
    })
  }
}
