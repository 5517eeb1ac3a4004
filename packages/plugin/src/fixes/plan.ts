// Finds the copies that leave the result of an entry as it is.
import type { Effect } from '../domain/runtime.ts'
import { type Scope, findScope } from '../domain/scope.ts'
import type { Observations } from '../interpreter/cached.ts'
import type { Machine } from '../interpreter/machine.ts'
import { boundNames } from '../syntax/declarations.ts'
import { type Node, isFunction } from '../syntax/nodes.ts'
import { namesIn } from '../syntax/walk.ts'
import { isSafeEarly } from './early-copy.ts'
import { isPinned } from './pins.ts'
import { sharesQueue } from './queues.ts'
import { ReaderTracer } from './readers.ts'
import { type Copy, atDeclaration, atReceiver, methodCallee } from './sites.ts'
import { TwinTracer } from './twins.ts'

interface Runnable {
  readonly node: Node
  readonly run: () => void
}

export interface Subject {
  readonly machine: Machine

  readonly entry: Runnable
  /** The other code of the file that reads the entry, or `undefined` if there is too much of it. */
  readonly readers: () => readonly Runnable[] | undefined
  /** The array mutators that stand in the entry itself. */
  readonly effects: readonly Effect[]
  /** What the file does to state at times that a run of the entry does not show. */
  readonly otherEffects: () => readonly Effect[]
  readonly pins: Observations | undefined
}

/** The safe copy for each call that has one. */
export function planCopies(subject: Subject): Map<Node, Copy> {
  const { entry } = subject
  const effects = [
    ...new Map(
      subject.effects
        .filter((effect) => isMendable(effect) && !sharesQueue(effect, subject.otherEffects))
        .map((effect) => [effect.site.node, effect]),
    ).values(),
  ]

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
  subject: Subject,
  effects: readonly Effect[],
  copies: readonly Copy[],
): Map<Node, Copy> {
  const { entry, machine, pins } = subject
  const safe = new Map<Node, Copy>()
  const readers = copies.length > 0 ? subject.readers() : undefined
  if (!readers) return safe
  const calls = effects.map(({ site }) => site.node)
  const own = new TwinTracer(machine, calls)
  const others = readers.map(
    (reader) => [new ReaderTracer(machine, calls, entry.node), reader] as const,
  )

  for (const [tracer, { run }] of [[own, entry] as const, ...others]) {
    for (const { at, effect, node } of copies)
      tracer.plan(node, (scope) => at === 'receiver' && isSameSort(machine, effect, scope))
    const { isCut, isRough } = machine.perform(
      { mode: tracer === own ? 'sync' : 'whole', tracer },
      run,
    )
    if (isCut || isRough) return safe
  }

  const byNode = new Map(copies.map((copy) => [copy.node, copy]))
  for (const [call, [trial, ...more]] of own.served) {
    if (
      !trial?.isSafe ||
      more.length > 0 ||
      [...trial.originals].some((array) => isPinned(array, pins))
    )
      continue
    const copy = byNode.get(trial.node)
    if (copy && others.every(([{ trials }]) => trials.get(trial.node)?.isSafe)) safe.set(call, copy)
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
