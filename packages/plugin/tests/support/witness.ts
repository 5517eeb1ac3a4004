import { getCurrentScope } from 'vue'
import { contentOf, isObject } from './content.ts'

export type Derivation = (this: unknown, ...args: unknown[]) => unknown

/** Sees whether anything that outlives a derivation changes while one runs, or anything else happens. */
export class Witness {
  sawChange = false
  sawEffect = false
  /** The innermost derivation. A store's set-up has a scope of its own, and is no part of it. */
  #current: { isRender: boolean; scope: unknown } | undefined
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

  /** Makes a call of `action` an effect. With `isContext` it is none in a render, which has its component. */
  effectful<Action extends Derivation>(action: Action, isContext = false): Action {
    return new Proxy(action, {
      apply: (_, self, args) => {
        this.noteEffect(isContext)
        return action.apply(self, args)
      },
    })
  }

  noteEffect(isContext = false): void {
    const current = this.#current
    this.sawEffect ||=
      !!current && current.scope === getCurrentScope() && !(isContext && current.isRender)
  }

  derive<T>(body: () => T, isRender = false): T {
    if (this.#isDismissed) return body()
    // Between derivations, set-up code and handlers may change what they like.
    if (!this.isDeriving)
      for (const value of this.values) this.#contents.set(value, contentOf(value))
    // Vue refuses a write to a readonly value, and only warns.
    const { warn } = console
    console.warn = (message) => (this.sawChange ||= /^\[Vue warn\].*readonly/.test(message))
    this.#depth++
    const outer = this.#current
    this.#current = { isRender, scope: getCurrentScope() }
    try {
      return body()
    } finally {
      this.#depth--
      this.#current = outer
      console.warn = warn
      for (const [value, before] of this.#contents) this.sawChange ||= contentOf(value) !== before
    }
  }

  /** `body` as a derivation, with its own properties: Vue puts flags on render functions. */
  deriving(body: Derivation, isRender = false): Derivation {
    return new Proxy(body, {
      apply: (_, self, args) => this.derive(() => body.apply(self, args), isRender),
    })
  }

  /** The same for a computed's getter, whose result is cached and so outlives its readers. */
  computing(getter: Derivation): Derivation {
    return new Proxy(this.deriving(getter), {
      apply: (run, self, args) => this.keep(run.apply(self, args)),
    })
  }
}
