import { type Analysis, type Results, combined } from '../analysis/analysis.ts'
import { withTraces } from '../analysis/findings.ts'
import { isOfStore, pathOf } from '../domain/state.ts'
import { OTHER_OWNERS } from '../libraries/owners.ts'
import { mayBeDom } from '../syntax/guesses.ts'
import { ARRAY_MESSAGES, WRITE_MESSAGES, changeReport } from './change-reports.ts'
import { createRule } from './create-rule.ts'
import { TOO_COMPLEX, onFindings } from './on-findings.ts'
import { ALLOW, FIX, FIX_DEFAULTS } from './options.ts'
import { fillsPrivateCache } from './select/memos.ts'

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
        entries: besideStores,
        effects: ['array', 'write'],
        owners: OTHER_OWNERS.filter((kind) => !options.ignoreOwners.some((name) => name === kind)),
        allow: options.allow,
        except: ({ effect }) =>
          effect.state !== undefined && mayBeDom(pathOf(effect.state), effect.site.node),
      },
      (finding, file) => changeReport(finding, file, options, context.cwd),
    ),
})

/** All derivations, less the places that change a store as well, and so have another rule's report. */
function besideStores({ file, getters, renders }: Analysis): Results {
  const { findings, unfinished } = combined([getters, renders])
  const inStores = withTraces(findings, (trace, finding) => {
    const { kind, state } = trace.effect
    return (
      kind !== 'clone' &&
      state !== undefined &&
      isOfStore(state) &&
      !fillsPrivateCache(trace, finding, file)
    )
  })
  const taken = new Set(inStores.map(({ site }) => site.node))
  return { findings: findings.filter(({ site }) => !taken.has(site.node)), unfinished }
}
