import { STORES } from '../domain/state.ts'
import { OTHER_OWNERS } from '../libraries/owners.ts'
import { createRule } from './create-rule.ts'
import { describe, nodeOf } from './describe.ts'
import { TOO_COMPLEX, onFindings } from './on-findings.ts'
import { ALLOW } from './options.ts'
import { cloningCode } from './select/clones.ts'

const REMEDY =
  'Copy it with `cloneDeep`, `klona` or a JSON round trip; `toRaw` alone leaves nested proxies in.'

const messages = {
  clones: `\`{{method}}()\` throws a DataCloneError on \`{{target}}\`: Vue 3 wraps {{state}} in a proxy. ${REMEDY}`,
  clonesViaCall: `{{calls}} throws a DataCloneError in \`{{method}}()\` at {{origin}}: Vue 3 wraps {{state}} in a proxy. ${REMEDY}`,
  ...TOO_COMPLEX,
}

export default createRule({
  name: 'no-structured-clone-on-state',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow `structuredClone` and `postMessage` on reactive state',
      recommended: true,
    },
    schema: [{ type: 'object', properties: ALLOW, additionalProperties: false }],
    defaultOptions: [{ allow: [] }],
    messages,
  },
  create: (context, { allow }) =>
    onFindings(
      context,
      {
        entries: cloningCode,
        effects: ['clone'],
        owners: [...STORES, ...OTHER_OWNERS],
        allow,
        // Vue 2 has no proxies.
        except: (_, __, file) => file.isVue2(),
      },
      (finding, file) => ({
        node: nodeOf(finding),
        messageId: finding.traces[0].via.length > 0 ? 'clonesViaCall' : 'clones',
        data: describe(finding, file, context.cwd),
      }),
    ),
})
