import type { Entry } from '../entries/entry.ts'
import type { SourceFile } from '../entries/file.ts'
import { functionProbe, statementProbe, unitsAround } from '../entries/probes.ts'
import type { Run, RunOptions } from '../interpreter/run.ts'
import { type Node, isFunction, sizeOf } from '../syntax/nodes.ts'
import { ancestorsOf } from '../syntax/walk.ts'
import { withoutImpossible } from './case-split.ts'
import { type Finding, distinct, place } from './findings.ts'

/** The part of the analysis that answers one question. */
export interface Section {
  readonly findings: readonly Finding[]
  /** The entries that were checked only in part. The rule that reports them takes them out. */
  readonly unfinished: Entry[]
}

/** A larger function is the wrapper of a bundle. The functions in it are probed on their own. */
const MAX_PROBED_CHARACTERS = 100_000

export const EMPTY: Section = { findings: [], unfinished: [] }

interface Outcome {
  readonly entry: Entry
  readonly run: Run
  readonly findings: readonly Finding[]
}

/** Runs the entries of one file. */
export class Runner {
  readonly file: SourceFile
  readonly #unfinished = new Set<Node>()
  #hasGivenUp = false
  entries = 0

  constructor(file: SourceFile) {
    this.file = file
  }

  check(entries: readonly (Entry | undefined)[], options: RunOptions): Section {
    return this.#sectionOf(entries.flatMap((entry) => (entry ? this.#run(entry, options) : [])))
  }

  /** Runs the code around each node. */
  probe(nodes: readonly Node[], options: RunOptions): Section {
    if (nodes.length === 0) return EMPTY
    const { file } = this
    const isScreened = !options.recordsAllArrays
    const outcomes: Outcome[] = []
    const done = new Set<Node>()
    for (const unit of new Set(nodes.flatMap((node) => unitsAround(file, node)))) {
      if (done.has(unit) || sizeOf(unit) > MAX_PROBED_CHARACTERS) continue
      if (file.machine.isExhausted && outcomes.length > 0) break
      const entry = isFunction(unit)
        ? functionProbe(file, unit, isScreened)
        : statementProbe(file, unit, isScreened)
      if (!entry) continue
      const outcome = this.#run(entry, options)
      outcomes.push(outcome)
      for (const node of outcome.run.entered) {
        if ('parent' in node && ancestorsOf(unit, node).includes(unit)) done.add(node)
      }
    }
    return this.#sectionOf(outcomes)
  }

  #run(entry: Entry, options: RunOptions): Outcome {
    const { machine } = this.file
    this.entries++
    const run = machine.perform(options, entry.run)
    const effects = run.isCut ? run.effects : withoutImpossible(machine, run, entry.run)
    return { entry, run, findings: place(this.file, entry, effects) }
  }

  #sectionOf(outcomes: readonly Outcome[]): Section {
    if (outcomes.length === 0) return EMPTY
    const cut = outcomes.filter(
      ({ entry, run }) =>
        run.isCut &&
        !this.#unfinished.has(entry.node) &&
        (entry.kind === 'getter' || run.hasTouchedState),
    )
    // Once the budget of the file is gone, every later entry is cut. One report says so.
    const limit = this.#hasGivenUp ? 0 : this.file.machine.isExhausted ? 1 : Infinity
    const unfinished = cut.slice(0, limit).map(({ entry }) => entry)
    for (const { node } of unfinished) this.#unfinished.add(node)
    this.#hasGivenUp ||= limit === 1 && unfinished.length > 0
    return { findings: distinct(outcomes.flatMap(({ findings }) => findings)), unfinished }
  }
}
