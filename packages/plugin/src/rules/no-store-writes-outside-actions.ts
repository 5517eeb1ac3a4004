import type { Trace } from '../analysis/findings.ts'
import { createRule } from './create-rule.ts'
import { describe, nodeOf } from './describe.ts'
import { TOO_COMPLEX, onFindings } from './on-findings.ts'
import { ALLOW } from './options.ts'
import { outsideOfStores } from './select/outside-writes.ts'

const messages = {
  writes:
    '`{{target}}` is {{state}}, and is changed here outside of its store. Move the write to an action.',
  writesViaCall:
    '{{calls}} changes `{{target}}` at {{origin}}, which is {{state}}, outside of its store. Give it a copy, or call it from an action.',
  model:
    '`v-model` writes to `{{target}}`, which is {{state}}. Bind a computed whose setter calls an action.',
  patches: '`{{method}}()` changes the state of `{{target}}` from outside. Call it in an action.',
  ...TOO_COMPLEX,
}

const isPatch = ({ effect }: Trace): boolean => effect.builtin?.name.startsWith('Store.') === true

export default createRule({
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
    onFindings(
      context,
      {
        entries: outsideOfStores,
        rank: 1,
        effects: ['array', 'write'],
        owners: ['pinia', 'store'],
        allow,
        except: (trace, { entry }) =>
          (allowPatch && isPatch(trace)) || (allowVModel && entry.kind === 'model'),
      },
      (finding, file) => {
        const [trace] = finding.traces
        const direct =
          finding.entry.kind === 'model' ? 'model' : isPatch(trace) ? 'patches' : 'writes'
        const messageId = trace.via.length > 0 ? 'writesViaCall' : direct
        return { node: nodeOf(finding), messageId, data: describe(finding, file, context.cwd) }
      },
    ),
})
