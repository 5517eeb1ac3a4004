import type { Depth } from '../domain/runtime.ts'
import { type Atom, UNKNOWN, type Value, isState } from '../domain/values.ts'
import type { Node } from '../syntax/nodes.ts'
import type { Machine } from './machine.ts'

const NONE: ReadonlySet<Node> = new Set()

/** Everything that some code looks into, by how far it looks. */
export type Observations = Record<Depth, Set<Atom>>

/**
 * The value of a getter. Its effects are dropped, since they are reported in the getter itself.
 * What it reads counts as read by each reader, as Vue would run it again after a change.
 */
export function cached(machine: Machine, compute: () => Value): () => Value {
  let value: Value | undefined
  let observations: Observations | undefined
  let isCut = false
  let functions: ReadonlySet<Node> = NONE

  return () => {
    if (!value) {
      value = UNKNOWN // A getter that depends on itself.
      const wasCut = machine.run.isCut
      const run = machine.perform({ mode: 'sync' }, () => (value = compute()))
      // What a store's getter gives is state however far we got, so the reader misses nothing.
      isCut = run.isCut && !value.some(isState)
      machine.run.isCut = wasCut
      functions = run.entered
    }
    machine.run.isCut ||= isCut
    const { tracer } = machine.run.options
    if (tracer?.readGetter) return tracer.readGetter(functions, compute) ?? value
    if (tracer) {
      if (!observations) observe(machine, (observations = noObservations()), compute)
      for (const depth of ['length', 'shallow', 'deep'] as const) {
        machine.observe([...observations[depth]], depth)
      }
    }
    return value.length > 0 ? value : UNKNOWN
  }
}

export function noObservations(): Observations {
  return { length: new Set(), shallow: new Set(), deep: new Set() }
}

/** Runs `body` apart from the current run, and adds what it looks into. */
export function observe(machine: Machine, into: Observations, body: () => void): void {
  const tracer = {
    observe(value: Value, depth: Depth): void {
      for (const atom of value) into[depth].add(atom)
    },
  }
  machine.perform({ mode: 'sync', tracer }, body)
}
