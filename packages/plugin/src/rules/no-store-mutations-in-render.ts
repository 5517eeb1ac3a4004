import type { RuleOptions } from '../types.ts'
import { distinctPlaces } from '../analysis/findings.ts'
import { ARRAY_MESSAGES, arrayReport } from './array-reports.ts'
import { createRule } from './create-rule.ts'
import { TOO_COMPLEX, onAnalysis } from './on-analysis.ts'
import { ALLOW, FIX, FIX_DEFAULTS, notAllowed } from './options.ts'
import { WRITE_MESSAGES, writeReport } from './write-reports.ts'

type Options = RuleOptions['no-store-mutations-in-render']

const messages = { ...ARRAY_MESSAGES, ...WRITE_MESSAGES, ...TOO_COMPLEX }

export default createRule<keyof typeof messages, Options>({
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
    onAnalysis<keyof typeof messages>(context, 'renders', ({ findings }, analysis) =>
      distinctPlaces(
        notAllowed(findings, options.allow).filter(({ kind }) => kind !== 'clone'),
      ).map((finding) =>
        finding.kind === 'array'
          ? arrayReport(finding, analysis, options, context.cwd)
          : writeReport(finding, context.cwd),
      ),
    ),
})
