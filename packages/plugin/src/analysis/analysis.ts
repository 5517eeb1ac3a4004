// The one analysis that all rules share. Each part runs when a rule first asks for it.
import type { Effect } from '../domain/runtime.ts'
import { planCopies } from '../fixes/plan.ts'
import type { Copy } from '../fixes/sites.ts'
import { pinnedByTemplate } from '../fixes/pins.ts'
import type { Observations } from '../interpreter/cached.ts'
import type { Run, RunOptions } from '../interpreter/run.ts'
import type { Project } from '../modules/project.ts'
import { enclosingFunction, isResultUsed, nameOf } from '../syntax/context.ts'
import { type Node, type Source, isFunction } from '../syntax/nodes.ts'
import { walk } from '../syntax/walk.ts'
import type { Candidates } from './candidates.ts'
import { withoutImpossible } from './case-split.ts'
import { computedEntries } from './computeds.ts'
import type { Entry } from './entry.ts'
import { LintedFile } from './file.ts'
import { type Finding, distinct, isHandedOver, place, withRoutes } from './findings.ts'
import { getterEntries } from './getters.ts'
import { RETURNS_RECEIVER, isHeldElsewhere } from './held.ts'
import { fillsPrivateCache } from './private-cache.ts'
import { functionProbe, statementProbe, unitsAround } from './probes.ts'
import { renderEntries } from './renders.ts'
import { Template } from './template.ts'

export interface Section {
  readonly findings: readonly Finding[]
  /** The entries that were checked only in part. The rule that reports them takes them out. */
  readonly unfinished: Entry[]
}

const CLONES = /^(structuredClone|postMessage|pushState|replaceState)$/
/** A project's own helper may stand on `structuredClone`. */
const MAY_CLONE = /clone|copy|snapshot|duplicate/i

const RENDERING: RunOptions = { mode: 'sync' }
const PROBING: RunOptions = { mode: 'whole' }

function once<Result>(compute: () => Result): () => Result {
  let known: { result: Result } | undefined
  return () => (known ??= { result: compute() }).result
}

export class Analysis {
  readonly project: Project
  readonly #file: LintedFile
  readonly #copies = new Map<Entry, ReadonlyMap<Node, Copy>>()
  #hasGivenUp = false

  constructor(source: Source, candidates: Candidates, project: Project) {
    this.project = project
    this.#file = new LintedFile(source, candidates, project)
  }

  readonly #template = once(() => Template.of(this.#file))
  readonly #computeds = once(() => computedEntries(this.#file))
  readonly #pins = once((): Observations | undefined => {
    const template = this.#template()
    return template && pinnedByTemplate(this.#file.machine, template.outline, template.scope)
  })

  /** What the getters of stores do. */
  readonly getters = once(() =>
    this.#check(
      [...getterEntries(this.#file), ...this.#computeds().filter(({ kind }) => kind === 'getter')],
      RENDERING,
    ),
  )

  /** What components do while they render. */
  readonly renders = once(() => {
    const computeds = this.#computeds().filter(({ kind }) => kind !== 'getter')
    const section = this.#check(
      [...computeds, ...renderEntries(this.#file), this.#template()?.renderEntry()],
      RENDERING,
    )
    const { heap } = this.#file.machine
 const findings = withRoutes(section.findings, (route) => route.effect.state?.store.isPinia === true && !fillsPrivateCache(heap, route))
 return { ...section, findings }
  })

  /** Where a proxy reaches the structured clone algorithm. */
  readonly clones = once((): Section => {
    const { candidates, machine, source } = this.#file
    const helpers = new Set(
      candidates
        .calls((name) => CLONES.test(name))
        .flatMap((call) => nameOf(enclosingFunction(call) ?? call) ?? []),
    )
    const calls = candidates
      .calls((name) => CLONES.test(name) || MAY_CLONE.test(name) || helpers.has(name))
      .filter((call) => call.arguments.length > 0)
    const probed = this.#probe(calls, PROBING)
    const inHandlers =
      /structuredClone/.test(source.text) || calls.length > 0
        ? this.#check([this.#template()?.handlerEntry()], PROBING).findings
        : []
    const all = [
      ...this.getters().findings,
      ...this.renders().findings,
      ...probed.findings,
      ...inHandlers,
    ]
    const findings = withRoutes(
      all.filter(({ kind }) => kind === 'clone'),
      // A function that finds the state by itself has its own report.
      ({ effect, via: [call] }) => !call || isHandedOver(machine.heap, effect, call),
    )
    return { findings: distinct(findings), unfinished: probed.unfinished }
  })

  /** What any code does to stores, other than through their actions, their getters or rendering. */
  readonly outsideWrites = once((): Section => {
    const file = this.#file
    const sites: Node[] = []
    walk(file.source.program, (node) => {
      const isActive =
        node.type === 'CallExpression' ||
        node.type === 'AssignmentExpression' ||
        node.type === 'UpdateExpression'
      if (isActive || (node.type === 'UnaryExpression' && node.operator === 'delete'))
        sites.push(node)
      return true
    })
    const probed = this.#probe(sites, PROBING)
    const inTemplate = this.#check(
      [this.#template()?.handlerEntry(), this.#template()?.modelEntry()],
      PROBING,
    )
    const reported = new Set(
      [...this.getters().findings, ...this.renders().findings].flatMap(({ routes }) =>
        routes.map(({ effect }) => effect.site.node),
      ),
    )
    const findings = withRoutes(
      [...probed.findings, ...inTemplate.findings],
      ({ effect, via }, { site }) => {
        const { state } = effect
        if (
          effect.kind === 'clone' ||
          !state?.store.isPinia ||
          state.isCached ||
          reported.has(effect.site.node)
        )
          return false
        if (
          via.some(({ callee }) => callee.role === 'action') ||
          file.isInsideStore(site, state.store)
        )
          return false
        return !via[0] || isHandedOver(file.machine.heap, effect, via[0])
      },
    )
    return {
      findings: distinct(findings),
      unfinished: [...probed.unfinished, ...inTemplate.unfinished],
    }
  })

  /** The array mutators that return their receiver, where that result is used. */
  readonly usedMutators = once((): Section => {
    const calls = new Set<Node>(
      this.#file.candidates.calls((name) => RETURNS_RECEIVER.test(name)).filter(isResultUsed),
    )
    const { findings, unfinished } = this.#probe(
      [...calls],
      { ...PROBING, recordsAllArrays: true },
      false,
    )
    const direct = withRoutes(
      findings,
      ({ effect, via }, { kind, site }) =>
        kind === 'array' && via.length === 0 && calls.has(site.node) && isHeldElsewhere(effect),
    )
    return { findings: distinct(direct), unfinished }
  })

  /** The copy that mends a finding without changing what its entry gives, if there is one. */
  safeCopy(finding: Finding, section: Section): Copy | undefined {
    const { entry } = finding
    let copies = this.#copies.get(entry)
    if (!copies) {
      const isOwn = (effect: Effect): boolean => effect.kind === 'array'
      const effects = this.#byEntry(section)
        .get(entry)
        ?.flatMap(({ routes }) =>
          routes.filter(({ via }) => via.length === 0).map(({ effect }) => effect),
        )
      const { machine, source } = this.#file
      copies = planCopies({
        machine,
        source,
        entry,
        effects: effects?.filter(isOwn) ?? [],
        pins: this.#pins(),
      })
      this.#copies.set(entry, copies)
    }
    return copies.get(finding.site.node)
  }

  readonly #groups = new Map<Section, Map<Entry, Finding[]>>()

  #byEntry(section: Section): ReadonlyMap<Entry, Finding[]> {
    let groups = this.#groups.get(section)
    if (!groups) {
      this.#groups.set(section, (groups = new Map<Entry, Finding[]>()))
      for (const finding of section.findings)
        groups.set(finding.entry, [...(groups.get(finding.entry) ?? []), finding])
    }
    return groups
  }

  #check(entries: readonly (Entry | undefined)[], options: RunOptions): Section {
    const section = { findings: [] as Finding[], unfinished: [] as Entry[] }
    for (const entry of entries) if (entry) this.#run(entry, options, section)
    return { ...section, findings: distinct(section.findings) }
  }

  #probe(nodes: readonly Node[], options: RunOptions, isScreened = true): Section {
    const section = { findings: [] as Finding[], unfinished: [] as Entry[] }
    const done = new Set<Node>()
    const units = new Set(nodes.flatMap((node) => unitsAround(this.#file, node)))
    for (const unit of units) {
      if (done.has(unit)) continue
      const entry = isFunction(unit)
        ? functionProbe(this.#file, unit, isScreened)
        : statementProbe(this.#file, unit, isScreened)
      const run = entry && this.#run(entry, options, section)
      for (const node of run?.entered ?? []) if (isCallbackIn(unit, node)) done.add(node)
    }
    return section
  }

  #run(entry: Entry, options: RunOptions, into: { findings: Finding[]; unfinished: Entry[] }): Run {
    const { machine } = this.#file
    const run = machine.perform(options, entry.run)
    const effects = run.isCut
      ? run.effects
      : withoutImpossible(machine, run, entry.run)
    into.findings.push(...place(this.#file, entry, effects))
    if (run.isCut && (entry.kind === 'getter' || run.hasTouchedState) && !this.#hasGivenUp) {
      into.unfinished.push(entry)
      // Once the file's budget is gone, every later entry is cut. One report says so.
      this.#hasGivenUp = machine.isExhausted
    }
    return run
  }
}

function isCallbackIn(unit: Node, node: Node): boolean {
  for (let outer: Node | undefined = node; outer; outer = outer.parent ?? undefined)
    if (outer === unit) return true
  return false
}
