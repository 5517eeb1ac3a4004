// Which findings get a fix. One is made only where it is shown to be safe.
import { type Finding, methodCallee } from '../analysis/findings.ts'
import { isResultUsed } from '../builtins/chaining.ts'
import type { Effect } from '../domain/runtime.ts'
import { type Scope, findScope } from '../domain/scope.ts'
import { kindOf, withoutVariant } from '../domain/state.ts'
import { type State, isState } from '../domain/values.ts'
import type { Entry } from '../entries/entry.ts'
import type { SourceFile } from '../entries/file.ts'
import type { Machine } from '../interpreter/machine.ts'
import { OWNERS } from '../libraries/owners.ts'
import type { Files } from '../modules/view.ts'
import { once, remember } from '../syntax/collections.ts'
import { boundNames } from '../syntax/declarations.ts'
import { type Node, contains, endOf, isFunction, startOf } from '../syntax/nodes.ts'
import { unreadTemplateIn } from '../syntax/template.ts'
import { ancestorsOf, namesIn } from '../syntax/walk.ts'
import { earlyCopy, throwsAnyway, withGuard } from './early-copy.ts'
import { likelyCopy } from './likely-copy.ts'
import { Reach } from './proof/files.ts'
import type { Obstacle, Reason } from './proof/flow.ts'
import { hasTuple } from './proof/tuples.ts'
import { Proof, isReliance } from './proof/proof.ts'
import { isUnreachable } from './proof/variables.ts'
import { type Copy, atReceiver } from './sites.ts'
import { FixTracer } from './trial.ts'

/** A safe copy, or the code that stands in the way of one. */
export interface Plan {
  readonly copy?: Copy
  readonly obstacle?: Obstacle
}

/** For each call, a copy that leaves the entry's own result as it is, or what tells against one. */
type Trials = ReadonlyMap<Node, Plan>

const planners = new WeakMap<SourceFile, readonly [Planner, () => Planner]>()

export function planFix(finding: Finding, file: SourceFile): Plan {
  if (!finding.traces.every(({ effect }) => isMendable(effect))) return {}
  const [first, current] = remember(planners, file, () => {
    const { files } = file.project
    const planner = new Planner(file, files)
    const anew = (now = files.now()): Planner => (now === files ? planner : new Planner(file, now))
    return [planner, once(anew)] as const
  })
  // What earlier linted files have seen of the disk may refuse a fix, but never allow one.
  const plan = first.planFor(finding)
  return plan.copy && current() !== first ? current().planFor(finding) : plan
}

class Planner {
  readonly #file: SourceFile
  readonly #files: () => Reach
  readonly #trials = new Map<Entry, Trials>()
  /** The findings on one array share its proof. */
  readonly #proofs = new Map<State | undefined, Proof>()

  constructor(file: SourceFile, files: Files) {
    this.#file = file
    this.#files = once(() => new Reach(file.source, file.project.linkedIn(files)))
  }

  planFor(finding: Finding): Plan {
    const { entry, mutators, traces } = finding
    const [{ effect, via }] = traces
    const effects = via.length > 0 ? traces.map((trace) => trace.effect) : mutators
    const likely = likelyCopy(finding)
    const trials =
      via.length > 0
        ? this.#try(entry, effects, likely ? [withGuard(likely, finding)] : [])
        : remember(this.#trials, entry, () => this.#tryInside(entry, effects))
    const trial = trials.get(effect.site.node)
    const copy = trial?.copy ?? likely
    if (!copy) return {}

    const served = effects.filter(
      ({ site }) => site === effect.site || trials.get(site.node)?.copy === copy,
    )
    const obstacles = this.#obstaclesTo(copy, served, finding)
    const isTried = traces.every(({ effect: { site } }) => trials.get(site.node)?.copy === copy)
    const untried = isTried ? undefined : (trial?.obstacle ?? this.#at(copy.node, 'unseen'))
    const obstacle = obstacles.find(isReliance) ?? obstacles[0] ?? untried
    return obstacle ? { obstacle } : { copy }
  }

  #obstaclesTo(copy: Copy, served: readonly Effect[], finding: Finding): Obstacle[] {
    const { references, source } = this.#file
    const { node } = copy
    const arrays = served.flatMap(({ target }) => target.filter(isState))
    const part = references.partAround(node)
    const unread = unreadTemplateIn(source)
    if (unread !== undefined) return [{ source, offset: unread, reason: 'unreadable' }]
    // `v-model` evaluates its expression anew for each write.
    if (part?.kind === 'binding' && part.use === 'model') return [this.#at(node, 'edit')]
    if (arrays.some((array) => OWNERS[kindOf(array)].hasUnseenUsers))
      return [this.#at(node, 'source')]
    if (arrays.some(({ shape }) => hasTuple(shape))) return [this.#at(node, 'tuple')]

    if (reversesEarlierSort(served)) return [this.#at(node, 'order')]

    const place = { file: this.#files().linted, node }
    if (isUnreachable({ ...place, node: finding.entry.node })) return []
    const proof = remember(this.#proofs, arrays.map(withoutVariant)[0], () => new Proof())
    const ofCopy = copy.at === 'receiver' ? [] : new Proof().ofCopy(place)
    const result = copy.at === 'receiver' && isResultUsed(finding.site.node)
    const own = copy.at === 'argument' ? [finding.site] : served.map(({ site }) => site)
    const found = [...proof.ofArray(place, result ? finding.site.node : undefined), ...ofCopy]
    const counts: Partial<Record<Reason, boolean>> = {
      missing: !throwsAnyway(copy, finding),
      late: found.some(({ reason }) => reason === 'changed'),
      changed: false,
    }
    // A helper's tree is another one in the proof.
    const isServed = ({ calls = [], source: { path } }: Obstacle): boolean =>
      own.some((site) => calls.includes(site.node)) &&
      served.some(
        ({ site }) =>
          site.scope.source.path === path && calls[0] && endOf(site.node) === endOf(calls[0]),
      )
    return found.filter((obstacle) => counts[obstacle.reason] ?? !isServed(obstacle))
  }

  #at(node: Node, reason: Reason): Obstacle {
    return { source: this.#file.source, offset: startOf(node), reason }
  }

  #tryInside(entry: Entry, mutators: readonly Effect[]): Trials {
    const effects = [
      ...new Map(mutators.filter(isMendable).map((effect) => [effect.site.node, effect])).values(),
    ]
    const early = (effect: Effect): Copy | undefined => earlyCopy(effect, entry.node)
    const first = this.#try(
      entry,
      effects,
      effects.flatMap((effect) => atReceiver(effect) ?? early(effect) ?? []),
    )
    if ([...first.values()].some(({ copy }) => copy)) return first
    // The result of `rows.sort()` may be used, and `rows` itself too.
    const copies = effects.flatMap((effect) => (atReceiver(effect) && early(effect)) ?? [])
    return new Map([...first, ...this.#try(entry, effects, copies)])
  }

  #try(entry: Entry, effects: readonly Effect[], copies: readonly Copy[]): Trials {
    const { machine } = this.#file
    const plans = new Map<Node, Plan>()
    if (copies.length === 0) return plans
    const tracer = new FixTracer(
      machine,
      effects.map(({ site }) => site.node),
    )
    for (const { at, effect, node } of copies)
      tracer.plan(node, (scope) => at === 'receiver' && isSameSort(machine, effect, scope))
    const { isCut, isApproximate } = machine.perform(
      { mode: 'sync', tracer },
      entry.runAll ?? entry.run,
    )

    const byNode = new Map(copies.map((copy) => [copy.node, copy]))
    for (const [call, served] of tracer.served) {
      // Another call of a helper may have been given another array.
      const [trial, ...more] = [...served].filter((it) => it ?? copies[0]?.at !== 'argument')
      const seen = trial?.stoppedAt
      if (isCut || isApproximate) plans.set(call, { obstacle: this.#at(entry.node, 'bound') })
      else if (seen)
        plans.set(call, {
          obstacle: { source: seen.scope.source, offset: startOf(seen.node), reason: 'maybe' },
        })
      else if (trial && more.length === 0) plans.set(call, { copy: byNode.get(trial.node) })
    }
    return plans
  }
}

/** In `isAscending ? rows.sort() : rows.reverse()`, the second relies on an earlier run of the first. */
function reversesEarlierSort(effects: readonly Effect[]): boolean {
  const isSort = ({ builtin }: Effect): boolean => builtin?.signature.calls !== undefined
  const branchOf = ({ site: { node, scope } }: Effect): Node =>
    ancestorsOf(scope.source.program, node)
      .concat(node)
      .findLast((_, at, all) =>
        /^(If|Conditional|Logical|SwitchS)/.test(all[at - 1]?.type ?? ''),
      ) ?? scope.source.program
  const sorts = effects.filter(isSort)
  const follows = ({ site: { node } }: Effect): boolean =>
    sorts.some((sort) => contains(branchOf(sort), node) && startOf(sort.site.node) <= startOf(node))
  return sorts.length > 0 && effects.some((effect) => !isSort(effect) && !follows(effect))
}

/** A copied `shift` is a queue that never advances, so only a change of order is mended. */
function isMendable(effect: Effect): boolean {
  const { node } = effect.site
  return (
    effect.builtin?.signature.array === 'reorders' &&
    methodCallee(effect) !== undefined &&
    node.type === 'CallExpression' &&
    !node.optional
  )
}

/** A `sort` whose comparator uses nothing that can differ from one pass to the next. */
function isSameSort(machine: Machine, { builtin, site: { node } }: Effect, scope: Scope): boolean {
  if (builtin?.signature.calls === undefined || node.type !== 'CallExpression') return false
  return node.arguments.every((comparator) => {
    const own = isFunction(comparator) ? comparator.params.flatMap(boundNames) : []
    return [...namesIn(comparator)].every(
      (name) => own.includes(name) || findScope(name, scope)?.born.journal !== machine.journal,
    )
  })
}
