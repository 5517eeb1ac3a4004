// Reports on changes to state, which read the same in getters and in components.
import type { TSESLint } from '@typescript-eslint/utils'
import { type Finding, methodCallee } from '../analysis/findings.ts'
import type { SourceFile } from '../entries/file.ts'
import { editsFor } from '../fixes/edit.ts'
import { planFix } from '../fixes/plan.ts'
import type { Reason } from '../fixes/proof/flow.ts'
import { comparisonFor, likelyCopy, readingFor } from '../fixes/suggest.ts'
import { COMMIT } from '../libraries/vuex-store.ts'
import type { FixOptions } from '../types.ts'
import { adviceOn } from './advice.ts'
import { describe, locate, nodeOf, quote } from './describe.ts'
import type { Report } from './on-findings.ts'

export const ARRAY_MESSAGES = {
  mutates: '`{{method}}()` changes `{{target}}` in place, and that is {{state}}. {{advice}}',
  grows: '`{{method}}()` adds to `{{target}}`, and that is {{state}}. {{advice}}',
  mutatesArgument: '`{{method}}()` changes an array in place that is {{state}}. {{advice}}',
  mutatesViaCall:
    '{{entry}} calls {{calls}}, which changes `{{target}}` with `{{method}}()` at {{origin}}, and that is {{state}}. {{advice}}',
  copyReceiver: 'Call `{{method}}()` on a copy ({{caveat}}).',
  copyDeclaration: 'Copy `{{copied}}` where the variable is declared ({{caveat}}).',
  copyArgument: 'Pass a copy of `{{copied}}` ({{caveat}}).',
  readInstead: 'Read with `{{reading}}` (`{{target}}` keeps its elements).',
}

export const WRITE_MESSAGES = {
  writes: '{{entry}} writes to `{{target}}`, which is {{state}}. {{advice}}',
  writesWithMethod:
    '{{entry}} changes `{{target}}` with `{{method}}()`, and that is {{state}}. {{advice}}',
  writesViaCall:
    '{{entry}} calls {{calls}}, which writes to `{{target}}` at {{origin}}, and that is {{state}}. {{advice}}',
  commits:
    '{{entry}} commits a mutation with {{calls}}. Do that from a handler, a watcher or a hook.',
  compareInstead: 'Compare with `===`.',
}

type ArrayId = keyof typeof ARRAY_MESSAGES
type WriteId = keyof typeof WRITE_MESSAGES

/** What to check before a copy that `--fix` did not make. */
const OBSTACLES: Record<Reason, string> = {
  order: 'depends on the order',
  shown: 'shows the same array, in an order that would then differ',
  edit: 'edits the result, which would no longer reach the state',
  kept: 'keeps the result, which would no longer follow the state',
  identity: 'compares, watches or hands on the array, and each copy is new',
  tuple: 'types it as a tuple, which a copy is not',
  late: 'may get a copy that misses a change to the array',
  changed: 'changes the array',
  maybe: 'may depend on the order',
  untracked: 'changes the array where Vue does not notice, so a copy may go stale',
  unseen: 'hands it to code that may depend on the order, or edit it',
  source: 'gets the array from where other code may hold it too',
  missing: 'may leave no array to copy',
  unreadable: 'may use it in code that cannot be read',
  bound: 'leads to more code than is searched',
}

const SUGGESTIONS = {
  receiver: 'copyReceiver',
  declaration: 'copyDeclaration',
  argument: 'copyArgument',
} as const

export function changeReport(
  finding: Finding,
  file: SourceFile,
  options: Required<FixOptions>,
  cwd: string,
): Report<ArrayId | WriteId> {
  return finding.kind === 'array'
    ? arrayReport(finding, file, options, cwd)
    : writeReport(finding, file, cwd)
}

export function arrayReport(
  finding: Finding,
  file: SourceFile,
  options: Required<FixOptions>,
  cwd: string,
): Report<ArrayId> {
  const { source } = file
  const [{ effect, via }] = finding.traces
  const direct = effect.builtin?.signature.array === 'grows' ? 'grows' : 'mutates'
  const messageId =
    via.length > 0 ? 'mutatesViaCall' : methodCallee(effect) ? direct : 'mutatesArgument'
  const data = { ...describe(finding, file, cwd), advice: adviceOn(finding, file) }
  const report = { node: nodeOf(finding), messageId, data } as const

  const { copy, obstacle } = options.enableFix ? planFix(finding, file) : {}
  if (copy) return { ...report, fix: () => editsFor(copy, options.fixStyle, source.text) }
  const reading = via.length === 0 ? readingFor(effect, source) : undefined
  if (reading)
    return {
      ...report,
      suggest: [
        { messageId: 'readInstead', data: { ...data, reading: reading.text }, fix: () => reading },
      ],
    }
  const likely = likelyCopy(finding)
  if (!likely) return report
  const copied = quote(likely.node, source)
  const caveat = obstacle
    ? `check first: ${locate(obstacle.source, obstacle.offset, cwd)} ${OBSTACLES[obstacle.reason]}`
    : `later reads of \`${copied}\` do not see the change`
  const fix = (): TSESLint.RuleFix[] => editsFor(likely, options.fixStyle, source.text)
  return {
    ...report,
    suggest: [{ messageId: SUGGESTIONS[likely.at], data: { ...data, copied, caveat }, fix }],
  }
}

export function writeReport(finding: Finding, file: SourceFile, cwd: string): Report<WriteId> {
  const [{ effect, via }] = finding.traces
  const direct = effect.builtin ? 'writesWithMethod' : 'writes'
  const messageId =
    effect.builtin?.name === COMMIT ? 'commits' : via.length > 0 ? 'writesViaCall' : direct
  const data = { ...describe(finding, file, cwd), advice: adviceOn(finding, file) }
  const comparison = comparisonFor(finding.site.node, file)
  const suggest = comparison
    ? [{ messageId: 'compareInstead' as const, fix: () => comparison }]
    : []
  return { node: nodeOf(finding), messageId, data, suggest }
}
