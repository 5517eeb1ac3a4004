// Listens to the figures that the plugin publishes for each linted file.
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { NAMESPACE } from './rules.ts'

interface Counts {
  entries: number
  steps: number
  imports: number
}

const CHANNEL = `${NAMESPACE}:counts`

/** What `lint` returns, with the work that it took over all files. */
export function counting<Result>(lint: () => Result): Counts & { result: Result } {
  const total = { entries: 0, steps: 0, imports: 0 }
  const add = (counts: unknown) => {
    for (const name in total) total[name] += (counts as Counts)[name]
  }
  subscribe(CHANNEL, add)
  try {
    return { result: lint(), ...total }
  } finally {
    unsubscribe(CHANNEL, add)
  }
}
