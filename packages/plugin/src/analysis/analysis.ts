// The one analysis that all rules share. Each part of it runs when a rule first asks for it.
import { STORES } from '../domain/state.ts'
import type { OwnerKind } from '../domain/values.ts'
import { withComposables } from '../entries/composables.ts'
import { computedEntries } from '../entries/computeds.ts'
import type { Entry } from '../entries/entry.ts'
import type { SourceFile } from '../entries/file.ts'
import { codeAround, functionEntry, statementEntry } from '../entries/functions.ts'
import { getterEntries } from '../entries/getters.ts'
import { renderEntries } from '../entries/renders.ts'
import type { Run, RunOptions } from '../interpreter/run.ts'
import { type Node, isFunction, sizeOf } from '../syntax/nodes.ts'
import { ancestorsOf } from '../syntax/walk.ts'
import { type Finding, place } from './findings.ts'

export interface Results {
  readonly findings: readonly Finding[]
  /** The entries that were checked only in part. */
  readonly unfinished: readonly Entry[]
}

export const NO_RESULTS: Results = { findings: [], unfinished: [] }

export function combined(all: readonly Results[]): Results {
  return {
    findings: all.flatMap(({ findings }) => findings),
    unfinished: all.flatMap(({ unfinished }) => unfinished),
  }
}

/** A larger function is the wrapper of a bundle. The functions in it are run on their own. */
const MAX_FUNCTION_CHARACTERS = 100_000

export class Analysis {
  readonly file: SourceFile
  /** How many entries have run. */
  entries = 0
  readonly #owners: () => readonly OwnerKind[]
  #computeds: Entry[] | undefined
  #getters: Results | undefined
  #renders: Results | undefined

  /** `owners` are those that the rules ask for. Following the state of others would be wasted. */
  constructor(file: SourceFile, owners: () => readonly OwnerKind[]) {
    this.#owners = owners
    this.file = file
  }

  /** What the getters of stores do. */
  get getters(): Results {
    return (this.#getters ??= this.#derive(getterEntries(this.file), true))
  }

  /** What components do while they render. */
  get renders(): Results {
    return (this.#renders ??= this.#derive(
      [...renderEntries(this.file), this.file.template?.renderEntry()],
      false,
    ))
  }

  check(entries: readonly (Entry | undefined)[], options: RunOptions): Results {
    return combined(entries.flatMap((entry) => (entry ? this.#run(entry, options) : [])))
  }

  /** Runs the code around each node, wherever it stands, with unknown arguments. */
  checkAround(nodes: readonly Node[], options: RunOptions): Results {
    const { file } = this
    const isScreened = !options.recordsAllArrays
    const all: Results[] = []
    const done = new Set<Node>()
    for (const code of new Set(nodes.flatMap((node) => codeAround(file, node)))) {
      if (done.has(code) || sizeOf(code) > MAX_FUNCTION_CHARACTERS) continue
      if (file.machine.isExhausted && all.length > 0) break
      const entry = isFunction(code)
        ? functionEntry(file, code, isScreened)
        : statementEntry(file, code, isScreened)
      if (!entry) continue
      const results = this.#run(entry, options)
      all.push(results)
      for (const node of results.entered) {
        if ('parent' in node && ancestorsOf(code, node).includes(code)) done.add(node)
      }
    }
    return combined(all)
  }

  #derive(entries: readonly (Entry | undefined)[], inStores: boolean): Results {
    this.#computeds ??= withComposables(computedEntries(this.file), this.file)
    const computeds = this.#computeds.filter(({ kind }) => (kind === 'getter') === inStores)
    if (computeds.length === 0 && !entries.some(Boolean)) return NO_RESULTS
    const { recordsEffects } = this.file
    if (!inStores)
      return this.check([...computeds, ...entries], {
        mode: 'sync',
        recordsEffects,
        owners: [...STORES, ...this.#owners()],
      })
    // A store may return a ref that is someone else's, which shows only afterwards.
    return this.check([...entries, ...computeds], { mode: 'sync', recordsEffects })
  }

  #run(entry: Entry, options: RunOptions): Results & Pick<Run, 'entered'> {
    const { machine } = this.file
    this.entries++
    const run = machine.perform(options, entry.run)
    const isUnfinished = run.isUnfinished && (entry.kind === 'getter' || run.hasTouchedState)
    return {
      findings: place(this.file, entry, run.effects),
      unfinished: isUnfinished ? [entry] : [],
      entered: run.entered,
    }
  }
}
