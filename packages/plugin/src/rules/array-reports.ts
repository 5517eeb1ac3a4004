// Reports on array mutators, which read the same in getters and in components.
import { type Finding, methodCallee } from '../analysis/findings.ts'
import type { SourceFile } from '../entries/file.ts'
import { editsFor } from '../fixes/edit.ts'
import { planFix } from '../fixes/plan.ts'
import { likelyCopy } from '../fixes/suggest.ts'
import type { Obstacle } from '../fixes/uses/flow.ts'
import type { FixOptions } from '../types.ts'
import { describe, locate, nodeOf, quote } from './describe.ts'
import type { Report } from './on-findings.ts'

export const ARRAY_MESSAGES = {
  mutates:
    '`{{method}}()` changes `{{target}}` in place, and that is {{state}}. Use a copy: `{{example}}`.',
  grows:
    '`{{method}}()` adds to `{{target}}`, and that is {{state}}. Build a new array instead: `{{example}}`.',
  mutatesArgument: '`{{method}}()` changes an array in place that is {{state}}. Give it a copy.',
  mutatesViaCall:
    '{{entry}} calls `{{callee}}`, which changes {{state}} in place with `{{method}}()` at {{origin}}. Work on a copy, or call it from an action.',
  copyReceiver: 'Call `{{method}}()` on a copy ({{caveat}}).',
  copyDeclaration: 'Copy `{{copied}}` where the variable is declared ({{caveat}}).',
  copyArgument: 'Pass a copy of `{{copied}}` ({{caveat}}).',
}

/** What to check before a copy that `--fix` did not make. */
const OBSTACLES: Record<Obstacle['reason'], string> = {
  position: 'depends on the order',
  shown: 'shows the same array, in an order that would then differ',
  edit: 'edits the result, which would no longer reach the state',
  kept: 'keeps the result, which would no longer be the array in the state',
  identity: 'compares or watches the array, and each copy is new',
  alias: 'gives the array a second name',
  unseen: 'hands it to code that may depend on the order, or edit it',
  unreadable: 'may use it in code that cannot be read',
  bound: 'has more uses than are searched',
}

type MessageId = keyof typeof ARRAY_MESSAGES

const SUGGESTIONS = {
  receiver: 'copyReceiver',
  declaration: 'copyDeclaration',
  argument: 'copyArgument',
} as const

export function arrayReport(
  finding: Finding,
  file: SourceFile,
  options: Required<FixOptions>,
  cwd: string,
): Report<MessageId> {
  const [trace] = finding.traces
  const { effect, via } = trace
  const data = describe(finding, cwd)
  const isGrowth = effect.builtin?.signature.array === 'grows'
  const messageId =
    via.length > 0
      ? 'mutatesViaCall'
      : !methodCallee(effect)
        ? 'mutatesArgument'
        : isGrowth
          ? 'grows'
          : 'mutates'
  const grown =
    data.method === 'unshift' ? `[item, ...${data.target}]` : `[...${data.target}, item]`
  const hasArguments =
    effect.site.node.type === 'CallExpression' && effect.site.node.arguments.length > 0
  const example = isGrowth
    ? grown
    : `${/\s/.test(data.target) ? '(…)' : data.target}.slice().${data.method}(${hasArguments ? '…' : ''})`
  const report = { node: nodeOf(finding), messageId, data: { ...data, example } } as const

  const { source } = finding.site.scope
  const { copy, obstacle } = options.enableFix ? planFix(finding, file) : {}
  if (copy) return { ...report, fix: () => editsFor(copy, options.fixStyle, source.text) }
  const likely = likelyCopy(effect, finding.entry.node, via[0])
  if (!likely) return report
  const copied = quote(likely.node, source)
  const caveat = obstacle
    ? `check first: ${locate(obstacle.source, obstacle.offset, cwd)} ${OBSTACLES[obstacle.reason]}`
    : `later reads of \`${copied}\` do not see the change`
  const suggestion = {
    messageId: SUGGESTIONS[likely.at],
    data: { method: data.method, copied, caveat },
    fix: () => editsFor(likely, options.fixStyle, source.text),
  }
  return { ...report, suggest: [suggestion] }
}
