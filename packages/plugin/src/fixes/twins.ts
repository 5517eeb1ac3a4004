// Tries copies out. Each planned copy gives the run a twin in place of the original.
// A copy is safe if from then on nothing looks at the original: nobody could tell the difference.
import { type Birth, Cell } from '../domain/journal.ts'
import { type Depth, type Site, UNKNOWN_ARGUMENTS } from '../domain/runtime.ts'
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
import type { Node } from '../syntax/nodes.ts'

const MAX_OBJECTS = 500

export interface Trial {
  /** The expression whose value is copied. */
  readonly node: Node
  /** The twins made on the current path. */
  readonly twins: Cell
  /** The last expression before the run showed that the copy is not safe. */
  stoppedAt?: Site
}

interface Twin {
  readonly trial: Trial
  readonly original: State | Fresh
  /** The copies made before it on this path. In `a ? x.sort() : x.reverse()` neither has any. */
  readonly earlier: ReadonlySet<Trial>
}

export abstract class TwinTracer implements Tracer {
  protected readonly trials = new Map<Node, Trial>()
  protected readonly machine: Machine
  /** The expression that was evaluated last. */
  protected at: Site | undefined
  readonly #born: Birth
  readonly #twins = new Map<Atom, Twin>()
  /** The loop of each element that stands for one pass only. */
  readonly #loops = new Map<State, object>()
  readonly #called = new Set<Node>()
  readonly #kept = new Set<Atom>()

  constructor(machine: Machine) {
    this.machine = machine
    this.#born = machine.journal.birth()
  }

  distinguish(element: Value, loop: object): Value {
    return element.map((atom) => {
      if (!isState(atom) || this.twinBehind(atom) !== undefined) return atom
      const variant = aliasOf(atom)
      this.#loops.set(variant, loop)
      return variant
    })
  }

  observe(value: Value, depth: Depth): void {
    if (depth === 'kept') for (const atom of value) this.#kept.add(atom)
    if (this.#twins.size === 0) return
    if (depth === 'shallow') return value.forEach((atom) => this.sight(atom, depth))
    const reached = new Set(value)
    for (const atom of reached) {
      this.sight(atom, depth)
      if (reached.size > MAX_OBJECTS) return this.#giveUp()
      for (const inner of this.#inside(atom)) reached.add(inner)
    }
  }

  protected addTrial(node: Node): Trial {
    const trial = { node, twins: new Cell(this.#born, NOTHING) }
    this.trials.set(node, trial)
    return trial
  }

  protected twinOf(original: State | Fresh, trial: Trial): Atom {
    const twin = isState(original) ? aliasOf(original) : this.#copyOf(original, trial.node)
    const earlier = [...this.trials.values()].filter(
      (other) => other !== trial && other.twins.value.length > 0,
    )
    this.#twins.set(twin, { trial, original, earlier: new Set(earlier) })
    return twin
  }

  /** From here on, a look at their originals stops the trial. */
  protected putInPlace(twins: Value, trial: Trial): void {
    this.machine.journal.write(trial.twins, join(trial.twins.value, twins))
    if (trial.twins.value.includes(OVERFLOW)) this.stop(trial)
    this.observe([...this.#kept], 'deep')
  }

  protected twinBehind(atom: Atom): Twin | undefined {
    return this.#twins.get(isState(atom) ? withoutVariant(atom) : atom)
  }

  protected stop(trial: Trial): void {
    trial.stoppedAt ??= this.at
  }

  protected sight(atom: Atom, depth: Depth, cover?: Fresh, exempt?: Trial): void {
    if (atom === OVERFLOW) return this.#giveUp()
    if (atom.kind !== 'state' && atom.kind !== 'fresh') return
    const seenTrial = this.twinBehind(atom)?.trial
    for (const trial of this.trials.values()) {
      if (trial.stoppedAt || trial === exempt) continue
      for (const twin of trial.twins.value) {
        const made = this.twinBehind(twin)
        const relation = made && relationOf(atom, made.original, depth, cover)
        const isStandIn = relation === 'same' && seenTrial && !made?.earlier.has(seenTrial)
        if (relation && !isStandIn && !this.#isOtherPass(atom, twin)) this.stop(trial)
      }
    }
  }

  #copyOf(original: Fresh, origin: Node): Fresh {
    const { heap } = this.machine
    if (original.type !== 'object') return heap.copy(original.type ?? 'array', origin, [original])
    const copy = heap.allocate('object', origin)
    heap.assign(copy, [original])
    return copy
  }

  /** What a deep look at an atom finds, besides the state below state. */
  #inside(atom: Atom): Value {
    const { machine } = this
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
        for (const base of atom.bases.value.filter(isState)) this.sight(base, 'deep', atom)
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
    const { journal } = this.machine
    const result = this.machine.callBack([closure], UNKNOWN_ARGUMENTS, closure)
    journal.recover()
    return result
  }

  /** Whether the two come from different elements of one loop. */
  #isOtherPass(seen: State | Fresh, twin: Atom): boolean {
    if (!isState(seen) || !isState(twin)) return false
    const elementsOf = (state: State): State[] => {
      const original = this.twinBehind(state)?.original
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

  #giveUp(): void {
    for (const trial of this.trials.values()) this.stop(trial)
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
