// The environment is never cloned. Writes are logged, undone after a branch, and merged.
import type { TSESTree } from '@typescript-eslint/utils'
import type { Site } from './runtime.ts'
import { type Fresh, NOTHING, UNKNOWN, type Value, join } from './values.ts'

export interface Birth {
  readonly journal: Journal
  readonly time: number
}

/** The outcome of a test on the way to some code. */
export interface Branch extends Site {
  readonly outcome: boolean
  /** For a `switch`, the clauses that lead here. */
  readonly cases?: readonly TSESTree.SwitchCase[] | undefined
  readonly outer: Branch | undefined
  readonly depth: number
}

/** A variable, or a member of a fresh object. */
export class Cell {
  readonly born: Birth
  readonly holder: Fresh | undefined
  #value: Value
  #compute: (() => Value) | undefined

  /** A function as `content` is called on the first read. */
  constructor(born: Birth, content: Value | (() => Value), holder?: Fresh) {
    this.born = born
    this.holder = holder
    this.#value = typeof content === 'function' ? UNKNOWN : content
    this.#compute = typeof content === 'function' ? content : undefined
  }

  get value(): Value {
    const compute = this.#compute
    if (compute) {
      this.#compute = undefined // A cell that depends on itself reads as unknown.
      this.#value = compute()
    }
    return this.#value
  }

  /** Sets the value without the journal, so that no branch undoes it. */
  set value(value: Value) {
    this.#compute = undefined
    this.#value = value
  }

  get isComputed(): boolean {
    return this.#compute === undefined
  }

  /** Makes the next read compute the value. */
  defer(compute: () => Value): void {
    this.#compute = compute
  }
}

interface Write {
  readonly cell: Cell
  readonly before: Value
}

/** A point in a run: how much was logged, and which cells existed. */
export interface Mark {
  readonly length: number
  readonly time: number
  readonly branch: Branch | undefined
}

/** The undo log of one run. Cells that another run made count as older than every mark. */
export class Journal {
  /** False after a jump, until a junction brings control back. */
  isReachable = true
  /** Whether this run changed a cell that it did not make. */
  hasOuterWrites = false
  /** How many log entries and members were scanned, which the budget pays for. */
  work = 0
  /** How many loops are running. */
  loopDepth = 0
  /** The innermost branch that all paths to here have taken. */
  branch: Branch | undefined = undefined
  readonly #log: Write[] = []
  #time = 0

  birth(): Birth {
    return { journal: this, time: ++this.#time }
  }

  take({ node, scope }: Site, outcome: boolean, cases?: Branch['cases']): void {
    const outer = this.branch
    this.branch = { node, scope, outcome, cases, outer, depth: (outer?.depth ?? 0) + 1 }
  }

  /** Goes on after code that may have thrown, since what follows does not depend on it. */
  recover(): void {
    this.isReachable = true
  }

  mark(): Mark {
    return { length: this.#log.length, time: this.#time, branch: this.branch }
  }

  isOlder({ born }: { readonly born: Birth }, time: number): boolean {
    return born.journal !== this || born.time <= time
  }

  write(cell: Cell, value: Value): void {
    const before = cell.value
    if (value === before) return
    if (cell.born.journal !== this) this.hasOuterWrites = true
    this.#log.push({ cell, before })
    cell.value = value
  }

  writesSince({ length }: Mark): readonly Write[] {
    if (this.#log.length <= length) return NO_WRITES
    this.work += this.#log.length - length
    return this.#log.slice(length)
  }

  /** The cells written since the mark, each with what it held before. */
  changesSince(mark: Mark): ReadonlyMap<Cell, Value> {
    const changes = new Map<Cell, Value>()
    for (const { cell, before } of this.writesSince(mark))
      if (!changes.has(cell)) changes.set(cell, before)
    return changes
  }

  /** Cells younger than the mark keep their value: they have no "before" to go back to. */
  undo(mark: Mark): void {
    this.branch = mark.branch
    if (this.#log.length <= mark.length) return
    for (const { cell, before } of this.#log.splice(mark.length).reverse()) {
      if (this.isOlder(cell, mark.time)) cell.value = before
    }
  }
}

const NO_WRITES: readonly Write[] = []

function common(left: Branch | undefined, right: Branch | undefined): Branch | undefined {
  while (left && right && left !== right) {
    if (left.depth > right.depth) left = left.outer
    else right = right.outer
  }
  return left === right ? left : undefined
}

/** Where paths meet: the end of an `if`, or the target of `break`, `return` or `throw`. */
export class Junction {
  readonly #journal: Journal
  readonly #mark: Mark
  #merged: Map<Cell, Value> | undefined
  #branch: Branch | undefined
  /** The time of the last arrival. */
  #arrived: number | undefined

  constructor(journal: Journal) {
    this.#journal = journal
    this.#mark = journal.mark()
  }

  /** Notes the current path as one that leads here. It may go on elsewhere too. */
  arrive(): void {
    const journal = this.#journal
    if (!journal.isReachable) return
    this.#merged?.forEach((value, cell, merged) => merged.set(cell, join(value, cell.value)))
    journal.work += this.#merged?.size ?? 0
    for (const { before, cell } of journal.writesSince(this.#mark)) {
      this.#merged ??= new Map()
      if (this.#merged.has(cell)) continue
      const existed = this.#arrived !== undefined && journal.isOlder(cell, this.#arrived)
      this.#merged.set(cell, join(existed ? before : NOTHING, cell.value))
    }
    if (this.#arrived === undefined) this.#branch = journal.branch
    else if (this.#branch !== this.#mark.branch) this.#branch = common(this.#branch, journal.branch)
    this.#arrived = journal.mark().time
  }

  /** The current path leads here and nowhere else. */
  jump(): void {
    this.arrive()
    this.#journal.isReachable = false
  }

  /** Drops the current path, and goes on from here with all that arrived. */
  resume(): boolean {
    const journal = this.#journal
    journal.undo(this.#mark)
    if (this.#arrived !== undefined) journal.branch = this.#branch
    this.#merged?.forEach((value, cell) => journal.write(cell, value))
    return (journal.isReachable = this.#arrived !== undefined)
  }

  /** Goes on from here with the current path and all that arrived. */
  merge(): void {
    if (this.#arrived === undefined) return
    this.arrive()
    this.resume()
  }
}
