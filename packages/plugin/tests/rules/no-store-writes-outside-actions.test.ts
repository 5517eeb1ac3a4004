import { describe, expect, test } from 'vitest'
import { MAJORS, withRules } from '../support/rules.ts'
import { component, getter, script } from '../support/samples.ts'
import { withProject } from '../support/scratch.ts'

const RULE = 'no-store-writes-outside-actions'

const setup = (code) => component('<p />', code)
/** `body` starts on line 10. */
const handler = (body, below = '') => setup(`function onClick(event) {\n${body}\n}\n${below}`)
const optionsApi = (template, options) =>
  `<template>${template}</template>\n<script>\n${script(`export default { ${options} }`)}</script>`

/** Each row has a text with an `@@` in it, what is wrong there, what is underlined, and a harmless twin. */
const PAIRS = [
  ['an assignment', handler('@@'), 'shop.count = 1', 'shop.count', 'event.count = shop.count'],
  ['an update', handler('@@'), 'shop.count++', 'shop.count++', 'shop.bump()'],
  ['delete', handler('delete @@.name'), 'shop.user', 'delete shop.user.name', '({ ...shop.user })'],
  ['an array method', handler('@@.push(4)'), 'shop.list', 'push', '[...shop.list]'],
  ['a Map', handler('@@.set(1, 2)'), 'shop.byId', 'set', 'new Map(shop.byId)'],
  ['Object.assign', handler('Object.assign(@@)'), 'shop.user, event', 'assign', '{}, shop.user'],
  ['$state', handler('@@'), 'shop.$state = {}', 'shop.$state', 'event.saved = shop.$state'],
  ['$patch', handler('shop.@@(() => {})'), '$patch', '$patch', '$subscribe'],
  [
    '$patch with a function, once',
    handler('@@'),
    'shop.$patch((state) => { state.count++ })',
    '$patch',
    'shop.bump()',
  ],
  ['$reset', handler('shop.@@()'), '$reset', '$reset', '$dispose'],
  ['a destructuring target', handler('[@@] = event'), 'shop.count', 'shop.count', 'event.count'],
  [
    'the target of a loop',
    handler('for (@@ of event) {}'),
    'shop.count',
    'shop.count',
    'event.count',
  ],
  [
    'an alias',
    handler('const user = @@\nuser.name = 1'),
    'shop.user',
    'user.name',
    '{ ...shop.user }',
  ],
  [
    'a destructured member',
    handler('let { user } = shop\n@@ = 1'),
    'user.name',
    'user.name',
    'user',
  ],
  [
    'a row of a shallow copy',
    handler('for (const row of @@) row.id = 2'),
    '[...shop.rows]',
    'row.id',
    'JSON.parse(JSON.stringify(shop.rows))',
  ],
  [
    'a row that was found',
    handler('const row = shop.rows.find(event)\n@@'),
    'row.id = 2',
    'row.id',
    'event.id = row.id',
  ],
  [
    'a callback, once',
    handler('@@.forEach((row) => { row.id = 2 })'),
    'shop.rows',
    'row.id',
    'shop.rows.map((row) => ({ ...row }))',
  ],
  [
    'a helper',
    handler('clear(@@)', 'function clear(list) { list.length = 0 }'),
    'shop.list',
    'clear',
    '[...shop.list]',
  ],
  [
    'a helper that finds the store, once',
    handler('reset()', 'function reset() { @@ }'),
    'shop.count = 0',
    'shop.count',
    'shop.bump()',
  ],
  [
    'lodash',
    handler('remove(@@, event)', "import { remove } from 'lodash'"),
    'shop.rows',
    'remove',
    'shop.rows.slice()',
  ],
  [
    'code after await',
    setup('async function load() { const list = await fetch("/")\n@@ }'),
    'shop.list = list',
    'shop.list',
    'list.sort()',
  ],
  [
    'a promise callback',
    handler('fetch("/").then((list) => { @@ })'),
    'shop.list = list',
    'shop.list',
    'list.sort()',
  ],
  ['a timer', handler('setTimeout(() => { @@ })'), 'shop.count = 0', 'shop.count', 'shop.bump()'],
  [
    'a catch block',
    handler('try { event() } catch { @@ }'),
    'shop.count = 0',
    'shop.count',
    'shop.bump()',
  ],
  ['the top of a setup', setup('@@'), 'shop.count = 1', 'shop.count', 'shop.bump()'],
  [
    'a watcher',
    setup('watch(() => shop.list, () => { @@ })'),
    'shop.count = 0',
    'shop.count',
    'shop.bump()',
  ],
  [
    'the value given to a watcher',
    setup('watch(() => @@, (list) => { list.sort() })'),
    'shop.list',
    'sort',
    '[...shop.list]',
  ],
  ['a hook', setup('onMounted(() => { @@ })'), 'shop.list.sort()', 'sort', 'shop.order()'],
  [
    'the setter of a computed',
    setup('const n = computed({ get: () => shop.count, set(value) { @@ } })'),
    'shop.count = value',
    'shop.count',
    'shop.bump(value)',
  ],
  [
    'storeToRefs',
    setup('const { count } = @@\nconst add = () => count.value++'),
    'storeToRefs(shop)',
    'count.value++',
    '{ count: ref(shop.count) }',
  ],
  [
    'a ref seeded from the store',
    setup('const user = ref(shop.user)\nconst edit = () => { @@ = {} }'),
    'user.value.name',
    'user.value.name',
    'user.value',
  ],
  [
    'a composable',
    script('export function useCounter() { const shop = useShop()\nreturn { add: () => @@ } }'),
    'shop.count++',
    'shop.count++',
    'shop.bump()',
  ],
  [
    'a class',
    script('export class Till { shop = useShop()\nring() { @@ } }'),
    'this.shop.count++',
    'this.shop.count++',
    'this.shop.bump()',
  ],
  ['v-on', component('<button @click="@@" />'), 'shop.count++', 'shop.count++', 'shop.bump()'],
  [
    'v-on with a function',
    component('<button @click="() => @@" />'),
    'shop.list.pop()',
    'pop',
    'shop.list.at(-1)',
  ],
  [
    'v-on that names a method',
    component('<button @click="@@" />'),
    'shop.$reset',
    '$reset',
    'shop.bump',
  ],
  [
    'v-on through storeToRefs',
    component('<button @click="@@ = 1" />', 'const { count } = storeToRefs(shop), own = ref(0)'),
    'count',
    'count',
    'own',
  ],
  [
    'v-on with a row of v-for',
    component(
      '<button v-for="row in @@" @click="row.id++" />',
      'const own = reactive([{ id: 1 }])',
    ),
    'shop.rows',
    'row.id++',
    'own',
  ],
  [
    'v-on that hands a row to a method',
    component(
      '<button v-for="row in shop.rows" @click="mark(@@)" />',
      'function mark(row) { row.id = 0 }',
    ),
    'row',
    'mark',
    '{ ...row }',
  ],
  [
    'v-on that names a handler, once',
    component('<button @click="add" />', 'function add() { @@ }'),
    'shop.count++',
    'shop.count++',
    'shop.bump()',
  ],
  [
    'v-model',
    component('<input v-model="@@.name" />', 'const draft = reactive({ ...shop.user })'),
    'shop.user',
    'shop.user.name',
    'draft',
  ],
  [
    'v-model with an argument',
    component(
      '<Dial v-model:level.number="@@" />',
      'const { count } = storeToRefs(shop), own = ref(shop.count)',
    ),
    'count',
    'count',
    'own',
  ],
  [
    'v-model on a computed with a setter, once',
    component(
      '<input v-model="n" />',
      'const n = computed({ get: () => shop.count, set(value) { @@ } })',
    ),
    'shop.count = value',
    'shop.count',
    'shop.bump(value)',
  ],
  [
    'mapWritableState in a method',
    optionsApi(
      '<p />',
      "data: () => ({ own: 0 }), computed: { ...mapWritableState(useShop, ['count']) }, methods: { add() { this.@@ = 1 } }",
    ),
    'count',
    'this.count',
    'own',
  ],
  [
    'mapWritableState in v-model',
    optionsApi(
      '<input v-model="@@" />',
      "data: () => ({ own: 0 }), computed: mapWritableState(useShop, { amount: 'count' })",
    ),
    'amount',
    'amount',
    'own',
  ],
  [
    'a hook of the Options API',
    optionsApi('<p />', 'setup: () => ({ shop: useShop() }), mounted() { @@ }'),
    'this.shop.count = 1',
    'this.shop.count',
    'this.shop.bump()',
  ],
  [
    "another store's action",
    script(
      "defineStore('till', { state: () => ({ count: 0 }), actions: { ring() { @@.count++ } } })",
    ),
    'useShop()',
    'useShop().count++',
    'this',
  ],
  [
    "another setup store's action",
    script(
      "defineStore('till', () => { const shop = useShop(), own = ref(0)\nfunction ring() { @@++ }\nreturn { own, ring } })",
    ),
    'shop.count',
    'shop.count++',
    'own.value',
  ],
  [
    'a store that cannot be found',
    "import { useCartStore, useCart } from 'elsewhere'\nexport function empty() { @@().items = [] }",
    'useCartStore',
    'useCartStore().items',
    'useCart',
  ],
]

describe.each(MAJORS)('ESLint %i', (major) => {
  const { lint, underlined } = withRules(RULE, major)

  describe('messages', () => {
    test('a write', () => {
      expect(lint(handler('shop.count = 1'))).toEqual([
        {
          rule: RULE,
          messageId: 'writes',
          message:
            '`shop.count` is store state, and is changed here outside of its store. Move the write to an action.',
          range: '10:1-10:11',
          text: 'shop.count',
          suggestions: [],
        },
      ])
    })

    test('a helper', () => {
      expect(
        lint(handler('clear(shop.list)', 'const clear = (list) => list.splice(0)')),
      ).toMatchObject([
        {
          messageId: 'writesViaCall',
          message:
            '`clear` changes `list` at App.vue:12, which is store state (`list` of the store `shop`), outside of its store. Give it a copy, or call it from an action.',
          range: '10:1-10:6',
        },
      ])
    })

    test('v-model', () => {
      expect(lint(component('<input v-model="shop.count" />'))).toMatchObject([
        {
          messageId: 'model',
          message:
            '`v-model` writes to `shop.count`, which is store state. Bind a computed whose setter calls an action.',
          range: '2:17-2:27',
        },
      ])
    })

    test('$patch', () => {
      expect(lint(handler('shop.$patch({ count: 1 })'))).toMatchObject([
        {
          messageId: 'patches',
          message: '`$patch()` changes the state of `shop` from outside. Call it in an action.',
          range: '10:6-10:12',
        },
      ])
    })

    test('braces in the code stay text', () => {
      expect(lint(handler("shop.user['{{state}}'] = 1"))).toMatchObject([
        { message: expect.stringContaining("`shop.user['{{state}}']` is store state") },
      ])
    })
  })

  test.each(PAIRS)('%s', (_, code, wrong, text, harmless) => {
    expect(underlined(code.replace('@@', () => wrong))).toEqual([text])
    expect(underlined(code.replace('@@', () => harmless))).toEqual([])
  })

  describe("a store's own actions", () => {
    const withAction = (action, below = '') =>
      script(
        `const useTill = defineStore('till', { state: () => ({ sum: 0, log: [] }), actions: { ${action} } })\n${below}`,
      )

    test.each([
      [
        '$patch and $reset',
        withAction('ring() { this.$reset(); this.$patch((state) => state.sum++) }'),
      ],
      ['a later callback', withAction('async ring() { await 0; setTimeout(() => this.sum++) }')],
      ['a helper', withAction('ring() { note(this.log) }', 'function note(log) { log.push(1) }')],
      ['its own use function', withAction('ring() { useTill().sum++ }')],
      ['a function that stands apart', withAction('ring', 'function ring() { this.sum++ }')],
      [
        'an argument',
        withAction(
          'note(log) { log.push(1) }',
          'export const add = () => useTill().note(useTill().log)',
        ),
      ],
      [
        'a setup store',
        script(
          "const useTill = defineStore('till', () => { const sum = ref(0)\nconst add = () => sum.value++\nreturn { sum, ring: () => add() } })\nuseTill().ring()",
        ),
      ],
    ])('may write through %s', (_, code) => {
      expect(lint(code)).toEqual([])
    })
  })

  test('Vuex has its own strict mode', () => {
    const code =
      "import { useStore } from 'vuex'\nexport function add() { useStore().state.count++ }"
    expect(lint(code)).toEqual([])
  })

  test('a store and a helper in other files', async () => {
    const files = {
      'shop.js': getter(''),
      'lists.js': 'export function clear(list) {\n  list.length = 0\n}',
    }
    const code = `import { useShop } from './shop.js'
import { clear } from './lists.js'
export function empty() { useShop().bump(); clear([...useShop().list]); clear(useShop().list) }`
    expect(await withProject(files, (root) => lint(code, { root }))).toMatchObject([
      { range: '3:73-3:78', message: expect.stringContaining('at lists.js:2') },
    ])
  })

  test.each([
    ['no-array-mutations-on-state', getter('return state.list.sort()')],
    ['no-state-writes-in-getters', getter('return useShop().count++')],
    ['no-store-mutations-in-render', component('{{ shop.list.sort() }}')],
    ['no-store-mutations-in-render', setup('const next = computed(() => shop.count++)')],
    ['no-store-mutations-in-render', component('{{ next() }}', 'const next = () => shop.count++')],
  ])('leaves to %s what that reports (%#)', (other, code) => {
    expect(withRules([RULE, other], major).lint(code)).toMatchObject([{ rule: other }])
  })

  test('a helper that rendering uses is still reported where a handler calls it', () => {
    const code = component(
      '{{ rank(shop.list) }}',
      'const rank = (list) => list.sort()\nconst onClick = () => rank(shop.rows)',
    )
    expect(lint(code)).toMatchObject([{ range: '10:23-10:27' }])
  })

  describe('options', () => {
    const code = component(
      '<input v-model="shop.user.name" @blur="shop.count = 0" />',
      `function restore() { shop.$reset(); shop.$patch((state) => { state.count = 1 }) }
const clear = (list) => list.splice(0)
onMounted(() => clear(shop.list))`,
    )
    const all = ['shop.user.name', 'shop.count', '$reset', '$patch', 'clear']

    test.each([
      [undefined, []],
      [{ allow: [], allowPatch: false, allowVModel: false }, []],
      [{ allowVModel: true }, ['shop.user.name']],
      [{ allowPatch: true }, ['$reset', '$patch']],
      [{ allow: ['clear'] }, ['clear']],
      [{ allow: ['restore'] }, ['$reset', '$patch']],
    ])('%j accepts %j', (options, accepted) => {
      expect(underlined(code, { options })).toEqual(all.filter((text) => !accepted.includes(text)))
    })

    test('allow covers the callbacks inside a named function', () => {
      const later = handler('setTimeout(() => shop.count++)')
      expect(underlined(later)).toEqual(['shop.count++'])
      expect(underlined(later, { options: { allow: ['onClick'] } })).toEqual([])
    })
  })
})
