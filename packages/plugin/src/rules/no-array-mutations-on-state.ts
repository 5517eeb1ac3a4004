import { STORES } from '../domain/state.ts'
import { ARRAY_MESSAGES, arrayReport } from './change-reports.ts'
import { createRule } from './create-rule.ts'
import { TOO_COMPLEX, onFindings } from './on-findings.ts'
import { ALLOW, FIX, FIX_DEFAULTS } from './options.ts'

const messages = { ...ARRAY_MESSAGES, ...TOO_COMPLEX }

export default createRule({
  name: 'no-array-mutations-on-state',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow changing an array of store state in place while a getter runs',
      recommended: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [{ type: 'object', properties: { ...ALLOW, ...FIX }, additionalProperties: false }],
    defaultOptions: [{ allow: [], ...FIX_DEFAULTS }],
    messages,
  },
  create: (context, options) =>
    onFindings(
      context,
      {
        entries: ({ getters }) => getters,
        effects: ['array'],
        owners: STORES,
        allow: options.allow,
      },
      (finding, file) => arrayReport(finding, file, options, context.cwd),
    ),
})
