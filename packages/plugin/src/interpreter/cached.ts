import type { Depth } from '../domain/runtime.ts'
import { type Atom, UNKNOWN, type Value, isState } from '../domain/values.ts'
import type { Machine } from './machine.ts'

/** Everything that some code looks into, by how far it looks. */
type Observations = Record<Depth, Set<Atom>>

/**
 * The value of a getter. Its effects are dropped, since they are reported in the getter itself.
 * What it reads counts as read by each reader, as Vue would run it again after a change.
 */
export function cached(machine: Machine, compute: () => Value): () => Value {
  let value: Value | undefined
  let observations: Observations | undefined
  let isCut = false

  return () => {
    if (!value) {
      value = UNKNOWN // A getter that depends on itself.
      const wasCut = machine.run.isCut
      const run = machine.perform({ mode: 'sync' }, () => (value = compute()))
      // What a store's getter gives is state however far we got, so the reader misses nothing.
      isCut = run.isCut && !value.some(isState)
      machine.run.isCut = wasCut
    }
    machine.run.isCut ||= isCut
    const { tracer } = machine.run.options
    if (tracer) {
      if (!observations) observe(machine, (observations = noObservations()), compute)
      for (const depth of ['shallow', 'deep'] as const) {
        machine.observe([...observations[depth]], depth)
      }
    }
    return value.length > 0 ? value : UNKNOWN
  }
}

function noObservations(): Observations {
  return { shallow: new Set(), deep: new Set() }
}

/** Runs `body` apart from the current run, and adds what it looks into. */
function observe(machine: Machine, into: Observations, body: () => void): void {
  const tracer = {
    observe(value: Value, depth: Depth): void {
      for (const atom of value) into[depth].add(atom)
    },
  }
  machine.perform({ mode: 'sync', tracer }, body)
}
