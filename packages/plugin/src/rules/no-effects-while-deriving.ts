import { combined } from '../analysis/analysis.ts'
import type { Trace } from '../analysis/findings.ts'
import { hoistingOf } from '../fixes/suggest/hoist.ts'
import { LATE_WRITE } from '../interpreter/continuations.ts'
import type { EffectKind } from '../types.ts'
import { createRule } from './create-rule.ts'
import { describe, nodeOf } from './describe.ts'
import { TOO_COMPLEX, onFindings } from './on-findings.ts'
import { allowing } from './options.ts'
import { isHarmless } from './select/effects.ts'

const IN_SET_UP = 'Call it once in set-up, and read its result here.'
const IN_A_HANDLER = 'Do that in a watcher or a handler.'

const KINDS: Record<EffectKind, { does: string; advice: string }> = {
  subscription: {
    does: 'starts a watcher, a listener or a timer',
    advice: `Each run adds another, which nothing stops. ${IN_SET_UP}`,
  },
  context: {
    does: 'needs the current component',
    advice: `There is none when Vue runs it again. ${IN_SET_UP}`,
  },
  request: {
    does: 'sends a request',
    advice: 'Each run repeats it. Load in a watcher, a hook, `computedAsync` or a query.',
  },
  emit: { does: 'emits an event', advice: IN_A_HANDLER },
  navigation: { does: 'navigates', advice: IN_A_HANDLER },
  storage: { does: 'writes to the storage', advice: IN_A_HANDLER },
}

const messages = {
  acts: '{{entry}} {{does}} with `{{action}}`. {{advice}}',
  actsViaCall:
    '{{entry}} calls {{calls}}, which {{does}} with `{{action}}` at {{origin}}. {{advice}}',
  writesLater: '{{entry}} writes to `{{target}}` after an `await`. {{advice}}',
  writesLaterViaCall:
    '{{entry}} starts {{calls}}, which writes to `{{target}}` after an `await`, at {{origin}}. {{advice}}',
  moveInFront: 'Call it once, in front of the computed.',
  ...TOO_COMPLEX,
}

const kindOf = ({ effect }: Trace): EffectKind => effect.builtin?.signature.effect ?? 'request'

export default createRule({
  name: 'no-effects-while-deriving',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow composables, requests and events in a computed or a render',
      recommended: false,
      strict: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          ...allowing('effects'),
          ignoreKinds: {
            description: 'The kinds of effect to leave alone.',
            type: 'array',
            items: { type: 'string', enum: Object.keys(KINDS) },
            uniqueItems: true,
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [], ignoreKinds: [] }],
    messages,
  },
  create: (context, { allow, ignoreKinds }) =>
    onFindings(
      context,
      {
        entries: ({ getters, renders }) => combined([getters, renders]),
        rank: 2,
        effects: ['external'],
        allow,
        except: (trace, finding) =>
          ignoreKinds.includes(kindOf(trace)) || isHarmless(trace, finding),
      },
      (finding, file) => {
        const [trace] = finding.traces
        const kind = kindOf(trace)
        const form = trace.effect.builtin === LATE_WRITE ? 'writesLater' : 'acts'
        const edits = KINDS[kind].advice.endsWith(IN_SET_UP) && hoistingOf(finding, file)
        return {
          node: nodeOf(finding),
          messageId: trace.via.length > 0 ? (`${form}ViaCall` as const) : form,
          data: { ...describe(finding, file, context.cwd), ...KINDS[kind] },
          suggest: edits ? [{ messageId: 'moveInFront' as const, fix: () => edits }] : [],
        }
      },
    ),
})
