// Reports on writes other than array mutators, which read the same in getters and in components.
import type { Finding } from '../analysis/findings.ts'
import { describe, nodeOf } from './describe.ts'
import type { Report } from './on-findings.ts'

export const WRITE_MESSAGES = {
  writes: '{{entry}} writes to `{{target}}`, which is {{state}}. Build a new value, or {{remedy}}.',
  writesWithMethod:
    '{{entry}} changes `{{target}}` with `{{method}}()`, and that is {{state}}. Build a new value, or {{remedy}}.',
  writesViaCall:
    '{{entry}} calls `{{callee}}`, which writes to {{state}} at {{origin}}. Give it a copy, or call it from an action.',
}

export function writeReport(finding: Finding, cwd: string): Report<keyof typeof WRITE_MESSAGES> {
  const [trace] = finding.traces
  const messageId =
    trace.via.length > 0 ? 'writesViaCall' : trace.effect.builtin ? 'writesWithMethod' : 'writes'
  return { node: nodeOf(finding), messageId, data: describe(finding, cwd) }
}
