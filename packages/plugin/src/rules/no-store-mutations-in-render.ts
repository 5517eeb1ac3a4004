import { STORES } from '../domain/state.ts'
import { ARRAY_MESSAGES, WRITE_MESSAGES, changeReport } from './change-reports.ts'
import { createRule } from './create-rule.ts'
import { TOO_COMPLEX, onFindings } from './on-findings.ts'
import { ALLOW, FIX, FIX_DEFAULTS } from './options.ts'
import { fillsPrivateCache } from './select/memos.ts'

const messages = { ...ARRAY_MESSAGES, ...WRITE_MESSAGES, ...TOO_COMPLEX }

export default createRule({
  name: 'no-store-mutations-in-render',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow changing store state while a component renders',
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
        entries: ({ renders }) => renders,
        effects: ['array', 'write'],
        owners: STORES,
        allow: options.allow,
        except: fillsPrivateCache,
      },
      (finding, file) => changeReport(finding, file, options, context.cwd),
    ),
})
