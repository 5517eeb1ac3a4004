import { combined } from '../analysis/analysis.ts'
import { pathOf } from '../domain/state.ts'
import { OTHER_OWNERS } from '../libraries/owners.ts'
import { mayBeDom } from '../syntax/guesses.ts'
import { ARRAY_MESSAGES, WRITE_MESSAGES, changeReport } from './change-reports.ts'
import { createRule } from './create-rule.ts'
import { TOO_COMPLEX, onFindings } from './on-findings.ts'
import { ALLOW, FIX, FIX_DEFAULTS } from './options.ts'

const messages = { ...ARRAY_MESSAGES, ...WRITE_MESSAGES, ...TOO_COMPLEX }

export default createRule({
  name: 'no-mutations-while-deriving',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow changing props, refs and other shared state in a computed or a render',
      recommended: false,
      strict: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          ...ALLOW,
          ...FIX,
          ignoreOwners: {
            description: 'The kinds of state to leave alone.',
            type: 'array',
            items: { type: 'string', enum: OTHER_OWNERS },
            uniqueItems: true,
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [], ...FIX_DEFAULTS, ignoreOwners: [] }],
    messages,
  },
  create: (context, options) =>
    onFindings(
      context,
      {
        entries: ({ getters, renders }) => combined([getters, renders]),
        rank: 1,
        effects: ['array', 'write'],
        owners: OTHER_OWNERS.filter((kind) => !options.ignoreOwners.some((name) => name === kind)),
        allow: options.allow,
        except: ({ effect }) =>
          effect.state !== undefined && mayBeDom(pathOf(effect.state), effect.site.node),
      },
      (finding, file) => changeReport(finding, file, options, context.cwd),
    ),
})
