// Reports on changes to state, which read the same in getters and in components.
import { type Finding, methodCallee } from '../analysis/findings.ts'
import type { State } from '../domain/values.ts'
import type { SourceFile } from '../entries/file.ts'
import { COMMIT } from '../libraries/vuex-store.ts'
import type { FixOptions } from '../types.ts'
import { adviceOn } from './advice.ts'
import { describe, nodeOf } from './describe.ts'
import type { Report } from './on-findings.ts'
import { SUGGESTIONS, type SuggestionId, offerFor } from './suggestions.ts'

export const ARRAY_MESSAGES = {
  mutates: '`{{method}}()` changes `{{target}}` in place, and that is {{state}}. {{advice}}',
  grows: '`{{method}}()` adds to `{{target}}`, and that is {{state}}. {{advice}}',
  mutatesArgument: '`{{method}}()` changes an array in place that is {{state}}. {{advice}}',
  mutatesViaCall:
    '{{entry}} calls {{calls}}, which changes `{{target}}` with `{{method}}()` at {{origin}}, and that is {{state}}. {{advice}}',
  refused:
    '{{entry}} tries to change `{{target}}`{{where}}, which is {{state}}. {{refusal}} {{advice}}',
  ...SUGGESTIONS,
}

export const WRITE_MESSAGES = {
  writes: '{{entry}} writes to `{{target}}`, which is {{state}}. {{advice}}',
  writesWithMethod:
    '{{entry}} changes `{{target}}` with `{{method}}()`, and that is {{state}}. {{advice}}',
  writesViaCall:
    '{{entry}} calls {{calls}}, which writes to `{{target}}` at {{origin}}, and that is {{state}}. {{advice}}',
  commits:
    '{{entry}} commits a mutation with {{calls}}. Do that from a handler, a watcher or a hook.',
  refused: ARRAY_MESSAGES.refused,
  ...SUGGESTIONS,
}

type ArrayId = keyof typeof ARRAY_MESSAGES
type WriteId = keyof typeof WRITE_MESSAGES
type Options = Required<FixOptions>

const REFUSALS: Record<NonNullable<State['refusal']>, string> = {
  ignores: 'Vue ignores the change, so it does nothing.',
  throws: 'That is frozen in development, so the change throws.',
}

export function changeReport(
  finding: Finding,
  file: SourceFile,
  options: Options,
  cwd: string,
): Report<ArrayId | WriteId> {
  return (finding.kind === 'array' ? arrayReport : writeReport)(finding, file, options, cwd)
}

export function arrayReport(
  finding: Finding,
  file: SourceFile,
  options: Options,
  cwd: string,
): Report<ArrayId> {
  const [{ effect, via }] = finding.traces
  const direct = effect.builtin?.signature.array === 'grows' ? 'grows' : 'mutates'
  const id = via.length > 0 ? 'mutatesViaCall' : methodCallee(effect) ? direct : 'mutatesArgument'
  return reportOf(id, finding, file, options, cwd)
}

export function writeReport(
  finding: Finding,
  file: SourceFile,
  options: Options,
  cwd: string,
): Report<WriteId> {
  const [{ effect, via }] = finding.traces
  const direct = effect.builtin ? 'writesWithMethod' : 'writes'
  const id = effect.builtin?.name === COMMIT ? 'commits' : via.length > 0 ? 'writesViaCall' : direct
  return reportOf(id, finding, file, options, cwd)
}

function reportOf<Id extends string>(
  id: Id,
  finding: Finding,
  file: SourceFile,
  { enableFix, fixStyle }: Options,
  cwd: string,
): Report<Id | SuggestionId | 'refused'> {
  const offer = file.machine.onSpareBudget(() => offerFor(finding, file, fixStyle, cwd)) ?? {}
  const words = describe(finding, file, cwd)
  const refusal = finding.traces[0].effect.state?.refusal
  const data = {
    ...words,
    advice: adviceOn(finding, offer, file),
    where: words.origin && ` in ${words.calls}, at ${words.origin}`,
    refusal: refusal ? REFUSALS[refusal] : '',
  }
  const report = { node: nodeOf(finding), messageId: refusal ? 'refused' : id, data } as const
  const { suggestion } = offer
  if (!suggestion) return report
  const fix = (): typeof suggestion.edits => suggestion.edits
  return enableFix && suggestion.isProved
    ? { ...report, fix }
    : {
        ...report,
        suggest: [{ messageId: suggestion.id, data: { ...data, ...suggestion.data }, fix }],
      }
}
