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
  route: [sorting('const route = useRoute()', 'route.matched'), "the router's data"],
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

describe('on code that no case can run', () => {
  const { lint, underlined } = withRules(RULE)

  test.for([
    ['const rows = shallowRef([2, 1])', 'rows.value'],
    ['const chart = reactive({ raw: markRaw({ rows: [2, 1] }) })', 'chart.raw.rows'],
    ['const chart = ref(markRaw({ rows: [2, 1] }))', 'chart.value.rows'],
  ])('%j is shared, but not called reactive', ([script, list]) => {
    expect(lint(sorting(script, list))).toMatchObject([
      { message: expect.stringContaining('that is shared state') },
    ])
  })

  test("an accessor among a package's options is a derivation, and a method there is not", () => {
    const table = (option) =>
      component(`import { useVueTable } from '@tanstack/vue-table'
const rows = ref([2, 1])
useVueTable({ ${option}() { return rows.value.sort() } })`)
    expect(underlined(table('get data'))).toEqual(['sort'])
    expect(underlined(table('onChange'))).toEqual([])
  })

  test.for([
    'function Xe(e){return h("p",e.rows.sort())}',
    'var Xe=function(e){return h("p",e.rows.sort())};',
    'var Xe={render(){return h("p",this.rows.sort())},props:["rows"]};',
  ])('%s is a render function, but not in a bundle', (code) => {
    expect(underlined(code)).toEqual(['sort'])
    expect(underlined(`${code}${'void 0;'.repeat(15_000)}`)).toEqual([])
  })

  test('the elements that a loop puts into a ref are no state', () => {
    const script =
      'const rows = ref([])\nconst view = computed(() => rows.value.map((row) => (row.title = 1)))'
    expect(underlined(component(script, '<p v-for="n in 2" ref="rows" />'))).toEqual([])
    expect(underlined(component(script))).toEqual(['row.title'])
  })

  test.for([
    'export default { data: () => ({ _rows: [2, 1] }), computed: { view() { this._rows = [] } } }',
    '@Component export default class extends Vue { rows = undefined; get view() { return (this.rows = []) } }',
  ])('Vue 2 makes no state in %s', (script) => {
    const code = `<script lang="ts">${script}</script>`
    expect(lint(code, { settings: { vueVersion: 2 } })).toEqual([])
    expect(lint(code, { settings: { vueVersion: 3 } })).toHaveLength(1)
  })

  test("a class component's data method gives state", () => {
    const script =
      '@Component export default class extends Vue { data() { return { rows: [2, 1] } } get view() { return this.rows.sort() } }'
    expect(underlined(`<script lang="ts">${script}</script>`)).toEqual(['sort'])
  })

  test.for(['orders.data = []', 'orders.setData([])'])(
    '%s changes a resource of Frappe UI',
    (write) => {
      const script = "import { createResource } from 'frappe-ui'\nconst orders = createResource({})"
      expect(lint(component(`${script}\nconst view = computed(() => { ${write} })`))).toHaveLength(
        1,
      )
    },
  )
})

test('a call that changes a store and a prop is left only to a rule that is on', () => {
  const code = component(`const props = defineProps({ rows: Array })
const both = (left, right) => [left.sort(), right.sort()]
const view = computed(() => both(useShopStore().rows, props.rows))`)
  const rules = (...names) =>
    withRules(names)
      .lint(code)
      .map(({ rule }) => rule)
  expect(rules(RULE)).toEqual([RULE])
  expect(rules(RULE, 'no-store-mutations-in-render')).toEqual(['no-store-mutations-in-render'])
})

describe.each(MAJORS)('ESLint %i', (major) => {
  const { lint, underlined, fix } = withRules(RULE, major)

  describe.each(Object.entries(OWNERS))('%s', (owner, [code, noun]) => {
    test('is named in the message', () => {
      expect(lint(code)).toMatchObject([{ message: expect.stringContaining(`is ${noun}`) }])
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
          'Computed `view` writes to `props.user.seen`, which is a prop. Derive the value without storing it, or emit an event from a handler, so that the parent makes the change.',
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
