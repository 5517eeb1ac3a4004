// The rows that need a component, or a platform that the tests do not have.
import { byName } from './calls.ts'

/** Turns the code of an array into an expression that changes it, or into one that does not. */
type Use = (array: string) => string

/** The files of a case. `!kind fix` marks the line that is reported if the array is changed. */
export type Sample = (use: Use) => string

const SHOP = `--- shop.js
import { defineStore } from 'pinia'
export const useShop = defineStore('shop', {
  state: () => ({ list: [3, 1, 2], rows: [{ tags: [3, 1, 2] }] }),
  actions: { all() { return this.list } },
})`

const VUEX_STORE = `--- store.js
import * as vuex from 'vuex'
const part = () => ({
  namespaced: true,
  state: () => ({ list: [3, 1, 2] }),
  getters: { all: (state) => state.list },
  mutations: { order: (state) => state.list.sort(), look: (state) => state.list.length },
  actions: { order: ({ commit }) => commit('order'), look: ({ commit }) => commit('look') },
})
export default vuex.createStore({ ...part(), modules: { cart: part() } })`

const IMPORTS = `import * as pinia from 'pinia'
import * as vue from 'vue'
import * as vuex from 'vuex'
import * as vueuse from '@vueuse/core'
import * as query from '@tanstack/vue-query'`

const COLADA = `import * as colada from '@pinia/colada'
const list = vue.shallowRef([3, 1, 2]).value
const options = { key: ['a'], query: async () => [], enabled: false }`

const ROUTER = `${VUEX_STORE}
--- router.js
import { createMemoryHistory, createRouter } from 'vue-router'
export const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/', component: {} }] })
router.currentRoute.value = router.resolve('/?ids=3&ids=1')`

const optionsApi = (store: string, options: string, shown: string, marker = 'fix') => `${store}
--- App.vue
<template><p>{{ ${shown} }}</p></template> <!-- !render ${marker} -->
<script>
${IMPORTS}
${store === SHOP ? "import { useShop } from './shop.js'" : "import './store.js'"}
export default { ${options} }
</script>`

const scriptSetup = (script: string, store = SHOP) => `${store}
--- App.vue
<script setup>
${IMPORTS}
${store === SHOP ? "import { useShop } from './shop.js'\nconst shop = useShop()" : "import './store.js'"}
${script}
</script>
<template><p>{{ shown }}</p></template>`

/** A computed reads `array`, which `setup` has made. */
const reading =
  (setup: string, array: string, marker = 'derive fix', store?: string): Sample =>
  (use) =>
    scriptSetup(`${setup}\nconst shown = vue.computed(() => ${use(array)}) // !${marker}`, store)

/** The row's own callback reads `array`, in the place of `#`. */
const deriving =
  (call: string, array: string, marker = 'render fix'): Sample =>
  (use) =>
    scriptSetup(`const shown = ${call.replace('#', use(array))} // !${marker}`)

const mapping =
  (store: string, helper: string, array: string, marker?: string): Sample =>
  (use) =>
    optionsApi(store, helper, use(array), marker)

export const changes = (use: Use) => !use('').includes('slice')

/** A computed calls a function that writes, or only names it. */
const calling =
  (setup: string, name: string): Sample =>
  (use) =>
    scriptSetup(`${setup}
const shown = vue.computed(() => ${changes(use) ? `${name}()` : `typeof ${name}`}) // !derive nofix`)

/** On the server, only a watcher that is `immediate` calls its getter. */
const watching = (library: string) =>
  deriving(
    `void ${library}.@(() => #, () => {}, { immediate: true, count: 1 })`,
    'shop.list',
    'render nofix',
  )

export const IN_COMPONENT: Record<string, Record<string, Sample[]>> = {
  pinia: byName({
    'mapState mapGetters mapWritableState': mapping(
      SHOP,
      "computed: pinia.@(useShop, { items: 'list' })",
      'items',
    ),
    mapStores: mapping(SHOP, 'computed: pinia.@(useShop)', 'shopStore.list'),
    mapActions: mapping(SHOP, "methods: pinia.@(useShop, ['all'])", 'all()'),
  }),
  vue: byName({
    watch: watching('vue'),
    inject: reading("const items = vue.@('items', shop.list)", 'items', 'derive nofix'),
  }),
  vueuse: byName({
    'watchArray watchAtMost watchDebounced watchDeep watchIgnorable watchImmediate watchOnce watchPausable watchThrottled watchTriggerable watchWithFilter whenever debouncedWatch ignorableWatch pausableWatch throttledWatch':
      watching('vueuse'),
    'useArrayEvery useArraySome useArrayFindIndex useArrayFilter useArrayFind useArrayFindLast useArrayMap':
      deriving('vueuse.@(shop.rows, (row) => #[0])', 'row.tags', 'render nofix'),
    useArrayReduce: deriving('vueuse.@(shop.rows, (sum) => sum + #[0], 0)', 'shop.list'),
    computedInject: deriving("vueuse.@('items', (items) => #, shop.list)", 'items', 'derive nofix'),
    injectLocal: reading(
      "vueuse.provideLocal('items', shop.list)\nconst items = vueuse.@('items')",
      'items',
      'derive nofix',
    ),
    createInjectionState: ['provideCart', 'useCart'].map((name) =>
      reading(
        `const [provideCart, useCart] = vueuse.@(() => ({ items: vue.ref([3, 1, 2]) }))
provideCart()
const { items } = ${name}()`,
        'items.value',
        'derive nofix',
      ),
    ),
    'useRefHistory useManualRefHistory useDebouncedRefHistory useThrottledRefHistory': reading(
      'const { undoStack } = vueuse.@(vue.ref(0))\nundoStack.value = vue.reactive([3, 1, 2])',
      'undoStack.value',
      'derive nofix',
    ),
    useUrlSearchParams: reading(
      "const params = vueuse.@('history', { initialValue: { ids: [3, 1, 2] } })",
      'params.ids',
      'derive nofix',
    ),
    useFetch: ['', '.get().json()'].map((steps) =>
      reading(
        `const { data } = vueuse.@('', { immediate: false, initialData: [3, 1, 2] })${steps}`,
        'data.value',
        'derive nofix',
      ),
    ),
    useVModel: reading("const items = vueuse.@(shop, 'list')", 'items.value', 'render nofix'),
    useToggle: calling('const [, toggle] = vueuse.@()', 'toggle'),
    useCounter: calling('const { count, inc } = vueuse.@(shop.list[0])', 'inc'),
  }),
  vuex: byName({
    createStore: reading(
      "import store from './store.js'",
      'store.state.list',
      'render fix',
      VUEX_STORE,
    ),
    Store: reading(
      "import store from './store.js'",
      'store.state.list',
      'render fix',
      VUEX_STORE.replace('vuex.createStore', 'new vuex.@'),
    ),
    useStore: reading('const store = vuex.@()', 'store.state.cart.list', 'render fix', VUEX_STORE),
    mapState: ["['list']", "'cart', ['list']"].map((names) =>
      mapping(VUEX_STORE, `computed: vuex.@(${names})`, 'list'),
    ),
    mapGetters: ["['all']", "'cart', ['all']"].map((names) =>
      mapping(VUEX_STORE, `computed: vuex.@(${names})`, 'all'),
    ),
    'mapMutations mapActions': (use: Use) =>
      optionsApi(
        VUEX_STORE,
        "methods: vuex.@('cart', ['order', 'look'])",
        changes(use) ? 'void order()' : 'void look()',
        'nofix',
      ),
    createNamespacedHelpers: mapping(
      VUEX_STORE,
      "computed: vuex.@('cart').mapState(['list'])",
      'list',
      'nofix',
    ),
  }),
  router: byName({
    useRoute: reading(
      "import { @ } from 'vue-router'\nconst route = @()",
      'route.query.ids',
      'derive nofix',
      ROUTER,
    ),
    useRouter: reading(
      "import { @ } from 'vue-router'\nconst router = @()",
      'router.currentRoute.value.query.ids',
      'derive nofix',
      ROUTER,
    ),
  }),
  queries: byName({
    useQuery: reading(
      `${COLADA}\nconst { data } = colada.@({ ...options, initialData: () => list })`,
      'data.value',
      'derive nofix',
    ),
    useInfiniteQuery: reading(
      `${COLADA}\nconst { data } = colada.@({ ...options, getNextPageParam() {}, initialData: () => ({ pages: list, pageParams: [] }) })`,
      'data.value.pages',
      'derive nofix',
    ),
    defineQuery: reading(
      `${COLADA}\nconst { data } = colada.@({ ...options, initialData: () => list })()`,
      'data.value',
      'derive nofix',
    ),
  }),
  // Without `shallow`, Vue ignores a write to the data.
  tanstack: byName({
    useQueries: reading(
      "const all = query.@({ queries: [{ queryKey: ['a'], enabled: false, initialData: vue.shallowRef([3, 1, 2]).value }] })",
      'all.value[0].data',
      'derive nofix',
    ),
    useQuery: reading(
      "const { data } = query.@({ queryKey: ['a'], enabled: false, shallow: true, initialData: [3, 1, 2] })",
      'data.value',
      'derive nofix',
    ),
    useInfiniteQuery: reading(
      "const { data } = query.@({ queryKey: ['a'], enabled: false, shallow: true, getNextPageParam() {}, initialData: { pages: [3, 1, 2], pageParams: [] } })",
      'data.value.pages',
      'derive nofix',
    ),
  }),
}

const inComputed =
  (setup: string, array: string): Sample =>
  (use) =>
    `--- App.vue\n<script setup>\n${setup}\nconst shown = computed(() => ${use(array)})\n</script>`

/** A getter hands state to `call`, in the place of `#`, or else a deep copy of it. */
const handing =
  (call: string): Sample =>
  (use) =>
    `defineStore('shop', { state: () => ({ form: { a: 1 } }), getters: { subject(state) {
${call.replace('#', changes(use) ? 'state.form' : 'JSON.parse(JSON.stringify(state.form))')}
} } })`

/** Cloning the result is harmless, where cloning a result that we do not know is not. */
const storing: Sample = (use) =>
  `defineStore('shop', { state: () => ({ saved: ${changes(use) ? 'load' : '@'}('key') }), getters: {
subject: (state) => structuredClone(state.saved) } })`

const inClass =
  (field: string, body: (use: Use) => string): Sample =>
  (use) => `${VUEX_STORE}
--- App.vue
<script lang="ts">
import { Component, Vue } from 'vue-property-decorator'
import * as decorators from 'vuex-class'
const cart = decorators.namespace('cart')
@Component
export default class App extends Vue {
  ${field}
  get shown() { return ${body(use)} }
}
</script>`

/** Rows that only a browser, Nuxt, a parent component or an absent package can run. */
export const CANNOT_RUN: Record<string, Record<string, Sample[]>> = {
  global: byName({
    postMessage: handing('@(#)'),
    'history.pushState history.replaceState': handing("@(#, '')"),
    'Worker BroadcastChannel': handing("const target = new @('name')\ntarget.postMessage(#)"),
    SharedWorker: handing("new @('name').port.postMessage(#)"),
    'localStorage.getItem sessionStorage.getItem ImageData': storing,
  }),
  vue: byName({
    defineProps: inComputed("const props = @(['items'])", 'props.items'),
    withDefaults: inComputed("const props = @(defineProps(['items']), {})", 'props.items'),
    defineModel: inComputed('const items = @()', 'items.value'),
    useModel: inComputed("const items = @(defineProps(['items']), 'items')", 'items.value'),
    useAttrs: inComputed('const attrs = @()', 'attrs.items'),
  }),
  nuxt: byName({
    useState: inComputed("const items = @('items', () => [3, 1, 2])", 'items.value'),
    createUseFetch: inComputed(
      "const useApi = @({})\nconst { data } = useApi('items')",
      'data.value',
    ),
    useCookie: inComputed("const items = @('items')", 'items.value'),
    'useFetch useLazyFetch useAsyncData useLazyAsyncData useNuxtData': inComputed(
      "const { data } = await @('items')",
      'data.value',
    ),
  }),
  queries: byName({
    useAsyncQuery: inComputed('const { data } = await @(ITEMS)', 'data.value.items'),
  }),
  frappe: byName({
    'createResource createListResource getCachedResource useCall': inComputed(
      "import { @ } from 'frappe-ui'\nconst items = @({})",
      'items.data',
    ),
    createDocumentResource: inComputed(
      "import { @ } from 'frappe-ui'\nconst order = @({})",
      'order.doc.items',
    ),
  }),
  'vuex-class': byName({
    State: inClass("@decorators.@('list') items", (use) => use('this.items')),
    Getter: inClass('@decorators.@ all', (use) => use('this.all')),
    'Mutation Action': inClass('@decorators.@ order\n@decorators.@ look', (use) =>
      changes(use) ? 'this.order()' : 'this.look()',
    ),
    namespace: inClass('@cart.State list', (use) => use('this.list')),
  }),
}
