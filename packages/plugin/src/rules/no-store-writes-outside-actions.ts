import type { RuleOptions } from '../types.ts'
import { type Route, distinctPlaces, withRoutes } from '../analysis/findings.ts'
import { createRule } from './create-rule.ts'
import { describe, nodeOf } from './describe.ts'
import { TOO_COMPLEX, onAnalysis } from './on-analysis.ts'
import { ALLOW, notAllowed } from './options.ts'

type Options = RuleOptions['no-store-writes-outside-actions']

const messages = {
  writes:
    '`{{target}}` is {{state}}, and is changed here outside of its store. Move the write to an action.',
  writesViaCall:
    '`{{callee}}` changes {{state}} at {{origin}}, outside of its store. Give it a copy, or call it from an action.',
  model:
    '`v-model` writes to `{{target}}`, which is {{state}}. Bind a computed whose setter calls an action.',
  patches: '`{{method}}()` changes the state of `{{target}}` from outside. Call it in an action.',
  ...TOO_COMPLEX,
}

const isPatch = ({ effect }: Route): boolean => effect.builtin?.name.startsWith('Store.') === true

export default createRule<keyof typeof messages, Options>({
  name: 'no-store-writes-outside-actions',
  meta: {
    type: 'suggestion',
    docs: {
      description: "Disallow changing a store's state anywhere but in its own actions",
      recommended: false,
    },
    schema: [
      {
        type: 'object',
        properties: {
          ...ALLOW,
          allowPatch: { description: 'Accept `$patch` and `$reset`.', type: 'boolean' },
          allowVModel: { description: 'Accept `v-model` on store state.', type: 'boolean' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [], allowPatch: false, allowVModel: false }],
    messages,
  },
  create: (context, { allow, allowPatch, allowVModel }) =>
    onAnalysis(context, 'outsideWrites', ({ findings }) => {
      const unwanted = withRoutes(
        notAllowed(findings, allow),
        (route, { entry }) =>
          !(allowPatch && isPatch(route)) && !(allowVModel && entry.kind === 'model'),
      )
      return distinctPlaces(unwanted).map((finding) => {
        const [route] = finding.routes
        const direct =
          finding.entry.kind === 'model' ? 'model' : isPatch(route) ? 'patches' : 'writes'
        return {
          node: nodeOf(finding),
          messageId: route.via.length > 0 ? 'writesViaCall' : direct,
          data: describe(finding, route, context.cwd),
        }
      })
    }),
})
