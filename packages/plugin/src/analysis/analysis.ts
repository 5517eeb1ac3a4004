// The one analysis that all rules share. Each section is worked out when a rule first asks for it.
import type { Candidates } from '../entries/candidates.ts'
import { computedEntries } from '../entries/computeds.ts'
import { SourceFile } from '../entries/file.ts'
import { getterEntries } from '../entries/getters.ts'
import { renderEntries } from '../entries/renders.ts'
import type { Project } from '../modules/project.ts'
import { findClones } from '../rules/select/clones.ts'
import { findFalseCopies } from '../rules/select/false-copies.ts'
import { findOutsideWrites } from '../rules/select/outside-writes.ts'
import { fillsPrivateCache } from '../rules/select/private-cache.ts'
import { once } from '../syntax/collections.ts'
import type { Source } from '../syntax/nodes.ts'
import { type Finding, withRoutes } from './findings.ts'
import { Runner, type Section } from './runner.ts'

export type SectionName = Exclude<keyof Analysis, 'file' | 'entries'>

/** The sections that have nothing to do in a file without candidates. */
export const FROM_CANDIDATES: ReadonlySet<SectionName> = new Set(['getters', 'renders', 'clones'])

export interface Analysis {
  readonly file: SourceFile
  readonly entries: () => number
  /** What the getters of stores do. */
  readonly getters: () => Section
  /** What components do to Pinia's stores while they render. */
  readonly renders: () => Section
  readonly clones: () => Section
  readonly outsideWrites: () => Section
  readonly falseCopies: () => Section
}

export function analyze(
  source: Source,
  candidates: Candidates,
  createProject: () => Project,
): Analysis {
  const file = new SourceFile(source, candidates, createProject)
  const runner = new Runner(file)

  const { template } = file
  const computeds = once(() => computedEntries(file))

  const getters = once(() => {
    const entries = [...getterEntries(file), ...computeds().filter(({ kind }) => kind === 'getter')]
    return runner.check(entries, { mode: 'sync' })
  })
  const renders = once(() => {
    const entries = [
      ...computeds().filter(({ kind }) => kind !== 'getter'),
      ...renderEntries(file),
      template?.renderEntry(),
    ]
    const { findings, unfinished } = runner.check(entries, { mode: 'sync' })

    return {
      findings: withRoutes(
        findings,
        (route) =>
          route.effect.state?.store.isPinia === true &&
          !fillsPrivateCache(file.machine.heap, route),
      ),
      unfinished,
    }
  })
  const inEither = (): Finding[] => [...getters().findings, ...renders().findings]

  return {
    file,
    entries: () => runner.entries,
    getters,
    renders,
    clones: () => findClones(runner, template, inEither()),
    outsideWrites: () => findOutsideWrites(runner, template, inEither()),
    falseCopies: () => findFalseCopies(runner, template),
  }
}
