// The packages that we know by name. No installed package is ever read.
import { rows } from '../builtins/selectors.ts'
import type { Signature, Signatures } from '../domain/runtime.ts'
import { OUTSIDE, type Value } from '../domain/values.ts'
import { NAMESPACE } from '../syntax/declarations.ts'
import {
  EMIT,
  NUXT_EFFECTS,
  PLATFORM_EFFECTS,
  ROUTER_EFFECTS,
  TANSTACK_EFFECTS,
  VUEUSE_EFFECTS,
  VUE_EFFECTS,
  clients,
  i18n,
  integrations,
  objectWith,
  opaque,
  withEffects,
} from './effects.ts'
import { lodash } from './lodash.ts'
import { nuxt } from './nuxt.ts'
import { pinia } from './pinia.ts'
import { qualify } from './qualify.ts'
import { apollo, frappe, queries, tanstack } from './queries.ts'
import { createLibrary, standardSignatures } from './registry.ts'
import { createRouter, router } from './router.ts'
import { vue } from './vue.ts'
import { vueuse } from './vueuse.ts'
import { vuex, vuexClass } from './vuex.ts'

export const signatures: Signatures = {
  ...withEffects(standardSignatures, PLATFORM_EFFECTS),
  ...clients,
  ...qualify('i18n', i18n),
  'vue.defineEmits': opaque(undefined, () => EMIT),
  'vueuse.useEventBus': opaque(undefined, objectWith('emit', 'emit')),
  ...qualify('integrations', integrations),
  ...qualify('pinia', pinia),
  ...qualify('vue', withEffects(vue, VUE_EFFECTS)),
  ...qualify('vueuse', withEffects(vueuse, VUEUSE_EFFECTS)),
  ...qualify('vuex', withEffects(vuex, { context: 'useStore' })),
  ...qualify('vuex-class', vuexClass),
  ...qualify('nuxt', withEffects(nuxt, NUXT_EFFECTS)),
  // Nuxt's fall back on the app, and need no component.
  ...qualify('nuxt', router),
  ...qualify('router', withEffects(router, ROUTER_EFFECTS)),
  ...rows('router router.createRouter', createRouter),
  ...qualify(
    'apollo',
    withEffects(apollo, { subscription: 'useQuery useLazyQuery useSubscription' }),
  ),
  ...qualify('tanstack', withEffects(tanstack, TANSTACK_EFFECTS)),
  ...qualify('query', withEffects(queries, { subscription: 'useQuery useInfiniteQuery' })),
  ...qualify('frappe', frappe),
}
const library = createLibrary(signatures)

/** The rows that pass a test, under the last part of their names. */
function rowsWhere(test: (row: Signature) => boolean): ReadonlyMap<string | undefined, Signature> {
  const found = Object.entries(signatures).filter(([, row]) => test(row))
  return new Map(found.map(([name, row]) => [name.split('.').at(-1), row]))
}

export const DERIVERS = rowsWhere(({ derives }) => derives !== undefined)
export const CLONERS = rowsWhere(({ clones }) => clones !== undefined)
export const ELEMENT_MAKERS = rowsWhere(({ renders }) => renders === true)

/** The library that a specifier means. A group names the one function of a deep import. */
const PACKAGES: readonly (readonly [specifier: RegExp, library: string])[] = [
  [/^(?:vue|vue-demi|@vue\/(?:composition-api|reactivity|runtime-core|runtime-dom))$/, 'vue'],
  [/^@nuxtjs\/composition-api$/, 'vue'],
  [/^pinia$/, 'pinia'],
  [/^vuex$/, 'vuex'],
  [/^(?:s-)?vuex-class$/, 'vuex-class'],
  [/^vue-router(?:\/composables)?$/, 'router'],
  [/^(?:@tanstack\/)?vue-query$/, 'tanstack'],
  [/^@pinia\/colada$/, 'query'],
  [/^@vue\/apollo-composable$/, 'apollo'],
  [/^frappe-ui$/, 'frappe'],
  [/^@vueuse\/(?:core|shared)$/, 'vueuse'],
  [
    /^(?:lodash|lodash-es|lodash-unified|es-toolkit\/compat)(?:[/.](?!fp\b)(\w+)(?:\.js)?)?$/,
    'lodash',
  ],
  [/^es-toolkit(?:\/\w+)?$/, 'es-toolkit'],
  [/^immutable$/, 'immutable'],
  [/^ramda$/, 'ramda'],
  [/^remeda$/, 'remeda'],
  [/^klona(?:\/\w+)?$/, 'klona'],
  [/^deepmerge$/, 'deepmerge'],
  [/^defu$/, 'defu'],
  [/^@vueuse\/integrations(?:\/\w+)?$/, 'integrations'],
  [/^vue-i18n$/, 'i18n'],
  [/^(?:@nextcloud\/)?axios$/, 'axios'],
  [/^ky$/, 'ky'],
  [/^ofetch$/, 'ofetch'],
  [/^mitt$/, 'mitt'],
  // These hand out no state. Naming them saves looking for them.
  [/^(?:vuetify|quasar|element-plus|naive-ui|lodash\/fp.*|node:.*)$/, 'other'],
  [/^(?:axios|date-fns|dayjs|dompurify|luxon|marked|moment|pluralize|uuid|zod)(?:\/.*)?$/, 'other'],
]

/** Most specifiers are paths, or go through an alias. */
const PATH = /^(?:[.~#/]|@\/)/

/** `lodash.clonedeep` has no capitals. */
const LODASH_NAMES = new Map(Object.keys(lodash).map((name) => [name.toLowerCase(), name]))

export function packageExport(specifier: string, name: string): Value | undefined {
  const row = PATH.test(specifier) ? undefined : PACKAGES.find((it) => it[0].test(specifier))
  if (!row) return undefined
  const single = row[0].exec(specifier)?.[1]
  const isWhole = name === 'default' || name === NAMESPACE
  const member = isWhole ? single && (LODASH_NAMES.get(single.toLowerCase()) ?? single) : name
  return library(member ? `${row[1]}.${member}` : row[1]) ?? OUTSIDE
}

/** Too common to be taken for the library's without an import. */
const NEVER_AUTO_IMPORTED = new Set(['get', 'set', 'del', 'delete'])
const AUTO_IMPORTED = ['vue', 'pinia', 'nuxt', 'vueuse', 'router', 'query', 'apollo', 'i18n']
/** Many apps put axios on `window`. */
const NAMESPACES = new Set(PACKAGES.map(([, name]) => name).filter((name) => name !== 'axios'))

/** A global of JavaScript, or a function that Nuxt and unplugin-auto-import supply. */
export function knownGlobal(name: string): Value | undefined {
  if (NEVER_AUTO_IMPORTED.has(name) || NAMESPACES.has(name)) return undefined
  return library(name) ?? AUTO_IMPORTED.map((from) => library(`${from}.${name}`)).find(Boolean)
}
