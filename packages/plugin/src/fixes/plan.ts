// Finds the copies that leave the result of an entry as it is.
import type { Effect } from '../domain/runtime.ts'
import { type Scope, findScope } from '../domain/scope.ts'
import type { Observations } from '../interpreter/cached.ts'
import type { Machine } from '../interpreter/machine.ts'
import { boundNames } from '../syntax/declarations.ts'
import { type Node, type Source, isFunction } from '../syntax/nodes.ts'
import { namesIn } from '../syntax/walk.ts'
import { isSafeEarly } from './early-copy.ts'
import { handsIndexToHandler, isResultChanged } from './hazards.ts'
import { isPinned } from './pins.ts'
import { type Copy, atDeclaration, atReceiver, methodCallee } from './sites.ts'
import { TwinTracer } from './twins.ts'

export interface Subject {
  readonly machine: Machine
  readonly source: Source
  readonly entry: {
    readonly name: string | undefined
    readonly node: Node
    readonly run: () => void
  }
  /** The array mutators that stand in the entry itself. */
  readonly effects: readonly Effect[]
  readonly pins: Observations | undefined
}

/** The safe copy for each call that has one. */
export function planCopies(subject: Subject): Map<Node, Copy> {
  const { entry, source } = subject
  const effects = [
    ...new Map(
      subject.effects.filter(isMendable).map((effect) => [effect.site.node, effect]),
    ).values(),
  ]
  if (
    effects.length === 0 ||
    isResultChanged(entry.name, source.program) ||
    handsIndexToHandler(entry.node)
  )
    return new Map()

  const declarations = new Map<Effect, Copy>()
  for (const effect of effects) {
    const copy = atDeclaration(effect, entry.node)
    if (copy && isSafeEarly(copy, entry.node)) declarations.set(effect, copy)
  }
  const safe = tryCopies(
    subject,
    effects,
    effects.flatMap((effect) => atReceiver(effect) ?? declarations.get(effect) ?? []),
  )
  // The result of `rows.sort()` may be used, and `rows` itself too.
  const retries = effects.flatMap(
    (effect) =>
      (!safe.has(effect.site.node) && atReceiver(effect) && declarations.get(effect)) || [],
  )
  return safe.size === 0 && retries.length > 0 ? tryCopies(subject, effects, retries) : safe
}

function isMendable(effect: Effect): boolean {
  const {
    builtin,
    site: { node },
  } = effect
  return (
    builtin?.signature.array !== 'grows' &&
    methodCallee(effect) !== undefined &&
    node.type === 'CallExpression' &&
    !node.optional
  )
}

function tryCopies(
  { entry, machine, pins }: Subject,
  effects: readonly Effect[],
  copies: readonly Copy[],
): Map<Node, Copy> {
  const safe = new Map<Node, Copy>()
  if (copies.length === 0) return safe
  const tracer = new TwinTracer(
    machine,
    effects.map(({ site }) => site.node),
  )
  for (const copy of copies)
    tracer.plan(
      copy.node,
      (scope) => copy.at === 'receiver' && isSameSort(machine, copy.effect, scope),
    )
  const run = machine.perform({ mode: 'sync', tracer }, entry.run)
  if (run.isCut || run.isUnsettled) return safe

  const byNode = new Map(copies.map((copy) => [copy.node, copy]))
  for (const [call, [trial, ...others]] of tracer.served) {
    const copy = trial?.isSafe && others.length === 0 ? byNode.get(trial.node) : undefined
    if (copy && trial && ![...trial.originals].some((array) => isPinned(array, pins)))
      safe.set(call, copy)
  }
  return safe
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
