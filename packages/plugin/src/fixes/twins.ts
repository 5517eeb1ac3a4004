// Tries copies out. Each planned copy gives the run a twin of the array in place of the original.
// A copy is safe if from then on nothing looks at the original: nobody could tell the difference.
import { type Birth, Cell } from '../domain/journal.ts'
import { type Depth, type Effect, type Site, UNKNOWN_ARGUMENTS } from '../domain/runtime.ts'
import type { Scope } from '../domain/scope.ts'
import { aliasOf, isSamePath, lineageOf, relate, withoutVariant } from '../domain/state.ts'
import {
  type Atom,
  type Closure,
  type Fresh,
  NOTHING,
  OVERFLOW,
  type State,
  type Value,
  isState,
  join,
} from '../domain/values.ts'
import type { Machine } from '../interpreter/machine.ts'
import type { Tracer } from '../interpreter/run.ts'
import { type Node, isWrapper, lastName } from '../syntax/nodes.ts'
import { parentOf } from '../syntax/parents.ts'

const MAX_OBJECTS = 500
const COPYABLE = new Set<State['type']>([undefined, 'array', 'typed-array'])

export interface Trial {
  /** The expression whose value is copied. */
  readonly node: Node
  /** Whether doing it again to the result changes nothing, as with one and the same `sort`. */
  readonly isIdempotent: (scope: Scope) => boolean
  /** The twins made on the current path. */
  readonly twins: Cell
  /** The calls that change its twins. */
  readonly mutators: Set<Node>
  /** The last expression before the run showed that the copy is not safe. */
  stoppedAt?: Site
}

interface Twin {
  readonly trial: Trial
  readonly original: State | Fresh
  /** The copies made before it on this path. In `a ? x.sort() : x.reverse()` neither has any. */
  readonly earlier: ReadonlySet<Trial>
}

export class CopyTracer implements Tracer {
  readonly trials = new Map<Node, Trial>()
  /** For each call that is to be mended, the trials whose twins it changed. `undefined` is none. */
  readonly served = new Map<Node, Set<Trial | undefined>>()
  readonly #machine: Machine
  readonly #born: Birth
  readonly #twins = new Map<Atom, Twin>()
  /** The loop of each element that stands for one pass only. */
  readonly #loops = new Map<State, object>()
  readonly #called = new Set<Node>()
  readonly #kept = new Set<Atom>()
  #at: Site | undefined

  constructor(machine: Machine, calls: readonly Node[]) {
    this.#machine = machine
    this.#born = machine.journal.birth()
    for (const call of calls) this.served.set(call, new Set())
  }

  plan(node: Node, isIdempotent: Trial['isIdempotent']): void {
    const twins = new Cell(this.#born, NOTHING)
    this.trials.set(node, {
      node,
      isIdempotent,
      twins,
      mutators: new Set(),
    })
  }

  substitute(node: Node, value: Value, scope: Scope): Value {
    const trial = this.trials.get(node)
    this.#at = { node, scope }
    // Whatever gives the original from here on counts as reading it, unless it is only counted.
    const user = parentOf(node)
    const isCounted = user?.type === 'MemberExpression' && lastName(user) === 'length'
    if (!isCounted && !this.#leadsToCopy(node)) this.observe(value, 'shallow')
    const arrays = trial ? value.filter(({ kind }) => kind !== 'primitive') : NOTHING
    // In `list.sort().reverse()` the first copy serves both calls.
    if (!trial || arrays.every((atom) => this.#twinBehind(atom) !== undefined)) return value

    const { journal } = this.#machine
    const mayRepeat = trial.mutators.size <= 1 && trial.isIdempotent(scope)
    for (const atom of arrays)
      this.#sight(atom, 'shallow', undefined, mayRepeat ? trial : undefined)
    const twins = arrays.map((atom) => this.#twinOf(atom, trial))
    journal.write(trial.twins, join(trial.twins.value, twins))
    if (trial.twins.value.includes(OVERFLOW)) trial.stoppedAt ??= this.#at
    this.observe([...this.#kept], 'deep')
    return join(
      twins,
      value.filter(({ kind }) => kind === 'primitive'),
    )
  }

  /** A copy reads the original too, and `substitute` knows when that does no harm. */
  #leadsToCopy(node: Node): boolean {
    for (let outer = node; ; outer = outer.parent) {
      if (this.trials.has(outer)) return true
      if (!outer.parent || !(isWrapper(outer.parent) || outer.parent.type === 'LogicalExpression'))
        break
    }
    return false
  }

  distinguish(element: Value, loop: object): Value {
    return element.map((atom) => {
      if (!isState(atom) || this.#twinBehind(atom) !== undefined) return atom
      const variant = aliasOf(atom)
      this.#loops.set(variant, loop)
      return variant
    })
  }

  record(effect: Effect): void {
    const { kind, site, target } = effect
    if (kind === 'clone') return
    this.observe(target, 'shallow')
    const served = this.served.get(site.node)
    for (const atom of target) {
      const trial = this.#twinBehind(atom)?.trial
      if (trial ?? isState(atom)) served?.add(trial)
      if (!trial) continue
      trial.mutators.add(site.node)
      // Any other change was meant for the state, and the copy would swallow it.
      if (!served) trial.stoppedAt ??= this.#at
    }
  }

  observe(value: Value, depth: Depth): void {
    if (depth === 'kept') for (const atom of value) this.#kept.add(atom)
    if (this.#twins.size === 0) return
    const reached = new Set(value)
    for (const atom of reached) {
      this.#sight(atom, depth)
      if (depth === 'shallow') continue
      if (reached.size > MAX_OBJECTS) return this.#giveUp()
      for (const inner of this.#inside(atom)) reached.add(inner)
    }
  }

  /** What a deep look at an atom finds, besides the state below state. */
  #inside(atom: Atom): Value {
    const machine = this.#machine
    switch (atom.kind) {
      case 'state':
        return atom.isCached ? atom.shape : NOTHING
      case 'native':
        return atom.isRef
          ? machine.heap.unref([atom])
          : [...(atom.holds ?? []), ...(atom.wraps ?? [])]
      case 'closure':
        if (atom.role === 'action' || this.#called.has(atom.node)) return NOTHING
        this.#called.add(atom.node)
        return this.#runLater(atom)
      case 'fresh':
        // What the object has replaced of a spread does not show through.
        for (const base of atom.bases.value.filter(isState)) this.#sight(base, 'deep', atom)
        return [
          ...[atom.items, ...atom.fields.values(), ...atom.slots.values()].flatMap(
            ({ value }) => value,
          ),
          ...atom.bases.value.flatMap((base) => (isState(base) ? this.#inside(base) : base)),
        ]
      default:
        return NOTHING
    }
  }

  #runLater(closure: Closure): Value {
    const { journal } = this.#machine
    const result = this.#machine.callBack([closure], UNKNOWN_ARGUMENTS, closure)
    journal.recover()
    return result
  }

  #sight(atom: Atom, depth: Depth, cover?: Fresh, exempt?: Trial): void {
    if (atom === OVERFLOW) return this.#giveUp()
    if (atom.kind !== 'state' && atom.kind !== 'fresh') return
    const seenTrial = this.#twinBehind(atom)?.trial
    for (const trial of this.trials.values()) {
      if (trial.stoppedAt || trial === exempt) continue
      for (const twin of trial.twins.value) {
        const made = this.#twinBehind(twin)
        const relation = made && relationOf(atom, made.original, depth, cover)
        const isStandIn = relation === 'same' && seenTrial && !made?.earlier.has(seenTrial)
        if (relation && !isStandIn && !this.#isOtherPass(atom, twin)) trial.stoppedAt ??= this.#at
      }
    }
  }

  /** Whether the two come from different elements of one loop. */
  #isOtherPass(seen: State | Fresh, twin: Atom): boolean {
    if (!isState(seen) || !isState(twin)) return false
    const elementsOf = (state: State): State[] => {
      const original = this.#twinBehind(state)?.original
      return lineageOf(original?.kind === 'state' ? original : state).filter((link) =>
        this.#loops.has(link),
      )
    }
    const own = elementsOf(twin)
    return elementsOf(seen).some((element) =>
      own.some(
        (other) =>
          other !== element &&
          this.#loops.get(other) === this.#loops.get(element) &&
          isSamePath(other, element),
      ),
    )
  }

  #twinOf(atom: Atom, trial: Trial): Atom {
    const { heap } = this.#machine
    // A copy of raw state is not reactive, and of an unknown or shared array we see too little.
    const canCopy =
      atom.kind === 'state'
        ? atom.reactivity !== 'raw'
        : atom.kind === 'fresh' && !heap.isShared(atom)
    if (!canCopy || (atom.kind !== 'state' && atom.kind !== 'fresh') || !COPYABLE.has(atom.type)) {
      trial.stoppedAt ??= this.#at
      return atom
    }
    const twin = atom.kind === 'state' ? aliasOf(atom) : heap.copy('array', trial.node, [atom])
    const earlier = [...this.trials.values()].filter(
      (other) => other !== trial && other.twins.value.length > 0,
    )
    this.#twins.set(twin, { trial, original: atom, earlier: new Set(earlier) })
    return twin
  }

  #twinBehind(atom: Atom): Twin | undefined {
    return this.#twins.get(isState(atom) ? withoutVariant(atom) : atom)
  }

  #giveUp(): void {
    for (const trial of this.trials.values()) trial.stoppedAt ??= this.#at
  }
}

/** How a look at `seen` shows `original`, if it does. `cover` hides the members that it has. */
function relationOf(
  seen: State | Fresh,
  original: State | Fresh,
  depth: Depth,
  cover: Fresh | undefined,
): 'same' | 'above' | undefined {
  if (seen.kind === 'fresh' || original.kind === 'fresh')
    return seen === original ? 'same' : undefined
  const relation = relate(seen, original)
  if (relation === undefined || relation === 'same') return relation
  const isCovered = typeof relation.through === 'string' && cover?.fields.has(relation.through)
  return depth !== 'shallow' && !isCovered ? 'above' : undefined
}
