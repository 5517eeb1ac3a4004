// The work for each file, in figures that do not move with the machine. The benchmark listens.
import { channel } from 'node:diagnostics_channel'
import type { Analysis } from '../analysis/analysis.ts'
import { NAMESPACE } from './settings.ts'

const counts = channel(`${NAMESPACE}:counts`)

export function publishCounts({ entries, file }: Analysis): void {
  if (counts.hasSubscribers)
    counts.publish({ entries, steps: file.steps, imports: file.project.paths.length - 1 })
}
