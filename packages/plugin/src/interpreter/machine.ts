import { Heap } from '../domain/heap.ts'
import type { Cell, Journal } from '../domain/journal.ts'
import type { Key } from '../domain/keys.ts'
import type {
  Action,
  Arguments,
  Context,
  Depth,
  Facts,
  Imports,
  Runtime,
  Site,
  StoreDefinition,
} from '../domain/runtime.ts'
import type { Scope } from '../domain/scope.ts'
import { certainState, kindOf } from '../domain/state.ts'
import {
  type Atom,
  type Closure,
  NOTHING,
  type Native,
  type State,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isFresh,
  isState,
} from '../domain/values.ts'
import { remember } from '../syntax/collections.ts'
import { type Node, type Source, isMinified } from '../syntax/nodes.ts'
import { cached } from './cached.ts'
import { callValue } from './calls.ts'
import { reachedState } from './conditions/agreement.ts'
import { evaluateExpression } from './expressions.ts'
import { repeatOver } from './loops.ts'
import { readMember, writeMember } from './members.ts'
import { Run, type RunOptions } from './run.ts'
import { anyInstance } from './setup/instances.ts'
import { setUp } from './setup/lazy.ts'
import { reassignedMember } from './setup/reassignments.ts'
import { annotate } from './setup/types.ts'
import { executeStatement } from './statements.ts'

// Steps are counted, never time, so that every machine gives the same reports.
const STEPS_PER_FILE = 250_000
const STEPS_PER_BUNDLE = 10_000
const CHARACTERS_PER_STEP = 4
const MAX_DEPTH = 600

/** What is known of other files without a run on this machine. */
interface Outside {
  readonly factsOf: (code: Site) => Facts | undefined
  readonly isAccessor: (name: string) => boolean
}

/** Runs code over abstract values. One machine serves one linted file. */
export class Machine implements Runtime {
  readonly source: Source
  readonly heap: Heap
  readonly imports: Imports
  readonly outside: Outside
  readonly stores: StoreDefinition[] = []
  /** What a framework calls each function of the file with. */
  readonly contexts = new Map<Node, Context>()
  /** The scopes of code that we look into without a call that leads there. */
  readonly lazyScopes = new Map<Node, Scope>()
  /** The bindings whose evaluation was cut, which cuts each run that reads them. */
  readonly cutBindings = new WeakMap<Cell, Run>()
  run = new Run({ mode: 'setup' })
  readonly #budget: number
  #stepsLeft: number
  #spareSteps = STEPS_PER_FILE

  constructor(
    source: Source,
    link: (machine: Machine) => Imports,
    outside: Outside = { factsOf: () => undefined, isAccessor: () => false },
  ) {
    this.outside = outside
    this.source = source
    this.heap = new Heap(this)
    this.imports = link(this)
    this.#budget = isMinified(source)
      ? STEPS_PER_BUNDLE
      : STEPS_PER_FILE + source.text.length / CHARACTERS_PER_STEP
    this.#stepsLeft = this.#budget
  }

  get journal(): Journal {
    return this.run.journal
  }

  get isSettingUp(): boolean {
    return this.run.isSetup
  }

  get isDeriving(): boolean {
    return this.run.isDeriving
  }

  get steps(): number {
    return Math.round(this.#budget - this.#stepsLeft)
  }

  get isExhausted(): boolean {
    return this.#stepsLeft < 0
  }

  /** Whether there is budget left for a call or for another pass. If not, the run counts as cut. */
  canAfford(): boolean {
    const { run } = this
    if (run.spent < run.limit && !this.isExhausted) return true
    run.isCut = true
    return false
  }

  /** Lets `body` use only so much of the budget of the file. */
  withAllowance<Result>(steps: number, body: () => Result): Result {
    const withheld = Math.max(this.#stepsLeft - steps, 0)
    this.#stepsLeft -= withheld
    const result = body()
    this.#stepsLeft += withheld
    return result
  }

  /** Runs `body` on the budget for fixes and suggestions, so that no report depends on them. */
  onSpareBudget<Result>(body: () => Result): Result | undefined {
    if (this.#spareSteps < 0) return undefined
    const left = this.#stepsLeft
    this.#stepsLeft = this.#budget
    const result = body()
    this.#spareSteps -= this.steps
    this.#stepsLeft = left
    return result
  }

  evaluate(node: Node, scope: Scope, name?: string): Value {
    if (!this.#descend()) return this.journal.isReachable ? UNKNOWN : NOTHING
    const value = evaluateExpression(this, node, scope, name)
    this.run.depth--
    return this.run.options.tracer?.substitute?.(node, value, scope) ?? value
  }

  execute(node: Node, scope: Scope, labels: readonly string[] = []): void {
    if (!this.#descend()) return
    this.run.options.tracer?.before?.(node, scope)
    executeStatement(this, node, scope, labels)
    this.run.depth--
  }

  /** Goes one level deeper, for recursion that passes through no expression or statement. */
  nested<Result>(body: () => Result, fallback: Result): Result {
    if (!this.#descend()) return fallback
    const result = body()
    this.run.depth--
    return result
  }

  /** Runs `body` apart from the current run. Only set-up code leaves changes behind. */
  perform(options: RunOptions, body: () => void): Run {
    const outer = this.run
    const run = (this.run = new Run(options, outer))
    const start = run.journal.mark()
    try {
      this.nested(body, undefined)
    } catch (error) {
      // The host may have left us less of the stack than `MAX_DEPTH` assumes.
      if (!(error instanceof RangeError)) throw error
      run.isCut = run.isUnfinished = true
    } finally {
      if (!run.isSetup) run.journal.undo(start)
      this.#stepsLeft -= run.spent - run.steps
      this.run = outer
      outer.inherit(run)
    }
    return run
  }

  silently(compute: () => Value, isForShape = false): Value {
    let value = UNKNOWN
    this.perform({ mode: 'setup', owners: [], isForShape }, () => (value = compute()))
    return value.length > 0 ? value : UNKNOWN
  }

  record(effect: Action, known?: State): void {
    const { calls, effects, frame, handlers, journal, options } = this.run
    if (!journal.isReachable || !this.run.isDeriving) return
    const state = known ?? this.#stateIn(effect)
    if (effect.kind === 'clone' && handlers.some(({ isTargeted }) => isTargeted)) return
    const isKept =
      (effect.kind === 'array' && options.recordsAllArrays === true) ||
      this.run.keeps(effect.kind, state && kindOf(state))
    if (!isKept && !options.tracer) return
    const isShared = effect.target.some((atom) => atom.kind === 'fresh' && this.heap.isShared(atom))
    const isOnMiss = effect.target.some((it) => frame.tests > (frame.lookedUp?.get(it) ?? Infinity))
    const recorded = { ...effect, state, isShared, isOnMiss, calls: [...calls] }
    options.tracer?.record?.(recorded)
    if (isKept) effects.push(recorded)
  }

  lookUp(container: Value): void {
    const { frame } = this.run
    for (const atom of container)
      if (isState(atom) || (isFresh(atom) && atom.owned))
        remember((frame.lookedUp ??= new Map<Atom, number>()), atom, () => frame.tests)
  }

  observe(value: Value, depth: Depth): void {
    if (this.journal.isReachable) this.run.options.tracer?.observe?.(value, depth)
  }

  read(object: Value, key: Key, site: Site): Value {
    return readMember(this, object, key, site)
  }

  write(object: Value, key: Key, value: Value, site: Site): void {
    writeMember(this, object, key, value, site)
  }

  call(callee: Value, self: Value, args: Arguments, site: Site): Value {
    return callValue(this, callee, { self, args, site, isCallback: false })
  }

  callBack(callee: Value, args: Arguments, site: Site): Value {
    return callValue(this, callee, { self: UNDEFINED, args, site, isCallback: true })
  }

  derive(getter: Value, args: Arguments, site: Site): void {
    const { run } = this
    run.isDeriving = true
    this.observe(this.callBack(getter, args, site), 'deep')
    run.journal.recover()
    run.isDeriving = false
  }

  outermostSite(): Site | undefined {
    return this.run.calls[0]?.site
  }

  repeat(collection: Value, body: (element: Value, index: Value) => void): void {
    repeatOver(this, collection, body)
  }

  cached(compute: () => Value): () => Value {
    return cached(this, compute)
  }

  setUp(setup: Closure, args: Arguments, store?: State): Value {
    return this.silently(() => setUp(this, setup, args, store))
  }

  annotate(value: Value, type: Node | undefined, scope: Scope, mayChange?: true): Value {
    return annotate(this, value, type, scope, mayChange)
  }

  anyInstance(classes: Value): Value {
    return anyInstance(this, classes)
  }

  reassigned(initial: Value, name: string, self: Native, source: Source): Value {
    return reassignedMember(this, initial, name, self, source)
  }

  #stateIn(effect: Action): State | undefined {
    const { target } = effect
    const owned = target
      .filter(isFresh)
      .find((object) => object.owned && this.heap.isShared(object))
    const state = certainState(target) ?? owned?.owned?.root
    const matters = state && !this.run.options.tracer && this.run.keeps(effect.kind, kindOf(state))
    return matters ? reachedState(this, effect, state) : state
  }

  #descend(): boolean {
    const { run } = this
    if (!run.journal.isReachable) return false
    // An entry's own body is finished past the budget, but not at any price.
    // A call takes about twice the stack of an expression.
    if (run.depth + run.calls.length >= MAX_DEPTH || this.#stepsLeft < -this.#budget) {
      run.isCut = run.isUnfinished = true
      return false
    }
    run.steps++
    this.#stepsLeft--
    this.run.depth++
    return true
  }
}
