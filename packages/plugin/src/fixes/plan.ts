// Which findings get a fix. One is made only where it is shown to be safe.
import { type Finding, methodCallee } from '../analysis/findings.ts'
import type { Effect } from '../domain/runtime.ts'
import { type Scope, findScope } from '../domain/scope.ts'
import { isOfStore, kindOf, lineageOf, withoutVariant } from '../domain/state.ts'
import { type State, isState } from '../domain/values.ts'
import type { Entry } from '../entries/entry.ts'
import type { SourceFile } from '../entries/file.ts'
import type { Machine } from '../interpreter/machine.ts'
import { withAssignedShape } from '../interpreter/setup/assigned.ts'
import { OWNERS } from '../libraries/owners.ts'
import { remember } from '../syntax/collections.ts'
import { boundNames } from '../syntax/declarations.ts'
import { type Node, isFunction } from '../syntax/nodes.ts'
import { namesIn } from '../syntax/walk.ts'
import { earlyCopy, hasArrayFallback } from './early-copy.ts'
import { type Copy, atReceiver } from './sites.ts'
import { CopyTracer } from './twins.ts'
import type { Obstacle } from './uses/flow.ts'
import { Searches } from './uses/search.ts'

/** A safe copy, or the code elsewhere that stands in the way of one. */
export interface Plan {
  readonly copy?: Copy
  readonly obstacle?: Obstacle
}

const planners = new WeakMap<SourceFile, Planner>()

export function planFix(finding: Finding, file: SourceFile): Plan {
  return remember(planners, file, () => new Planner(file)).planFor(finding)
}

class Planner {
  readonly #file: SourceFile
  readonly #searches: Searches
  readonly #copies = new Map<Entry, ReadonlyMap<Node, Copy>>()

  constructor(file: SourceFile) {
    this.#file = file
    this.#searches = new Searches(file)
  }

  planFor({ entry, mutators, site }: Finding): Plan {
    const copies = remember(this.#copies, entry, () => this.#safeInside(entry, mutators))
    const copy = copies.get(site.node)
    const part = copy && this.#file.references.partAround(site.node)
    // `v-model` evaluates its expression anew for each write.
    if (!copy || (part?.kind === 'binding' && part.use === 'model')) return {}
    const served = mutators.filter((effect) => copies.get(effect.site.node) === copy)
    const targets = served.flatMap(({ target }) => target.filter(isState))
    const isFixable = (array: State): boolean =>
      !OWNERS[kindOf(array)].hasUnseenUsers &&
      isKnownAsArray(withAssignedShape(this.#file.machine, withoutVariant(array)), copy)
    if (!targets.every(isFixable)) return {}
    const arrays = [...new Set(targets.map(withoutVariant))]
    const obstacle = this.#searches.obstacleTo(copy, arrays, new Set(copies.keys()), entry)
    return obstacle ? { obstacle } : { copy }
  }

  /** For each call, the copy that leaves the entry's own result as it is. */
  #safeInside(entry: Entry, mutators: readonly Effect[]): Map<Node, Copy> {
    const effects = [
      ...new Map(mutators.filter(isMendable).map((effect) => [effect.site.node, effect])).values(),
    ]
    const early = (effect: Effect): Copy | undefined => earlyCopy(effect, entry.node)
    const safe = this.#try(
      entry,
      effects,
      effects.flatMap((effect) => atReceiver(effect) ?? early(effect) ?? []),
    )
    if (safe.size > 0) return safe
    // The result of `rows.sort()` may be used, and `rows` itself too.
    return this.#try(
      entry,
      effects,
      effects.flatMap((effect) => (atReceiver(effect) && early(effect)) ?? []),
    )
  }

  #try(entry: Entry, effects: readonly Effect[], copies: readonly Copy[]): Map<Node, Copy> {
    const { machine } = this.#file
    const safe = new Map<Node, Copy>()
    if (copies.length === 0) return safe
    const tracer = new CopyTracer(
      machine,
      effects.map(({ site }) => site.node),
    )
    for (const { at, effect, node } of copies)
      tracer.plan(node, (scope) => at === 'receiver' && isSameSort(machine, effect, scope))
    const { isCut, isApproximate } = machine.perform(
      { mode: 'sync', tracer },
      entry.runAll ?? entry.run,
    )
    if (isCut || isApproximate) return safe

    const byNode = new Map(copies.map((copy) => [copy.node, copy]))
    for (const [call, [trial, ...more]] of tracer.served) {
      const copy = trial?.isSafe && more.length === 0 ? byNode.get(trial.node) : undefined
      if (copy) safe.set(call, copy)
    }
    return safe
  }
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

/** State that starts as `null` may come to hold a table that has `reverse`, and no `slice`. */
function isKnownAsArray(state: State, { effect, node }: Copy): boolean {
  if (state.type === 'array' || state.type === 'typed-array' || hasArrayFallback(node)) return true
  if (isOfStore(state) && lineageOf(state)[0]?.shape.length === 0) return true
  const call = effect.site.node
  const hasComparator = call.type === 'CallExpression' && call.arguments.some(isFunction)
  return hasComparator && state.shape.every(({ kind }) => kind === 'unknown')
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
