// What the search of the project makes of each kind of use, and what it tells when it withholds a fix.
import { describe, expect, test } from 'vitest'
import type { Files } from './support/case-files.ts'
import { lintFiles } from './support/lint.ts'
import { withProject } from './support/scratch.ts'

const store = (actions = '', state = 'todos: []') => `export const useTodos = defineStore('todos', {
  state: () => ({ ${state} }),
  getters: { sorted: (state) => state.todos.sort((a, b) => a.rank - b.rank) },
  actions: { ${actions} },
})`

const view = (template: string, script = '') => `<script setup lang="ts">
import { useTodos } from './store.js'
const store = useTodos()
${script}
</script>
<template>${template}</template>`

/** `fixed`, or what the suggestion says to check. */
function verdict(files: Files) {
  const project = { 'store.js': store(), ...files }
  return withProject(project, (root) => {
    const [report] = lintFiles(root, { 'store.js': project['store.js'] })
    return report.fix
      ? 'fixed'
      : /\((?:check first: )?(.+)\)\.$/.exec(report.suggestions[0].desc.replace('()', ''))[1]
  })
}

describe('an action', () => {
  test.each([
    'this.todos.push(todo)',
    'this.todos = this.todos.filter(({ id }) => id !== todo.id)',
    'this.todos = [...this.todos, todo]',
    'this.todos = this.todos.map((old) => (old.id === todo.id ? todo : old))',
    'this.todos.splice(this.todos.indexOf(todo), 1)',
    'const at = this.todos.findIndex((old) => old.id === todo.id); if (at !== -1) this.todos[at] = todo',
    'this.todos.find((old) => old.id === todo.id).done = true',
    'this.todos.forEach((old) => { old.done = true })',
    'for (const old of this.todos) old.done = true',
    'return this.todos.reduce((sum, old) => sum + old.rank, 0)',
    'return Math.max(...this.todos.map((old) => old.id)) + 1',
    "localStorage.setItem('todos', JSON.stringify(this.todos))",
    'this.todos.length = 0',
    'return this.sorted[0]',
  ])('leaves the fix alone with %s', async (code) => {
    expect(await verdict({ 'store.js': store(`act(todo) { ${code} }`) })).toBe('fixed')
  })

  test.each([
    'this.todos.pop()',
    'this.todos.splice(at, 1)',
    'this[key].splice(at, 1)',
    'const [first] = this.todos',
    'this.todos.find((todo) => !todo.done).done = true',
    'this.todos.forEach((todo, position) => { todo.rank = position })',
    'for (const todo of this.todos) if (!todo.done) return todo',
    'return this.todos.filter((todo) => todo.done)[0]',
    'return this.sorted[this.todos.indexOf(at)]',
    'return this.todos[this.todos.indexOf(at) + 1]',
    'return JSON.parse(JSON.stringify(this.todos))[at]',
    'this.todos = this.todos.slice(0, 10)',
  ])('depends on the order with %s', async (code) => {
    expect(await verdict({ 'store.js': store(`act(at, key) { ${code} }`) })).toBe(
      'store.js:4 depends on the order',
    )
  })

  test.each([
    ['this.todos = this.sorted', 'keeps the result'],
    ['this.sorted.push(1)', 'edits the result'],
    ['return this.sorted === this.todos', 'compares or watches'],
    ['api.save(this.todos)', 'hands it to code'],
    ['this.todos = this.archive', 'gives the array a second name'],
  ])('stops the fix with %s', async (code, reason) => {
    const files = { 'store.js': store(`act() { ${code} }`, 'todos: [], archive: []') }
    expect(await verdict(files)).toContain(`store.js:4 ${reason}`)
  })
})

describe('another file', () => {
  const list = (
    script: string,
  ) => `<script setup>\nconst props = defineProps(['rows'])\n${script}\n</script>
<template><p v-for="row in rows">{{ row }}</p></template>`
  const withList = view('<TodoList :rows="store.sorted" />', "import TodoList from './List.vue'")

  test.each<[string, Files]>([
    ['shows the rows as they are', { 'App.vue': view('<p v-for="t in store.todos">{{ t }}</p>') }],
    ['hands the result to a child that shows it', { 'App.vue': withList, 'List.vue': list('') }],
    ['has types in its template', { 'App.vue': view('{{ (store.sorted as Todo[]).length }}') }],
    ['is a test', { 'store.spec.js': 'expect(useTodos().todos[0]).toBe(1)' }],
    ['is a package', { 'node_modules/a/index.js': 'export const pop = (x) => x.todos.pop()' }],
  ])('leaves the fix alone if it %s', async (_, files) => {
    expect(await verdict(files)).toBe('fixed')
  })

  test.each<[string, Files]>([
    ['App.vue:6 hands it to code', { 'App.vue': view('<draggable :list="store.sorted" />') }],
    ['App.vue:6 hands it to code', { 'App.vue': view('<slot :rows="store.sorted" />') }],
    ['App.vue:6 shows the same array', { 'App.vue': view('{{ store.sorted }} {{ store.todos }}') }],
    [
      'List.vue:3 edits the result',
      { 'App.vue': withList, 'List.vue': list('const cut = () => props.rows.pop()') },
    ],
    [
      'App.vue:1 may use it in code that cannot be read',
      { 'App.vue': '<template lang="pug">p {{ store.todos[0] }}</template>' },
    ],
    [
      'view.html:1 may use it in code that cannot be read',
      { 'view.html': '<p>{{ store.todos[0] }}</p>' },
    ],
    [
      'view.js:1 may use it in code that cannot be read',
      { 'view.js': "export default { template: '<p>{{ todos[0] }}</p>' }" },
    ],
    ['broken.js:1 may use it in code that cannot be read', { 'broken.js': 'store.todos[' }],
    [
      'view.js:1 depends on the order',
      {
        'view.js':
          "export default { computed: mapState(useTodos, { rows: 'todos' }), methods: { cut() { this.rows.pop() } } }",
      },
    ],
    [
      'cut.js:1 depends on the order',
      {
        'cut.js': 'export const cut = (rows) => rows.pop()',
        'App.vue': view('<p @click="cut(store.todos)" />', "import { cut } from './cut.js'"),
      },
    ],
  ])('stops the fix: %s (%#)', async (reason, files) => {
    expect(await verdict(files)).toContain(reason)
  })

  test('is not searched past the bound', async () => {
    const counting = (count: number) =>
      Object.fromEntries(
        Array.from({ length: count }, (_, n) => [`count${n}.js`, 'useTodos().todos.length']),
      )
    expect(await verdict(counting(250))).toBe('fixed')
    expect(await verdict(counting(301))).toContain('has more uses than are searched')
  })
})

test('a library may keep an array that the getter gave it before the sort', async () => {
  const code = store().replace('state.todos.sort', 'pager(state.todos) && state.todos.sort')
  expect(await verdict({ 'store.js': code })).not.toBe('fixed')
})

test('state that starts as null shows no array', async () => {
  expect(await verdict({ 'store.js': store('', 'todos: null') })).toContain('later reads')
})
