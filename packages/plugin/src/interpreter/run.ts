import { type Birth, type Cell, Journal, Junction } from '../domain/journal.ts'
import type { Depth, Effect, Invocation } from '../domain/runtime.ts'
import type { Scope } from '../domain/scope.ts'
import { kindOf } from '../domain/state.ts'
import { type Atom, NOTHING, type OwnerKind, type Value, isState } from '../domain/values.ts'
import type { Node } from '../syntax/nodes.ts'
import { Memo } from './memo.ts'

const STEPS_PER_RUN = 50_000
const LONG_RUN = 300
const LOG_ENTRIES_PER_STEP = 8

/** Follows a run closely, and may swap values in it. Fixes are planned with one. */
export interface Tracer {
  /** Without it, the run takes its usual shortcuts. */
  observe?: (value: Value, depth: Depth) => void
  /** The value to go on with, in place of what an expression gave. */
  substitute?: (node: Node, value: Value, scope: Scope) => Value
  /** It is told of each statement that is about to run. */
  before?: (statement: Node, scope: Scope) => void
  /** The element to use in one pass of `loop`, over a collection without repeats. */
  distinguish?: (element: Value, loop: object) => Value
  record?: (effect: Effect) => void
}

export interface RunOptions {
  /**
   * `sync` stops at the first `await`, as rendering does, and `whole` goes on. So does `setup`,
   * whose objects stay for later runs and whose parts are evaluated when they are first read.
   */
  readonly mode: 'sync' | 'whole' | 'setup'
  /** Records array mutators on any array, not only on state. */
  readonly recordsAllArrays?: boolean
  /** Records what touches no state too, and what an async function goes on to do. */
  readonly recordsEffects?: boolean
  /** The one kind of effect that matters, if not all do. */
  readonly only?: Effect['kind']
  /** Of a call that is given no such state, only the result matters, so it is followed less far. */
  readonly isForResults?: true
  /** Only what kind of thing an expression gives matters, so no constructor runs, and few calls. */
  readonly isForShape?: boolean
  /** The owners whose state matters, if not all do. */
  readonly owners?: readonly OwnerKind[]
  readonly tracer?: Tracer | undefined
}

/** Where `break` and `continue` lead. */
export interface JumpTarget {
  readonly labels: readonly string[]
  /** Whether a `break` without a label means this statement. */
  readonly isBreakable: boolean
  readonly end: Junction
  readonly next?: Junction
}

/** One call of a function. */
export class Frame {
  readonly born: Birth
  readonly exit: Junction
  readonly targets: JumpTarget[] = []
  /** What conditions have told about members such as `row[key]`, by their spelling. */
  refinements: Map<string, Cell> | undefined
  /** How many conditions have been tested, now and when each container was first looked into. */
  tests = 0
  lookedUp: Map<Atom, number> | undefined
  result = NOTHING
  yielded = NOTHING

  constructor(journal: Journal) {
    this.born = journal.birth()
    this.exit = new Junction(journal)
  }
}

/** A `catch` that is waiting. */
export interface Handler {
  readonly caught: Junction
  /** The `try` holds so little that its author must expect that very code to fail. */
  readonly isTargeted: boolean
}

/** One evaluation, with its own journal and budget. */
export class Run {
  readonly options: RunOptions
  readonly journal = new Journal()
  readonly effects: Effect[] = []
  readonly calls: Invocation[] = []
  readonly handlers: Handler[] = []
  /** The functions that have been entered while they ran. */
  readonly recursive = new Set<Node>()
  /** The functions whose body has run. */
  readonly entered = new Set<Node>()
  /** The classes that the entry's latest call has constructed, with the state that they were given. */
  readonly constructed = new Map<Node, Set<Atom>>()
  readonly memo = new Memo()
  frame = new Frame(this.journal)
  steps = 0
  /** How deep the code is nested, in this run and in those that wait for it. */
  depth: number
  /** How many variables are being worked out from their assignments, one within the other. */
  assignmentDepth: number
  /** Whether the budget ran out, so that some code was skipped. */
  isCut = false
  /** Whether that was more than calls and passes: code that was too deep, or the entry's own. */
  isUnfinished = false
  /** Past this, calls are unknown and loops are not repeated. */
  limit = STEPS_PER_RUN
  /** Whether code was cut short or run early, which hardly matters to a report, but may to a fix. */
  isApproximate = false
  /** It is false while a composable runs, whose own effects happen once, and do not count. */
  isDeriving = true
  /** How many effects there were at the first `await`. */
  effectsBeforeAwait: number | undefined
  /** Whether code of the linted file has read state. */
  hasTouchedState = false

  constructor(options: RunOptions, outer?: Run) {
    this.options = options
    this.depth = outer?.depth ?? 0
    this.assignmentDepth = outer?.assignmentDepth ?? 0
  }

  /** What another run left out is missing from this one too, which uses its result. */
  inherit({ isCut, isUnfinished }: Run): void {
    this.isCut ||= isCut
    this.isUnfinished ||= isUnfinished
  }

  /** Whether an effect on the state of an owner, or on none, is among those that the run is for. */
  keeps(kind: Effect['kind'], owner: OwnerKind | undefined): boolean {
    const { only = kind, owners, recordsEffects = false } = this.options
    if (only !== kind) return false
    if (kind === 'external' || owner === undefined) return kind === 'external' && recordsEffects
    return kind === 'clone' || (owners?.includes(owner) ?? true)
  }

  isGuarded = (atom: Atom): boolean =>
    isState(atom) && (this.options.owners?.includes(kindOf(atom)) ?? true)

  /** Whether it has taken so many steps that sparing some is worth a little precision. */
  get isLong(): boolean {
    const { recordsAllArrays, tracer } = this.options
    return this.steps > LONG_RUN && !tracer?.observe && !recordsAllArrays
  }

  get spent(): number {
    return this.steps + this.journal.work / LOG_ENTRIES_PER_STEP
  }

  get isSetup(): boolean {
    return this.options.mode === 'setup'
  }
}
