import type { Depth } from '../domain/runtime.ts'
import { type Atom, UNKNOWN, type Value, isState } from '../domain/values.ts'
import { once } from '../syntax/collections.ts'
import type { Machine } from './machine.ts'

const FOR_ITS_VALUE = { mode: 'sync', owners: [], isForResults: true } as const

/**
 * The value of a getter. Its effects are dropped, since they are reported in the getter itself.
 * What it reads counts as read by each reader, as Vue would run it again after a change.
 */
export function cached(machine: Machine, compute: () => Value): () => Value {
  let value: Value | undefined
  let isCut = false
  const observations = once(() => {
    const seen: Record<Depth, Set<Atom>> = { shallow: new Set(), deep: new Set(), kept: new Set() }
    const observe = (value: Value, depth: Depth): void =>
      value.forEach((atom) => seen[depth].add(atom))
    machine.perform({ mode: 'sync', tracer: { observe } }, compute)
    return Object.entries(seen) as [Depth, Set<Atom>][]
  })
  let isObserving = false

  return () => {
    if (!value) {
      value = UNKNOWN // A getter that depends on itself.
      const { isCut: wasCut, isUnfinished } = machine.run
      const run = machine.perform(FOR_ITS_VALUE, () => (value = compute()))
      // What a store's getter gives is state however far we got, so the reader misses nothing.
      isCut = run.isCut && !value.some(isState)
      Object.assign(machine.run, { isCut: wasCut, isUnfinished })
    }
    machine.run.isCut ||= isCut
    if (machine.run.options.tracer?.observe && !isObserving) {
      isObserving = true
      for (const [depth, seen] of observations()) machine.observe([...seen], depth)
      isObserving = false
    }
    return value.length > 0 ? value : UNKNOWN
  }
}
