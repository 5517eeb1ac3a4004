import { STORES } from '../domain/state.ts'
import { WRITE_MESSAGES, writeReport } from './change-reports.ts'
import { createRule } from './create-rule.ts'
import { TOO_COMPLEX, onFindings } from './on-findings.ts'
import { ALLOW, FIX_DEFAULTS } from './options.ts'

const messages = { ...WRITE_MESSAGES, ...TOO_COMPLEX }

export default createRule({
  name: 'no-state-writes-in-getters',
  meta: {
    type: 'problem',
    docs: { description: 'Disallow writing to store state while a getter runs', recommended: true },
    hasSuggestions: true,
    schema: [{ type: 'object', properties: ALLOW, additionalProperties: false }],
    defaultOptions: [{ allow: [] }],
    messages,
  },
  create: (context, { allow }) =>
    onFindings(
      context,
      { entries: ({ getters }) => getters, effects: ['write'], owners: STORES, allow },
      (finding, file) => writeReport(finding, file, FIX_DEFAULTS, context.cwd),
    ),
})
