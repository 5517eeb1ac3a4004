import { describe, expect, test } from 'vitest'
import plugin from '../../src/index.ts'
import { MAJORS, withRules } from '../support/rules.ts'

const RULE = 'no-mutations-while-deriving'

const component = (script, template = '{{ view }}') =>
  `<script setup>\n${script}\n</script>\n<template>${template}</template>`
const sorting = (script, list) =>
  component(`${script}\nconst view = computed(() => ${list}.sort())`)

/** For each owner: a sort of its state, and what the message calls that. */
const OWNERS = {
  prop: [sorting('const props = defineProps({ rows: Array })', 'props.rows'), 'a prop'],
  slot: [component('', '<Grid v-slot="{ rows }">{{ rows.sort() }}</Grid>'), 'a slot prop'],
  component: [sorting('const rows = ref([2, 1])', 'rows.value'), 'reactive state'],
  computed: [
    sorting('const rows = computed(() => [2, 1])', 'rows.value'),
    'the cached result of the computed `rows`',
  ],
  injected: [sorting("const rows = inject('rows')", 'rows'), 'an injected value'],
  nuxt: [sorting("const { data } = useFetch('/rows')", 'data.value'), 'state that Nuxt shares'],
  query: [
    sorting(
      "import { useQuery } from '@pinia/colada'\nconst { data } = useQuery({})",
      'data.value',
    ),
    'the cached data of a query',
  ],
  module: [
    'const ROWS = [2, 1]\nexport const view = computed(() => ROWS.sort())',
    'data that a whole file shares',
  ],
  argument: [
    'export function useSorted(rows) { return computed(() => rows.value.sort()) }',
    "the caller's data",
  ],
  readonly: [sorting('const rows = readonly(ref([2, 1]))', 'rows.value'), 'read-only state'],
}
// The prop has no parent to be found, and the module's result may be imported anywhere.
const FIXED = ['component', 'computed']

test('each owner of the option has a sample', () => {
  const [{ properties }] = plugin.rules[RULE].meta.schema
  expect(Object.keys(OWNERS)).toEqual(properties.ignoreOwners.items.enum)
})

describe.each(MAJORS)('ESLint %i', (major) => {
  const { lint, underlined, fix } = withRules(RULE, major)

  describe.each(Object.entries(OWNERS))('%s', (owner, [code, noun]) => {
    test('is named in the message', () => {
      expect(lint(code)).toMatchObject([{ message: expect.stringContaining(`that is ${noun}`) }])
    })

    test('is left alone by its own name in ignoreOwners, and by no other', () => {
      const others = Object.keys(OWNERS).filter((name) => name !== owner)
      expect(underlined(code, { options: { ignoreOwners: [owner] } })).toEqual([])
      expect(underlined(code, { options: { ignoreOwners: others } })).toEqual(['sort'])
    })

    test('is fixed only if its users can be searched', () => {
      const expected = FIXED.includes(owner) ? code.replace('.sort()', '.slice().sort()') : code
      expect(fix(code, { options: { enableFix: true } })).toBe(expected)
      expect(fix(code)).toBe(code)
    })

    test('is reported once when all rules are on', () => {
      const reports = withRules(Object.keys(plugin.rules), major).lint(code)
      expect(reports.map(({ rule }) => rule)).toEqual([RULE])
    })
  })

  test('no-assign-mutated-array reports the same call while this rule is off', () => {
    const [code] = OWNERS.prop
    expect(withRules('no-assign-mutated-array', major).underlined(code)).toEqual(['sort'])
  })

  test('a write to a prop is sent to the parent, not to an action', () => {
    const code = component(
      "const props = defineProps(['user'])\nconst view = computed(() => (props.user.seen = true))",
    )
    expect(lint(code)).toMatchObject([
      {
        message:
          'Computed `view` writes to `props.user.seen`, which is a prop. Build a new value, or emit an event from a handler, so that the parent makes the change.',
      },
    ])
  })

  test('allow names a function whose changes are meant', () => {
    const code = component(
      'const seen = ref([])\nfunction note(id) { seen.value.push(id) }',
      '{{ note(1) }}',
    )
    expect(underlined(code)).toEqual(['note'])
    expect(underlined(code, { options: { allow: ['note'] } })).toEqual([])
  })

  test('fixStyle spells the copy', () => {
    const options = { enableFix: true, fixStyle: 'spread' }
    expect(fix(OWNERS.component[0], { options })).toContain('[...rows.value].sort()')
  })
})
