// What a message tells its reader to do, and how it explains that a value is state.
import { describe, expect, test } from 'vitest'
import { withRules } from '../support/rules.ts'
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
      'Put a copy in a variable, call `sort()` on that, and use the copy from there on.',
    )
    expect(suggestions).toEqual([])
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

  test('that drains an array gets no suggestion that would loop for ever', () => {
    expect(
      only(getter('while (state.list.length) console.log(state.list.shift())')).suggestions,
    ).toEqual([])
  })

  test.each([
    ['(state.list ?? []).sort()', 'Use a copy: `(state.list ?? []).slice().sort()`.'],
    ['state.list.sort((a, b) => a - b)', 'Use a copy: `state.list.slice().sort((a, b) => a - b)`.'],
    ['state.list.sort((a, b) => {\nreturn a - b })', 'Use a copy, by calling `.slice()` first.'],
    ['state.list.unshift(0)', 'use that one: `[0, ...state.list]`.'],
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
    expect(only(component('<Row :on-pick="shop.bump()" />')).message).toContain(
      'bind a function: `() => …`.',
    )
  })

  test.each([
    ['(rows) => rows.sort()', 'shop.rows', 'Give it a copy.'],
    [
      '(rows) => rows.map((row) => (row.children = []))',
      '[...shop.rows]',
      'shallow, so copy the elements: `.map((item) => ({ ...item }))`.',
    ],
    ['(rows) => rows.map((row) => row.tags.sort())', 'shop.rows', 'give it a deep copy.'],
  ])('of %s with %s is told how deep to copy', (helper, argument, advice) => {
    const code = (given: string) => inComputed(`return build(${given})`, `const build = ${helper}`)
    expect(only(code(argument)).message).toContain(advice)
    const copy = advice.includes('elements')
      ? `${argument}.map((item) => ({ ...item }))`
      : advice.includes('deep')
        ? `JSON.parse(JSON.stringify(${argument}))`
        : `[...${argument}]`
    expect(lint(code(copy))).toEqual([])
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
    expect(only(code).message).toContain('which is a prop. Build a new value, or emit an event')
  })
})

test('a local ref that holds store state is told since which line', () => {
  const setup = 'const tasks = ref([])\nonMounted(() => {\ntasks.value = shop.list })'
  expect(only(inComputed('return tasks.value.sort()', setup)).message).toContain(
    'that is store state (`tasks` holds `list` of the store `shop` since line 11).',
  )
})
