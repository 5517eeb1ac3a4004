// @vitest-environment happy-dom
// Holds each row with an effect against the real function, called while a computed runs.
import { createRequire } from 'node:module'
import * as colada from '@pinia/colada'
import * as tanstack from '@tanstack/vue-query'
import * as vueuse from '@vueuse/core'
import * as integrations from '@vueuse/integrations/useFuse'
import axios from 'axios'
import ky from 'ky'
import mitt from 'mitt'
import * as ofetch from 'ofetch'
import { createPinia } from 'pinia'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import * as vue from 'vue'
import * as i18n from 'vue-i18n'
import * as router from 'vue-router'
import * as vuex from 'vuex'
import { signatures } from '../src/libraries/packages.ts'
import { withRules } from './support/rules.ts'

const require = createRequire(import.meta.url)
const { ApolloClient, ApolloLink, InMemoryCache, gql } = require('@apollo/client/core')
const apollo = await import('@vue/apollo-composable')

/** Each namespace of rows, with its package and how that is imported. */
const PACKAGES = {
  apollo: [apollo, "* as apollo from '@vue/apollo-composable'"],
  axios: [axios, "axios from 'axios'"],
  i18n: [i18n, "* as i18n from 'vue-i18n'"],
  integrations: [integrations, "* as integrations from '@vueuse/integrations/useFuse'"],
  ky: [ky, "ky from 'ky'"],
  mitt: [mitt, "mitt from 'mitt'"],
  ofetch: [ofetch, "* as ofetch from 'ofetch'"],
  query: [colada, "* as query from '@pinia/colada'"],
  router: [router, "* as router from 'vue-router'"],
  tanstack: [tanstack, "* as tanstack from '@tanstack/vue-query'"],
  vue: [vue, "* as vue from 'vue'"],
  vueuse: [vueuse, "* as vueuse from '@vueuse/core'"],
  vuex: [vuex, "* as vuex from 'vuex'"],
} as const

const ADDRESS = "'http://localhost/items'"
const WATCHED = 'source, () => {}'
const QUERY = "{ key: ['a'], queryKey: ['a'], query: load, queryFn: load, getNextPageParam() {} }"

/** The arguments of a row, by the first pattern that fits its name. */
const ARGUMENTS: [RegExp, string][] = [
  [/^apollo\.useSubscription/, "gql('subscription { items }')"],
  [/^apollo/, "gql('query { items }')"],
  [/useQueries/, `{ queries: [${QUERY}] }`],
  [/Query$|useMutation$/, QUERY],
  [/^(axios|ky|ofetch|fetch|navigator|location|WebSocket|EventSource)/, ADDRESS],
  [/^history\.\w+State/, "null, '', '/next'"],
  [/^dispatchEvent/, "new Event('ping')"],
  [/Storage\.|inject|provide|useTemplateRef/i, "'draft', () => 'value'"],
  [/^addEventListener|useMediaQuery/, "'ping', () => {}"],
  [/^setInterval|^vue\.(on|watch.)|^router\.on|Eager|eagerComputed|Fn$/, '() => {}'],
  [/useFuse/, "'a', ['a']"],
  [/useOffsetPagination/, '{ page: source, total: 9 }'],
  [/useCycleList/, '[1, 2]'],
  [/useVirtualList/, '[1, 2], { itemHeight: 1 }'],
  [/useParentElement/, 'vue.ref(document.body)'],
  [/syncRef/, 'source, vue.ref()'],
  [/[wW]atch|whenever|[cC]ontrol|useCached|RefHistory/, WATCHED],
]

function callOf(row: string) {
  if (row.endsWith('=')) return `${row.replace('*', 'draft').slice(0, -1)} = ${ADDRESS}`
  const [, args = ''] = ARGUMENTS.find(([pattern]) => pattern.test(row)) ?? []
  return `${/^[A-Z]/.test(row) ? 'new ' : ''}${row}(${args})`
}

const rows = Object.entries(signatures).filter(([, { effect }]) => effect)
const isOfNuxt = (row: string) => /^(nuxt|\$fetch)/.test(row)

/** What rows give, and what components are given. The part before `;` runs in set-up. */
const MADE = [
  ['request', `const api = axios.create(); api.get(${ADDRESS})`],
  ['request', `const api = ky.create().extend({}); api.post(${ADDRESS})`],
  ['request', `const api = ofetch.ofetch.create({}); api(${ADDRESS})`],
  ['request', `const api = ofetch.$fetch.create({}); api.raw(${ADDRESS})`],
  ['emit', "const bus = mitt(); bus.on('*', hear); bus.emit('ping')"],
  ['emit', "const bus = vueuse.useEventBus('a'); bus.on(hear); bus.emit('ping')"],
  ['subscription', "document.addEventListener('ping', () => {})"],
  ...["push('/a')", "replace('/a')", 'go(1)', 'back()', 'forward()'].map((call) => [
    'navigation',
    `const pages = router.useRouter(); pages.${call}`,
  ]),
  [
    'navigation',
    "const pages = router.createRouter(ROUTES); pages.beforeEach(moved); pages.push('/a')",
  ],
]

let seen: Set<string>
const note = (kind: string, result?: unknown) =>
  function () {
    seen.add(kind)
    return result
  }

// Nothing leaves the process: each way out only tells that it was taken.
beforeEach(() => {
  seen = new Set()
  const request = note('request', new Promise(() => {}))
  const socket = note('subscription', { close() {}, addEventListener() {} })
  vi.stubGlobal('fetch', request)
  vi.spyOn(navigator, 'sendBeacon').mockImplementation(request)
  axios.defaults.adapter = request
  for (const name of ['setInterval', 'WebSocket', 'EventSource']) vi.stubGlobal(name, socket)
  for (const target of [window, document])
    vi.spyOn(target, 'addEventListener').mockImplementation(socket)
  vi.spyOn(window, 'dispatchEvent').mockImplementation(note('emit'))
  for (const name of ['pushState', 'replaceState', 'back', 'forward', 'go'])
    vi.spyOn(history, name).mockImplementation(note('navigation'))
  for (const name of ['assign', 'reload', 'replace'])
    vi.spyOn(location, name).mockImplementation(note('navigation'))
  vi.spyOn(location, 'href', 'set').mockImplementation(note('navigation'))
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (const storage of [localStorage, sessionStorage]) storage.setItem('draft', 'old')
})

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

/** The kinds of effect that the call has, below a `RouterView` and all the plugins. */
async function effectsOf(setup: string, call: string) {
  const scope = {
    ...Object.fromEntries(Object.entries(PACKAGES).map(([name, [exports]]) => [name, exports])),
    gql,
    source: vue.ref([1]),
    load: () => new Promise(() => {}),
    hear: note('emit'),
    moved: note('navigation', false),
    ROUTES: { history: router.createMemoryHistory(), routes: [{ path: '/a', component: {} }] },
  }
  const prepare = new Function(...Object.keys(scope), `${setup}\nreturn () => ${call}`)
  const pages = router.createRouter({ history: router.createWebHistory(), routes: [] })
  let action: () => unknown
  let inSetUp: unknown
  const Page = {
    setup() {
      action = prepare(...Object.values(scope))
      const instance = vue.getCurrentInstance()
      const record = pages.currentRoute.value.matched[0]
      const started = () => {
        const { effects, cleanups } = instance.scope
        const hooks = Object.values(instance).filter(Array.isArray).flat()
        return [...effects, ...cleanups, ...hooks, ...record.leaveGuards].length
      }
      const before = started()
      seen.clear()
      inSetUp = outcomeOf(action)
      if (started() > before) seen.add('subscription')
      return () => null
    },
  }
  pages.addRoute({ path: '/:all(.*)*', component: Page })
  await pages.push('/')
  const client = new ApolloClient({
    cache: new InMemoryCache(),
    link: ApolloLink.empty(),
    devtools: { enabled: false },
  })
  const app = vue
    .createApp(router.RouterView)
    .provide('draft', 1)
    .provide(apollo.DefaultApolloClient, client)
  const plugins = [
    pages,
    createPinia(),
    colada.PiniaColada,
    tanstack.VueQueryPlugin,
    vuex.createStore({}),
  ]
  for (const plugin of [...plugins, i18n.createI18n({ legacy: false })]) app.use(plugin)
  app.mount(document.createElement('div'))
  await vi.waitFor(() => new Promise((resolve) => setTimeout(resolve)))

  const kinds = new Set(seen)
  if ([localStorage, sessionStorage].some((storage) => storage.getItem('draft') !== 'old'))
    kinds.add('storage')
  if (vue.computed(() => outcomeOf(action)).value !== inSetUp) kinds.add('context')
  app.unmount()
  return kinds
}

/** Whether it throws, warns or gives nothing. */
function outcomeOf(action: () => unknown) {
  vi.mocked(console.warn).mockClear()
  try {
    const result = action()
    return `${vi.mocked(console.warn).mock.calls.length} ${result === null || typeof result}`
  } catch {
    return 'throws'
  }
}

const { lint } = withRules('no-effects-while-deriving')

function expectReport(kind: string, setup: string, call: string) {
  const imports = Object.values(PACKAGES).map(([, clause]) => `import ${clause}`)
  const code = `${imports.join('\n')}\n${setup}\nexport const shown = vue.computed(() => ${call})`
  expect(lint(code)).toHaveLength(1)
  expect(lint(code, { options: { ignoreKinds: [kind] } })).toEqual([])
}

test.for([
  ...rows.flatMap(([row, { effect }]) => (isOfNuxt(row) ? [] : [[effect, callOf(row)]])),
  ...MADE,
])('%s: %s', async ([kind, code]) => {
  const statements = code.split('; ')
  const call = statements.pop()
  const setup = statements.join('\n')
  expect(await effectsOf(setup, call)).toContain(kind)
  expectReport(kind, setup, call)
})

test.for(rows.filter(([row]) => isOfNuxt(row)))("Nuxt's %s, only linted", ([row, { effect }]) => {
  expectReport(effect, '', `${row.replace('nuxt.', '')}('/items')`)
})

test.for(['vue.computed(() => 1)', 'vueuse.useToggle()', "localStorage.getItem('draft')"])(
  '%s has no effect',
  async (call) => {
    expect(await effectsOf('', call)).toEqual(new Set())
  },
)
