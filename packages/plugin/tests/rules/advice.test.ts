// What a message tells its reader to do, and how it explains that a value is state.
import { format } from 'prettier'
import { describe, expect, test } from 'vitest'
import { withRules } from '../support/rules.ts'
import { withProject } from '../support/scratch.ts'
import { component, getter } from '../support/samples.ts'

const { lint } = withRules([
  'no-array-mutations-on-state',
  'no-state-writes-in-getters',
  'no-store-mutations-in-render',
  'no-mutations-while-deriving',
])

function only(code: string) {
  const reports = lint(code)
  expect(reports).toHaveLength(1)
  return reports[0]
}

const inComputed = (body: string, setup = '') =>
  component('', `${setup}\nconst shown = computed(() => { ${body} })`)

describe('a mutator', () => {
  test('that stands as a statement is not told to sort a copy and drop it', () => {
    const { message, suggestions } = only(getter('state.list.sort()\nreturn state.list'))
    expect(message).toContain(
      'Work on a copy in a new variable: `const listCopy = state.list.slice()`.',
    )
    expect(suggestions.map(({ output }) => output)).toEqual([
      getter('const listCopy = state.list.slice()\nlistCopy.sort()\nreturn listCopy'),
    ])
  })

  test('that is there for other readers is sent to where the list is stored', () => {
    expect(only(getter('state.list.sort()\nreturn state.count'))).toMatchObject({
      message: expect.stringMatching(/ Sort the list where it is stored\.$/),
      suggestions: [],
    })
  })

  test.each([
    ['state.list.pop()', 'state.list.at(-1)'],
    ['state.list.shift()', 'state.list[0]'],
    ['state.list?.shift()', 'state.list?.[0]'],
    ['state.list.splice(0, 5)', 'state.list.slice(0, 5)'],
    ['state.list.splice(1, 2)', 'state.list.slice(1, 3)'],
    ['state.list.splice(-2)', 'state.list.slice(-2)'],
    ['state.list.splice(state.count, 2)', 'state.list.slice(state.count).slice(0, 2)'],
  ])('%s, used for its result, becomes %s', (taking, reading) => {
    const { message, suggestions } = only(getter(`return ${taking}`))
    expect(message).toContain(`Read without taking: \`${reading}\`.`)
    expect(suggestions.map(({ output }) => output)).toEqual([getter(`return ${reading}`)])
  })

  test('that drains an array gets one copy ahead of the loop, which then ends', () => {
    const loop = (list: string) => `while (${list}.length) console.log(${list}.shift())`
    expect(only(getter(loop('state.list'))).suggestions.map(({ output }) => output)).toEqual([
      getter(`const listCopy = state.list.slice()\n${loop('listCopy')}`),
    ])
  })

  test.each([
    ['(state.list ?? []).sort()', 'Use a copy: `(state.list ?? []).slice().sort()`.'],
    ['state.list.sort((a, b) => a - b)', 'safe here: `state.list.slice().sort((a, b) => a - b)`.'],
    ['state.list.sort((a, b) => {\nreturn a - b })', 'Use a copy, which is safe here.'],
    ['state.list.unshift(0)', 'Build a new array: `[0, ...state.list]`, or'],
  ])('%j gets code that can be pasted, or none', (code, advice) => {
    expect(only(getter(`return ${code}`)).message).toContain(advice)
  })
})

describe('a call', () => {
  test('of an action belongs in a handler', () => {
    expect(only(inComputed('shop.bump()')).message).toMatch(
      /^Computed `shown` calls `bump`, which writes to `this.count` at App.vue:\d+, and that is store state. Call it from a handler, a watcher or a hook.$/,
    )
  })

  test('of an action in a binding may be meant as a handler', () => {
    expect(only(component('<Row :pick="shop.bump()" />')).message).toContain(
      'bind a function: `() => …`.',
    )
  })

  test.each([
    ['(rows) => rows.sort()', 'build(shop.rows.slice())'],
    [
      '(rows) => rows.map((row) => Object.assign(row, { n: 1 }))',
      'build(shop.rows.map((item) => ({ ...item })))',
    ],
    ['(rows) => rows.map((row) => row.tags.sort())', 'row.tags.slice().sort()'],
  ])('of %s is told how deep to copy', (helper, copy) => {
    const { message, suggestions } = only(
      inComputed('return build(shop.rows)', `const build = ${helper}`),
    )
    expect(message).toContain(`\`${copy}\`.`)
    expect(lint(suggestions[0].output)).toEqual([])
  })

  test('is named with the path to the write, shortened if it is long', () => {
    const chain = 'const a = () => b(), b = () => c(), c = () => d(), d = () => shop.count++'
    expect(only(inComputed('b()', chain)).message).toContain(
      'calls `b` → `c` → `d`, which writes to `shop.count`',
    )
    expect(only(inComputed('a()', chain)).message).toContain('calls `a` → … → `d`,')
  })
})

test('a commit is not told to pass a copy', () => {
  const code = `import { createStore } from 'vuex'
const store = createStore({ state: () => ({ n: 0 }), mutations: { bump(state) { state.n++ } } })
export const next = computed(() => { store.commit('bump') })`
  expect(only(code).message).toMatch(/Call it from a handler, a watcher or a hook\.$/)
})

describe('an assignment', () => {
  test.each([
    [getter, 'return state.rows.find((row) => (row.id = 3))'],
    [getter, 'if (state.count /* = */ = 3) return 1'],
    [component, '<p v-if="shop.count = 3" />'],
  ])('where a test is expected is offered `===` (%#)', (wrap, code) => {
    const { message, suggestions } = only(wrap(code))
    expect(message).toContain('`===` was probably meant.')
    expect(suggestions.map(({ output }) => output)).toEqual([wrap(code.replace('= 3', '=== 3'))])
  })

  test('elsewhere is not', () => {
    expect(only(getter('return state.rows.map((row) => (row.id = 3))')).suggestions).toEqual([])
  })

  test('to a prop is not mended by an action', () => {
    const code = inComputed('props.user.seen = true', "const props = defineProps(['user'])")
    expect(only(code).message).toContain(
      'which is a prop. Derive the value without storing it, or emit an event',
    )
  })
})

test('a local ref that holds store state is told since which line', () => {
  const setup = 'const tasks = ref([])\nonMounted(() => {\ntasks.value = shop.list })'
  expect(only(inComputed('return tasks.value.sort()', setup)).message).toContain(
    'that is store state (`tasks` holds `list` of the store `shop` since line 11).',
  )
})

describe('get-or-create', () => {
  test.each([
    'return (drafts[id] ??= blank())',
    'if (!drafts[id]) drafts[id] = blank()\nreturn drafts[id]',
    'if (drafts[id]) return drafts[id]\nreturn (drafts[id] = { text: "" })',
    'const all = drafts\nall[id] = all[id] || blank()\nreturn all',
    'if (!shop.byId.has(id)) shop.byId.set(id, blank())\nreturn shop.byId',
    'if (!shop.rows.some((row) => row.id === id)) shop.rows.push({ id })\nreturn shop.rows',
  ])('%j is not told to build a value that is never stored', (body) => {
    const setup = 'const drafts = reactive({ first: {} }), id = 1, blank = () => ({ text: "" })'
    expect(only(inComputed(body, setup))).toMatchObject({
      message: expect.stringContaining(
        'Create it ahead of time: in set-up, a watcher or a handler. If this is on purpose, list `shown` in `allow`.',
      ),
      suggestions: [],
    })
  })

  test('names the function that `allow` then accepts', () => {
    const code = inComputed(
      'return draftOf(1)',
      'const drafts = reactive({})\nconst draftOf = (id) => (drafts[id] ??= {})',
    )
    expect(only(code).message).toContain('list `draftOf` in `allow`.')
    expect(lint(code, { options: { allow: ['draftOf'] } })).toEqual([])
  })
})

test('a helper that is given an instance of a class is not told to take a copy', () => {
  const code = (made: string) =>
    inComputed(
      'return stamp(box.value)',
      `class Box { size() { return 1 } }\nconst box = ref(${made})\nconst stamp = (it) => { it.seen = true; return it }`,
    )
  expect(only(code('{ width: 1 }')).message).toContain('Give it a copy: `stamp({ ...box.value })`.')
  expect(only(code('new Box()'))).toMatchObject({
    message: expect.stringContaining('Take the change out of `stamp`'),
    suggestions: [],
  })
})

test.each(['{{ shop.count++ }}', '{{ shop.bump() }}', '{{ shop.touch(shop.user) }}'])(
  'a template with %s is sent to a handler, a watcher or a hook',
  (template) => {
    const code = component(template).replace(
      'bump() {',
      'touch(user) { user.seen = true; return user }, bump() {',
    )
    const { message, suggestions } = only(code)
    expect(message).toMatch(/(in|from) a handler, a watcher or a hook\.$/)
    expect(suggestions).toEqual([])
  },
)

describe('a helper that guards against null', () => {
  const helper = 'const inOrder = (tags) => (tags ? tags.sort() : [])'
  const body = 'return state.rows.map((row) => inOrder(row.more))'

  test('gets the copy behind its guard', () => {
    expect(only(getter(body, helper)).suggestions[0].output).toBe(
      getter(body, helper.replace('.sort', '.slice().sort')),
    )
  })

  test('in another file is given a copy that cannot throw', () =>
    withProject({ 'order.js': `export ${helper}` }, (root) => {
      const [{ suggestions }] = lint(getter(body, "import { inOrder } from './order.js'"), { root })
      expect(suggestions[0].output).toContain(
        'inOrder(Array.isArray(row.more) ? row.more.slice() : row.more)',
      )
    }))
})

describe('code that relies on the change is named', () => {
  test('for a sort', () => {
    const code = getter('return state.list.sort()', 'export const least = () => useShop().list[0]')
    const { message, suggestions } = only(code)
    expect(message).toMatch(
      / store\.js:7 depends on the order\. Sort the list where it is stored\.$/,
    )
    expect(suggestions[0].desc).toContain('check first: store.js:7')
  })

  test.each([
    ['<input v-for="row in shown" v-model="row.text" />', '', 'App.vue:2 edits that object'],
    [
      '<b v-for="row in shown" @click="open(row)" />',
      'const open = (row) => { row.isOpen = true }',
      'App.vue:2 edits that object',
    ],
    ['', 'const clear = () => { shown.value[0].text = "" }', 'App.vue:9 edits that object'],
    [
      '<b v-for="row in shown" :class="{ on: row === picked }" />',
      'const picked = ref()',
      'App.vue:2 compares that object',
    ],
  ])('for rows that %s %s needs as they are', (template, setup, reason) => {
    const stamped =
      'const shown = computed(() => shop.rows.map((row) => { row.n = 1; return row }))'
    const { message, suggestions } = only(component(template, `${setup}\n${stamped}`))
    expect(message).toContain(reason)
    expect(message).toMatch(/Make the change where the data is stored\.$/)
    expect(suggestions).toEqual([])
  })
})

test.each([
  ['@tanstack/vue-query', 'data', 'Vue ignores the change, so it does nothing.'],
  ['@vue/apollo-composable', 'result', 'That is frozen in development, so the change throws.'],
])('a sort of the data of %s is not said to change it', (library, member, outcome) => {
  const setup = `import { useQuery } from '${library}'\nconst { ${member}: reply } = useQuery(QUERY)`
  expect(only(inComputed('return reply.value.rows.sort()', setup)).message).toContain(
    `tries to change \`reply.value.rows\`, which is the cached data of a query. ${outcome}`,
  )
})

test('of two owners, the one that holds real state gives the advice', () => {
  const setup = `import { useLocalStorage } from '@vueuse/core'
const seen = import.meta.server ? computed(() => ({})) : useLocalStorage('seen', {})`
  expect(only(inComputed('seen.value.last = 1', setup)).message).toMatch(
    /make the change in a handler, a watcher or a hook\.$/,
  )
})

test('a sort that a template hands to a child is sent to a computed', () => {
  expect(only(component('<Table :rows="shop.list.sort()" />')).message).toContain(
    'Sort a copy in a computed and bind that',
  )
})

test.each([
  'return state.rows.sort((first, second) => first.id - second.id).map((row) => row.tags).flat()',
  `const rows = state.rows.filter((row) => row.id > 0).filter((row) => row.tags.length > 0).slice(1)
  rows.forEach((row) => { row.seen = true })
  return rows`,
  'return Object.assign(state.user, someVeryLongNameOfDefaults, anotherVeryLongNameOfOverrides)',
  `// Oldest first.
  state.list.sort()
  return state.list`,
])('a suggestion keeps the layout that Prettier gives to %j', async (body) => {
  for (const semi of [true, false]) {
    const pretty = (code: string) => format(code, { parser: 'babel', semi })
    const [{ output }] = only(await pretty(getter(body))).suggestions
    expect(output).toBe(await pretty(output))
  }
})
