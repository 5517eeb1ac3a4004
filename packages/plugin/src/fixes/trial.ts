// The trial run of a fix: all copies of one entry at once, and which `sort` each of them serves.
import type { Effect } from '../domain/runtime.ts'
import type { Scope } from '../domain/scope.ts'
import { type Atom, NOTHING, type State, type Value, isState, join } from '../domain/values.ts'
import type { Machine } from '../interpreter/machine.ts'
import { type Node, isWrapper, lastName } from '../syntax/nodes.ts'
import { parentOf } from '../syntax/parents.ts'
import { type Trial, TwinTracer } from './twins.ts'

const COPYABLE = new Set<State['type']>([undefined, 'array', 'typed-array'])

interface Planned {
  readonly trial: Trial
  /** Whether doing it again to the result changes nothing, as with one and the same `sort`. */
  readonly isIdempotent: (scope: Scope) => boolean
  /** The calls that change its twins. */
  readonly mutators: Set<Node>
}

export class FixTracer extends TwinTracer {
  /** For each call that is to be mended, the trials whose twins it changed. `undefined` is none. */
  readonly served = new Map<Node, Set<Trial | undefined>>()
  readonly #planned = new Map<Node, Planned>()

  constructor(machine: Machine, calls: readonly Node[]) {
    super(machine)
    for (const call of calls) this.served.set(call, new Set())
  }

  plan(node: Node, isIdempotent: Planned['isIdempotent']): void {
    this.#planned.set(node, { trial: this.addTrial(node), isIdempotent, mutators: new Set() })
  }

  substitute(node: Node, value: Value, scope: Scope): Value {
    const planned = this.#planned.get(node)
    this.at = { node, scope }
    // Whatever gives the original from here on counts as reading it, unless it is only counted.
    const user = parentOf(node)
    const isCounted = user?.type === 'MemberExpression' && lastName(user) === 'length'
    if (!isCounted && !this.#leadsToCopy(node)) this.observe(value, 'shallow')
    const arrays = planned ? value.filter(({ kind }) => kind !== 'primitive') : NOTHING
    // In `list.sort().reverse()` the first copy serves both calls.
    if (!planned || arrays.every((atom) => this.twinBehind(atom) !== undefined)) return value

    const { trial, mutators, isIdempotent } = planned
    const mayRepeat = mutators.size <= 1 && isIdempotent(scope)
    for (const atom of arrays) this.sight(atom, 'shallow', undefined, mayRepeat ? trial : undefined)
    const twins = arrays.map((atom) => this.#copy(atom, trial))
    this.putInPlace(twins, trial)
    return join(
      twins,
      value.filter(({ kind }) => kind === 'primitive'),
    )
  }

  record({ kind, site, target }: Effect): void {
    if (kind === 'clone') return
    this.observe(target, 'shallow')
    const served = this.served.get(site.node)
    for (const atom of target) {
      const trial = this.twinBehind(atom)?.trial
      if (trial ?? isState(atom)) served?.add(trial)
      if (!trial) continue
      this.#planned.get(trial.node)?.mutators.add(site.node)
      // Any other change was meant for the state, and the copy would swallow it.
      if (!served) this.stop(trial)
    }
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

  #copy(atom: Atom, trial: Trial): Atom {
    // A copy of raw state is not reactive, and of an unknown or shared array we see too little.
    const canCopy =
      (atom.kind === 'state' && atom.reactivity !== 'raw') ||
      (atom.kind === 'fresh' && !this.machine.heap.isShared(atom))
    if (canCopy && COPYABLE.has(atom.type)) return this.twinOf(atom, trial)
    this.stop(trial)
    return atom
  }
}
