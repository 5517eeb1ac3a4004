// The one analysis that all rules share. Each section is worked out when a rule first asks for it.
import { pinnedByTemplate } from '../fixes/pins.ts'
import { planCopies } from '../fixes/plan.ts'
import type { Copy } from '../fixes/sites.ts'
import type { Project } from '../modules/project.ts'
import type { Node, Source } from '../syntax/nodes.ts'
import { templateOf } from '../syntax/template.ts'
import type { Candidates } from './candidates.ts'
import { findClones } from './clones.ts'
import { computedEntries } from './computeds.ts'
import type { Entry } from './entry.ts'
import { findFalseCopies } from './false-copies.ts'
import { LintedFile } from './file.ts'
import { type Finding, withRoutes } from './findings.ts'
import { getterEntries } from './getters.ts'
import { findOutsideWrites } from './outside-writes.ts'
import { fillsPrivateCache } from './private-cache.ts'
import { indexReaders } from './readers.ts'
import { renderEntries } from './renders.ts'
import { Runner, type Section } from './runner.ts'
import { Template } from './template.ts'

export type SectionName = Exclude<keyof Analysis, 'project' | 'safeCopy'>

/** The sections that have nothing to do in a file without candidates. */
export const FROM_CANDIDATES: ReadonlySet<SectionName> = new Set(['getters', 'renders', 'clones'])

export interface Analysis {
  readonly project: () => Project
  /** What the getters of stores do. */
  readonly getters: () => Section
  /** What components do to Pinia's stores while they render. */
  readonly renders: () => Section
  readonly clones: () => Section
  readonly outsideWrites: () => Section
  readonly falseCopies: () => Section
  /** The copy that mends a finding without changing what its entry gives, if there is one. */
  readonly safeCopy: (finding: Finding) => Copy | undefined
}

export function analyze(
  source: Source,
  candidates: Candidates,
  createProject: () => Project,
): Analysis {
  const file = new LintedFile(source, candidates, createProject)
  const runner = new Runner(file)

  const template = once(() => {
    const element = templateOf(source.program)
    return element && new Template(file, element)
  })
  const computeds = once(() => computedEntries(file))

  const getters = once(() => {
    const entries = [...getterEntries(file), ...computeds().filter(({ kind }) => kind === 'getter')]
    return runner.check(entries, { mode: 'sync' })
  })
  const renders = once(() => {
    const entries = [
      ...computeds().filter(({ kind }) => kind !== 'getter'),
      ...renderEntries(file),
      template()?.renderEntry(),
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

  const pins = once(() => {
    const found = template()
    return found && pinnedByTemplate(file.machine, found.outline, found.scope)
  })
  const readersOf = once(() => indexReaders(file, template()))
  const copies = new Map<Entry, ReadonlyMap<Node, Copy>>()
  const safeCopy = ({ entry, mutators, site }: Finding): Copy | undefined => {
    if (!copies.has(entry))
      copies.set(
        entry,
        planCopies({
          machine: file.machine,
          entry,
          effects: mutators,
          otherEffects: () =>
            inEither()
              // A slot is rendered after what follows it, so a template has no order to go by.
              .filter((other) => other.entry.node !== entry.node || entry.kind === 'template')
              .flatMap(({ routes }) => routes.map(({ effect }) => effect)),
          pins: pins(),
          readers: () => readersOf()(entry),
        }),
      )
    return copies.get(entry)?.get(site.node)
  }

  return {
    project: () => file.project,
    getters,
    renders,
    clones: () => findClones(runner, template(), inEither()),
    outsideWrites: () => findOutsideWrites(runner, template(), inEither()),
    falseCopies: () => findFalseCopies(runner, template()),
    safeCopy,
  }
}

function once<Result>(compute: () => Result): () => Result {
  let known: { result: Result } | undefined
  return () => (known ??= { result: compute() }).result
}
