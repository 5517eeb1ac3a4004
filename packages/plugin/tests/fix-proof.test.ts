// What the proof of a fix makes of each kind of use and of file, and what it names when it fails.
import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import type { Files } from './support/case-files.ts'
import { createLinter, lintFiles, preset } from './support/lint.ts'
import { withProject } from './support/scratch.ts'

const store = (actions = '', state = 'todos: []') => `export const useTodos = defineStore('todos', {
  state: () => ({ ${state} }),
  getters: { sorted: (state) => state.todos.sort((a, b) => a.rank - b.rank) },
  actions: { ${actions} },
})`

const IMPORT = "import { useTodos } from './store.js'"

/** `script` stands on line 4, and `template` on line 6. */
const view = (template: string, script = '') => `<script setup lang="ts">
${IMPORT}
const store = useTodos()
${script}
</script>
<template>${template}</template>`

const BY_INDEX = view('<p @click="store.todos.splice(at, 1)" />')

/** `fixed`, or what the suggestion says to check. */
function verdictAt(root: string, text: string, path = 'store.js') {
  const [report] = lintFiles(root, { [path]: text })
  return report.fix ? 'fixed' : /\(check first: (.+)\)\.$/.exec(report.suggestions[0].desc)[1]
}

function verdict(files: Files, path = 'store.js') {
  const project = { [path]: store(), ...files }
  return withProject(project, (root) => verdictAt(root, project[path], path))
}

const inAction = (code: string) =>
  verdict({ 'store.js': store(`async act(todo, at) { ${code} }`, 'todos: [], archive: []') })

describe('an action', () => {
  test.each([
    'this.todos.push(todo)',
    'this.todos = this.todos.filter(({ id }) => id !== todo.id)',
    'this.todos = [...this.todos, todo]',
    'this.todos = this.todos.map((old) => (old.id === todo.id ? todo : old))',
    "this.todos = (await (await fetch('/todos')).json()).todos",
    "fetch('/todos').then((reply) => reply.json()).then((todos) => { this.todos = todos })",
    'this.todos.splice(this.todos.indexOf(todo), 1)',
    'const i = this.todos.findIndex((old) => old.id === todo.id); if (i !== -1) this.todos[i] = todo',
    'this.todos.find((old) => old.id === todo.id).done = true',
    'this.todos.forEach((old) => { old.done = true })',
    'for (const old of this.todos) old.done = true',
    'return this.todos.reduce((sum, old) => sum + old.rank, 0)',
    'return Math.max(...this.todos.map((old) => old.id)) + 1',
    'return [...this.todos].sort((a, b) => a.id - b.id)[0]',
    'console.log(this.todos); logger.debug({ todos: this.todos })',
    'const i = this.todos.indexOf(todo); if (i < 0) this.todos.push(todo); else this.todos[i] = todo',
    'this.todos.length = 0',
    'return this.sorted[0]',
    'return todo.todos[0]',
  ])('leaves the fix alone with %s', async (code) => {
    expect(await inAction(code)).toBe('fixed')
  })

  const stopping = {
    'depends on the order': [
      'this.todos.pop()',
      'this.todos.splice(at, 1)',
      'const [first] = this.todos',
      'return this.todos.filter((old) => old.done)[0]',
      'return this.sorted[this.todos.indexOf(at)]',
      'return this.todos[this.todos.indexOf(at) + 1]',
      'this.todos = this.todos.slice(0, 10)',
      "localStorage.setItem('todos', JSON.stringify(this.todos))",
    ],
    'may depend on the order': [
      'this.todos.find((old) => !old.done).done = true',
      'this.todos.find((old) => old.userId === at).done = true',
      'this.todos.forEach((old, position) => { old.rank = position })',
      'for (const old of this.todos) if (!old.done) return old',
      'return this.todos.every(({ form }) => form.valid)',
      'this.todos.forEach((old) => history.replace(old.path))',
      "return this.todos.reduce((text, old) => text + old.title, '')",
    ],
    'keeps the result': ['this.archive = this.sorted'],
    'edits the result': ['this.sorted.push(1)'],
    'compares, watches or hands on': ['return this.sorted === this.todos'],
    'hands it to code': ['api.save(this.todos)', 'api.save(this.$state)', 'save.call(null, this)'],
    'gets the array from where': ['this.todos = window.initialTodos'],
  }
  describe.each(Object.entries(stopping))('%s', (reason, codes) => {
    test.each(codes)('with %s', async (code) => {
      expect(await inAction(code)).toContain(`store.js:4 ${reason}`)
    })
  })

  test('may reach the array under a key that it is given', async () => {
    expect(await inAction('this[todo].splice(at, 1)')).toMatch(/^store\.js:4 (edits|depends)/)
  })

  test('is named for relying on the order, before an earlier use that is only unknown', async () => {
    const code = store('send() { api.save(this.todos) },\ncut() { this.todos.pop() }')
    expect(await verdict({ 'store.js': code })).toBe('store.js:5 depends on the order')
  })
})

test.each([
  ['a package', '', 'fixed'],
  ['a plugin of the app', 'export default () => ({ provide: { api } })', 'gets the array from'],
])('a reply from %s', async (_, plugin, expected) => {
  const code = store('async load() { this.todos = await useNuxtApp().$api.list() }')
  expect(await verdict({ 'store.js': code, 'plugins/api.js': plugin })).toContain(expected)
})

describe('another file', () => {
  const list = (script: string) => `<script setup>
const props = defineProps(['rows'])
${script}
</script>
<template><p v-for="row in rows">{{ row }}</p></template>`
  const withList = view('<TodoList :rows="store.sorted" />', "import TodoList from './List.vue'")

  test.each<[string, Files]>([
    ['shows the result', { 'App.vue': view('<p v-for="t in store.sorted">{{ t }}</p>') }],
    ['hands the result to a child that shows it', { 'App.vue': withList, 'List.vue': list('') }],
    ['has types in its template', { 'App.vue': view('{{ (store.sorted as Todo[]).length }}') }],
    ['has an array of the same name', { 'other.js': 'export const pop = (x) => x.todos.pop()' }],
    ['is broken, and has no way to the store', { 'broken.js': 'store.todos[' }],
    ['is a test', { 'store.spec.js': `${IMPORT}\nuseTodos().todos.pop()` }],
    ['is ignored by git', { '.gitignore': 'Old.vue', 'Old.vue': BY_INDEX }],
    ['quotes the store in Markdown', { 'guide.md': `\`\`\`vue\n${BY_INDEX}\n\`\`\`` }],
  ])('leaves the fix alone if it %s', async (_, files) => {
    expect(await verdict(files)).toBe('fixed')
  })

  const UNREADABLE = 'may use it in code that cannot be read'
  test.each<[string, Files]>([
    ['App.vue:6 shows the same array', { 'App.vue': view('<p v-for="t in store.todos" />') }],
    ['App.vue:6 hands it to code', { 'App.vue': view('<draggable :list="store.sorted" />') }],
    ['App.vue:6 hands it to code', { 'App.vue': view('<slot :rows="store.sorted" />') }],
    ['App.vue:6 edits the result', { 'App.vue': view('<input v-model="store.sorted[0]" />') }],
    ['App.vue:4 keeps the result', { 'App.vue': view('', 'const { sorted } = store') }],
    [
      'List.vue:3 keeps the result',
      { 'App.vue': withList, 'List.vue': list('const cut = () => props.rows.pop()') },
    ],
    [
      `App.vue:2 ${UNREADABLE}`,
      { 'App.vue': view('p {{ store.todos[0] }}').replace('<template', '$& lang="pug"') },
    ],
    [`App.vue:2 ${UNREADABLE}`, { 'App.vue': view('', 'useTodos(') }],
    [`list.md:2 ${UNREADABLE}`, { 'list.md': BY_INDEX }],
    [
      `view.js:1 ${UNREADABLE}`,
      {
        'view.js': `${IMPORT}\nexport default { setup: useTodos, template: '<p>{{ todos }}</p>' }`,
      },
    ],
    [
      'view.js:2 hands it to code',
      { 'view.js': `${IMPORT}\ncreateApp({ setup: () => ({ store: useTodos() }) }).mount('#app')` },
    ],
    [
      'View.vue:3 depends on the order',
      {
        'View.vue': `<script>\n${IMPORT}
export default { computed: mapState(useTodos, { rows: 'todos' }), methods: { cut() { this.rows.pop() } } }
</script>`,
      },
    ],
    [
      'cut.js:1 depends on the order',
      {
        'cut.js': 'export const cut = (rows) => rows.pop()',
        'App.vue': view('<p @click="cut(store.todos)" />', "import { cut } from './cut.js'"),
      },
    ],
    [
      'cut.js:2 depends on the order',
      {
        'index.js': "export { useTodos as useList } from './store.js'",
        'cut.js': "import * as stores from './index.js'\nstores.useList().todos.pop()",
      },
    ],
    [
      'cut.js:1 depends on the order',
      { 'nuxt.config.js': '', 'cut.js': 'export const cut = () => useTodos().todos.pop()' },
    ],
    [
      'cut.js:1 depends on the order',
      { 'store.js': store().replace('export ', ''), 'cut.js': 'useTodos().todos.pop()' },
    ],
    ['all.js:1 hands it to code', { 'all.js': "export default import.meta.glob('./*.js')" }],
  ])('stops the fix: %s (%#)', async (reason, files) => {
    expect(await verdict(files)).toContain(reason)
  })

  test('counts in a linked folder', async () => {
    const files = { 'app/store.js': store(), 'common/App.vue': BY_INDEX.replace('./', '@/') }
    await withProject(files, (root) => {
      expect(verdictAt(join(root, 'app'), store())).toBe('fixed')
      symlinkSync('../common', join(root, 'app/common'))
      expect(verdictAt(join(root, 'app'), store())).toContain('App.vue:6 depends on the order')
    })
  })

  test('counts at once when it has changed, however many files there are', async () => {
    const others = Array.from({ length: 100 }, (_, n) => [`other${n}.js`, 'export {}'])
    const files = { ...Object.fromEntries(others), 'store.js': store(), 'App.vue': view('') }
    await withProject(files, (root) => {
      expect(verdictAt(root, store(), 'first.js')).toBe('fixed')
      writeFileSync(join(root, 'App.vue'), BY_INDEX)
      expect(verdictAt(root, store())).toBe('App.vue:6 depends on the order')
    })
  })

  test('is passed over if it is a large video segment', async () => {
    expect(await verdict({ 'clip.ts': `G@\0${IMPORT}`.padEnd(600_000) })).toBe('fixed')
    expect(await verdict({ 'code.ts': IMPORT.padEnd(600_000) })).toContain(UNREADABLE)
  })
})

describe('on Vue 2', () => {
  const on = (range: string, files: Files) =>
    verdict({ 'package.json': `{ "dependencies": { "vue": "${range}" } }`, ...files })

  test('`.sync` writes', async () => {
    const files = { 'App.vue': view('<Stepper :value.sync="store.sorted[0]" />') }
    expect(await on('^2.7.0', files)).toContain('App.vue:6 edits the result')
  })

  test('`v-if` sees the variable of `v-for`', async () => {
    const files = {
      'store.js': store('', 'grid: [[]]').replace('state.todos', 'state.grid[0]'),
      'App.vue': view('<p v-for="row in store.grid" v-if="row[0]" />'),
    }
    expect(await on('^2.7.0', files)).toBe('App.vue:6 depends on the order')
    expect(await on('^3.5.0', files)).toBe('fixed')
  })

  test('a write to an index is not tracked', async () => {
    const files = { 'store.js': store('act(todo) { this.todos[this.todos.indexOf(todo)] = 1 }') }
    expect(await on('^2.7.0', files)).toContain('store.js:4 changes the array where Vue does not')
    expect(await on('^3.5.0', files)).toBe('fixed')
  })

  test("a catalog's version is the installed one", async () => {
    const files = {
      'store.js': store('act(todo) { this.todos[this.todos.indexOf(todo)] = 1 }'),
      'node_modules/vue/package.json': '{ "version": "2.7.16" }',
    }
    expect(await on('catalog:', files)).toContain('where Vue does not notice')
  })
})

test.each(['todos: [1, 2] as [number, number]', 'todos: <[number, ...number[]]>[1, 2]'])(
  'a copy of a tuple has another type: %s',
  async (state) => {
    const files = { 'store.ts': store('', state) }
    expect(await verdict(files, 'store.ts')).toMatch(/^store\.ts:\d types it as a tuple/)
  },
)

test('a library may keep an array that the getter gave it before the sort', async () => {
  const code = store().replace('state.todos.sort', 'pager(state.todos) && state.todos.sort')
  expect(await verdict({ 'store.js': code })).toContain('store.js:3 hands it to code')
})

test("a helper's argument is copied only where it is always an array", async () => {
  const withHelper = (body: string, state: string) => ({
    'store.js': store('', state).replace(/state\.todos.*\)/, 'order(state.todos)') + body,
  })
  const guarded = '\nconst order = (rows) => (rows ? rows.sort() : [])'
  expect(await verdict(withHelper(guarded, 'todos: []'))).toBe('fixed')
  expect(await verdict(withHelper(guarded, 'todos: null'))).toContain('no longer sees this change')
})

test('getters that no file is seen to load may be loaded by a convention', async () => {
  const getters = 'const getters = { sorted: (state) => state.todos.sort() }'
  expect(await verdict({ 'store.js': getters })).toBe('fixed')
  expect(await verdict({ 'store.js': `export ${getters}` })).toContain('gets the array from where')
})

test('a host that shows only the script of a component, as oxlint does, gets no fix there', async () => {
  const isFixed = (path: string) =>
    withProject({}, (root) => {
      const config = [{ files: ['**/*.vue'] }, preset]
      return 'fix' in createLinter(root, 10).verify(store(), config, join(root, path))[0]
    })
  expect([await isFixed('store.js'), await isFixed('Store.vue')]).toEqual([true, false])
})

test('a proof gives up past its bound', async () => {
  const load = (_, n: number) => `async load${n}() { this.todos = (await fetch('/')).data }`
  const withActions = (length: number) => ({
    'store.js': store(Array.from({ length }, load).join()),
  })
  expect(await verdict(withActions(100))).toBe('fixed')
  expect(await verdict(withActions(6000))).toContain('leads to more code than is searched')
})
