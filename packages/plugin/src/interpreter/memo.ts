// Without it, a tree of calls takes time exponential in its depth.
import type { Heap } from '../domain/heap.ts'
import type { Cell } from '../domain/journal.ts'
import type { Effect, Invocation } from '../domain/runtime.ts'
import { certainState } from '../domain/state.ts'
import {
  type Atom,
  type Fresh,
  type Value,
  cellsOf,
  isConstant,
  isFresh,
} from '../domain/values.ts'
import type { FunctionNode, Node } from '../syntax/nodes.ts'
import { copiesIn } from './conditions/agreement.ts'
import type { Machine } from './machine.ts'

const MAX_OBJECTS = 24
/** How many ways to one write are kept. More than one, since `allow` may accept some of them. */
const MAX_TRACES = 4

interface Outcome {
  readonly result: Value
  /** The objects that the call made, of which each caller needs its own. */
  readonly made: ReadonlySet<Atom>
  /** With the calls below the memoised one only. */
  readonly effects: readonly Effect[]
  /** The recursive call that was cut meanwhile. The outcome holds only until that one returns. */
  readonly head: Invocation | undefined
}

/** The outcomes of the calls in one run that changed nothing but state. */
export class Memo {
  #outcomes: Map<FunctionNode, Map<string, Outcome>> | undefined
  readonly #heads: Invocation[] = []

  dependOn(head: Invocation): void {
    this.#heads.push(head)
  }

  /** With `onlyReads`, the call changes nothing that it is given and hands none of it back. */
  through(
    machine: Machine,
    invocation: Invocation,
    onlyReads: boolean,
    perform: () => Value,
  ): Value {
    const { heap, journal, run } = machine
    const { callee } = invocation
    const isLocal = callee.scope.born.journal === journal
    const isOutdated = journal.hasOuterWrites && !onlyReads
    if (run.options.tracer?.observe || isOutdated || isLocal || !run.isDeriving) return perform()
    this.#outcomes ??= new Map()
    const outcomes = this.#outcomes.get(callee.node)
    // Most functions are called once, and need no key.
    if (!outcomes) this.#outcomes.set(callee.node, new Map())
    const key = outcomes && (onlyReads ? constantsIn(invocation) : keyOf(heap, invocation))
    if (!outcomes || key === undefined) return perform()

    const known = outcomes.get(key)
    if (known && (!known.head || run.calls.includes(known.head))) {
      if (known.head) this.dependOn(known.head)
      for (const effect of known.effects)
        run.effects.push({ ...effect, calls: [...run.calls, invocation, ...effect.calls] })
      return duplicate(heap, known.result, known.made).value
    }

    const [mark, effectCount, headCount] = [journal.mark(), run.effects.length, this.#heads.length]
    const result = perform()
    const isOlder = ({ cell }: { cell: Cell }): boolean => journal.isOlder(cell, mark.time)
    if (!journal.isReachable || (!onlyReads && journal.writesSince(mark).some(isOlder)))
      return result
    // Whether such a call changes state depends on the tests around it.
    const targets = run.effects.slice(effectCount).map(({ target }) => target)
    if ([result, ...targets].some((value) => certainState(value) && copiesIn(value).length > 0))
      return result
    const made = madeSince(machine, result, mark.time)
    if (!made) return result
    const heads = new Set(this.#heads.slice(headCount))
    const pristine = duplicate(heap, result, made)
    outcomes.set(key, {
      result: pristine.value,
      made: pristine.made,
      effects: fewTraces(run.effects.slice(effectCount)).map((effect) => ({
        ...effect,
        calls: effect.calls.slice(run.calls.length + 1),
      })),
      head: run.calls.findLast((call) => heads.has(call)),
    })
    return result
  }
}

const constantsIn = ({ args }: Invocation): string =>
  JSON.stringify(
    args.values.map(
      (value) => value.every(isConstant) && value.map((atom) => String(atom.constant)),
    ),
  )

/** Names all that the call can see. There is no key where that takes too much. */
function keyOf(heap: Heap, { args, callee, self }: Invocation): string | undefined {
  const objects = new Set<Fresh>()
  const localClosures: Atom[] = []
  const spell = (value: Value): string =>
    value
      .map((atom) => {
        if (atom.kind === 'fresh' && !heap.isShared(atom)) objects.add(atom)
        if (atom.kind === 'closure' && atom.scope.born.journal === heap.journal)
          localClosures.push(atom)
        return atom.kind === 'primitive' && atom.isConstant
          ? `${typeof atom.constant} ${JSON.stringify(String(atom.constant))}`
          : atom.id
      })
      .join()

  const parts = [
    `${callee.scope.id}`,
    ...[callee.self ?? self, args.rest ?? [], ...args.values].map(spell),
  ]
  for (const object of objects) {
    const cells = cellsOf(object)
    if (objects.size > MAX_OBJECTS || cells.some(({ isComputed }) => !isComputed)) return undefined
    parts.push(...cells.map(({ value }) => spell(value)))
  }
  return localClosures.length > 0 ? undefined : parts.join(';')
}

/** The objects in a result that are younger than `time`, if they can be duplicated. */
function madeSince({ journal }: Machine, result: Value, time: number): Set<Atom> | undefined {
  const made = new Set<Atom>()
  const reached = new Set(result)
  for (const atom of reached) {
    if (atom.kind === 'native' || (atom.kind === 'closure' && !journal.isOlder(atom.scope, time)))
      return undefined
    if (atom.kind !== 'fresh' || journal.isOlder(atom, time)) continue
    const cells = cellsOf(atom)
    if (made.add(atom).size > MAX_OBJECTS || cells.some(({ isComputed }) => !isComputed))
      return undefined
    for (const member of cells.flatMap(({ value }) => value)) reached.add(member)
  }
  return made
}

function duplicate(
  heap: Heap,
  value: Value,
  originals: ReadonlySet<Atom>,
): { value: Value; made: Set<Atom> } {
  const copies = new Map<Atom, Fresh>(
    [...originals]
      .filter(isFresh)
      .map((object) => [object, heap.allocate(object.type, object.origin)]),
  )
  const translate = (content: Value): Value => content.map((atom) => copies.get(atom) ?? atom)
  for (const [original, copy] of copies) {
    if (isFresh(original)) heap.fill(copy, original, translate)
  }
  return { value: translate(value), made: new Set(copies.values()) }
}

function fewTraces(effects: readonly Effect[]): Effect[] {
  const traces = new Map<Node, Set<string>>()
  return effects.filter(({ calls, site, state }) => {
    const known = traces.get(site.node) ?? new Set()
    traces.set(site.node, known)
    const trace = [state?.id, ...calls.map(({ callee }) => callee.name)].join()
    return known.size < MAX_TRACES && !known.has(trace) && known.add(trace)
  })
}
