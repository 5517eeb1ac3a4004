// Reports on array mutators, which read the same in getters and in components.
import type { TSESLint } from '@typescript-eslint/utils'
import type { Analysis } from '../analysis/analysis.ts'
import type { Finding } from '../analysis/findings.ts'
import { editsFor } from '../fixes/edit.ts'
import { type Copy, methodCallee } from '../fixes/sites.ts'
import { likelyCopy } from '../fixes/suggest.ts'
import { describe, nodeOf, quote } from './describe.ts'
import type { Report } from './on-analysis.ts'
import type { FixOptions, FixStyle } from '../types.ts'

export const ARRAY_MESSAGES = {
  mutates:
    '`{{method}}()` changes `{{target}}` in place, and that is {{state}}. Use a copy: `{{example}}`.',
  grows:
    '`{{method}}()` adds to `{{target}}`, and that is {{state}}. Build a new array instead: `{{example}}`.',
  mutatesArgument: '`{{method}}()` changes an array in place that is {{state}}. Give it a copy.',
  mutatesViaCall:
    '{{entry}} calls `{{callee}}`, which changes {{state}} in place with `{{method}}()` at {{origin}}. Work on a copy, or call it from an action.',
  copyReceiver:
    'Call `{{method}}()` on a copy (later reads of `{{copied}}` do not see the change).',
  copyDeclaration:
    'Copy `{{copied}}` where the variable is declared (other reads of it do not see the change).',
  copyArgument: 'Pass a copy of `{{copied}}` (later reads of it do not see the change).',
}

type MessageId = keyof typeof ARRAY_MESSAGES

const SUGGESTIONS = {
  receiver: 'copyReceiver',
  declaration: 'copyDeclaration',
  argument: 'copyArgument',
} as const

export function arrayReport(
  finding: Finding,
  analysis: Analysis,
  options: Required<FixOptions>,
  cwd: string,
): Report<MessageId> {
  const [route] = finding.routes
  const { effect, via } = route
  const data = describe(finding, route, cwd)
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
  const safe = options.enableFix ? analysis.safeCopy(finding) : undefined
  if (safe) return { ...report, fix: () => editsFor(safe, options.fixStyle, source.text) }
  const likely = likelyCopy(effect, finding.entry.node, via[0])
  return {
    ...report,
    suggest: likely ? [suggestionOf(likely, options.fixStyle, finding, data.method)] : [],
  }
}

function suggestionOf(
  copy: Copy,
  style: FixStyle,
  { site }: Finding,
  method: string,
): TSESLint.SuggestionReportDescriptor<(typeof SUGGESTIONS)[Copy['at']]> {
  const { source } = site.scope
  return {
    messageId: SUGGESTIONS[copy.at],
    data: { method, copied: quote(copy.node, source) },
    fix: () => editsFor(copy, style, source.text),
  }
}
