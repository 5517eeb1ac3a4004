import type { Heap } from '../domain/heap.ts'
import { type Atom, type State, type Value, isState } from '../domain/values.ts'

const MAX_OBJECTS = 200
const PROXIED = new Set<State['type']>(['array', 'object', 'map', 'set'])

/**
 * A piece of state in the value that is a Vue proxy. State of unknown shape counts only where it is
 * the value itself, and `mustBeObject`: nobody clones a number, but anybody may post one.
 */
export function findProxy(value: Value, heap: Heap, mustBeObject: boolean): State | undefined {
  const isCertain = (atom: Atom): atom is State => isState(atom) && !atom.isDoubtful
  const direct = mustBeObject
    ? value.filter(isCertain).find(({ reactivity }) => reactivity === 'proxy')
    : undefined
  return direct ?? [...heap.reachable(value, MAX_OBJECTS)].filter(isCertain).find(isCertainProxy)
}

function isCertainProxy({ owner, reactivity, shape, type }: State): boolean {
  if (type === 'store' || owner.isAnything) return reactivity !== 'plain'
  const isProxied = (atom: Atom): boolean =>
    atom.kind === 'fresh' && !atom.isRaw && PROXIED.has(atom.type)
  return reactivity !== 'raw' && reactivity !== 'plain' && shape.some(isProxied)
}
