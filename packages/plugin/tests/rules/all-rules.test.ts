// What the rules have in common: strict options, and one report for code that is too complex.
import { describe, expect, test } from 'vitest'
import plugin from '../../src/index.ts'
import { MAJORS, NAMESPACE, withRules } from '../support/rules.ts'
import { component, getter, script, tooDeep } from '../support/samples.ts'

const ARRAYS = 'no-array-mutations-on-state'
const WRITES = 'no-state-writes-in-getters'
const RENDER = 'no-store-mutations-in-render'
const CLONES = 'no-structured-clone-on-state'
const OUTSIDE = 'no-store-writes-outside-actions'
const ASSIGN = 'no-assign-mutated-array'
const DERIVE = 'no-mutations-while-deriving'
const ALL = Object.keys(plugin.rules)

const WRONG_OPTIONS = [
  ...ALL.flatMap((rule) => [
    [rule, 'always'],
    [rule, { unheardOf: true }],
    [rule, { allow: 'load' }],
    [rule, { allow: [1] }],
    [rule, { allow: ['load', 'load'] }],
  ]),
  ...[ARRAYS, RENDER, DERIVE].flatMap((rule) => [
    [rule, { enableFix: 'true' }],
    [rule, { fixStyle: 'toSorted' }],
    [rule, { allowPatch: true }],
  ]),
  ...[WRITES, CLONES, OUTSIDE, ASSIGN].map((rule) => [rule, { enableFix: true }]),
  [DERIVE, { ignoreOwners: ['pinia'] }],
  [DERIVE, { ignoreOwners: 'prop' }],
  ['no-effects-while-deriving', { ignoreKinds: ['timer'] }],
  [OUTSIDE, { allowPatch: 1 }],
  [OUTSIDE, { allowVModel: 'yes' }],
]

describe.each(MAJORS)('ESLint %i', (major) => {
  test.each(WRONG_OPTIONS)('%s refuses %j', (rule, options) => {
    expect(() => withRules(rule, major).lint('', { options })).toThrow(
      new RegExp(`Key "${NAMESPACE}/${rule}":\\s+Value .* should`),
    )
  })

  describe('tooComplex', () => {
    const code = getter(`state.list.sort()\nconst n = ${tooDeep('state.count')}\nstate.count = n`)
    const summary = (rules, text) =>
      withRules(rules, major)
        .lint(text)
        .map(({ rule, messageId }) => `${rule} ${messageId}`)

    test('stands on the name of the getter, and the findings stay', () => {
      expect(withRules([ARRAYS, WRITES], major).lint(code)).toMatchObject([
        {
          messageId: 'tooComplex',
          message:
            'Getter `subject` is too large or too deeply nested to be checked in full, so a change to state may be missed. Split it up.',
          range: '4:61-4:68',
        },
        { messageId: 'mutates', text: 'sort' },
        { messageId: 'writes', text: 'state.count' },
      ])
    })

    test.each([
      [[ARRAYS, WRITES]],
      [[WRITES, ARRAYS]],
      [[WRITES]],
      [[ARRAYS, WRITES, RENDER, CLONES]],
      [ALL],
    ])('comes once, from the first of %j', (rules) => {
      const reports = summary(rules, code).filter((report) => report.endsWith('tooComplex'))
      expect(reports).toEqual([`${rules[0]} tooComplex`])
    })

    test.each([
      [RENDER, 'mutates', component(`{{ shop.list.sort() }} {{ ${tooDeep('shop.bump()')} }}`)],
      [
        CLONES,
        'clones',
        script(
          `export function save() { structuredClone(useShop().list)\nreturn ${tooDeep('1')} }`,
        ),
      ],
      [
        OUTSIDE,
        'writes',
        script(`export function save() { useShop().count++\nreturn ${tooDeep('1')} }`),
      ],
      [
        ASSIGN,
        'notACopy',
        script(`export function top() { return [useShop().list.sort(), ${tooDeep('1')}] }`),
      ],
    ])('comes from %s, beside its finding', (rule, messageId, text) => {
      expect(summary(rule, text).sort()).toEqual(
        [`${rule} ${messageId}`, `${rule} tooComplex`].sort(),
      )
    })

    test('does not come for code that has no store', () => {
      expect(summary(ALL, `export const sum = (n) => ${tooDeep('n')}`)).toEqual([])
    })

    test('allows no fix, since the unread part may depend on the order', () => {
      const reads = getter(`return [state.list.sort(), ${tooDeep('state.list[0]')}]`)
      expect(withRules(ARRAYS, major).fix(reads, { options: { enableFix: true } })).toBe(reads)
    })
  })
})
