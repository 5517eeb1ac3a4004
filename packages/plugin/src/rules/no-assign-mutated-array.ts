import { editsFor } from '../fixes/edit.ts'
import { atReceiver } from '../fixes/sites.ts'
import { createRule } from './create-rule.ts'
import { describe, nodeOf } from './describe.ts'
import { TOO_COMPLEX, onFindings } from './on-findings.ts'
import { falseCopies } from './select/false-copies.ts'

const messages = {
  notACopy:
    '`{{method}}()` changes `{{target}}` in place and returns that same array, not a copy. Call `.slice()` first.',
  copyReceiver: 'Call `{{method}}()` on a copy (`{{target}}` stays as it is).',
  ...TOO_COMPLEX,
}

export default createRule({
  name: 'no-assign-mutated-array',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow using the result of `sort` or `reverse` as if it were a copy',
      recommended: false,
    },
    hasSuggestions: true,
    schema: [],

    messages,
  },
  create: (context) =>
    onFindings(context, { entries: falseCopies, effects: ['array'], rank: 2 }, (finding, file) => {
      const data = describe(finding, file, context.cwd)
      const copy = atReceiver(finding.traces[0].effect)
      const fix = copy && (() => editsFor(copy, 'slice', context.sourceCode.text))
      const suggest = fix ? [{ messageId: 'copyReceiver' as const, data, fix }] : []
      return { node: nodeOf(finding), messageId: 'notACopy', data, suggest }
    }),
})
