// The packages that we know by name. No installed package is ever read.
import type { Signature, Signatures } from '../domain/runtime.ts'
import { OUTSIDE, type Value } from '../domain/values.ts'
import { NAMESPACE } from '../syntax/declarations.ts'
import { lodash } from './lodash.ts'
import { nuxt } from './nuxt.ts'
import { pinia } from './pinia.ts'
import { apollo, frappe, queries, tanstack } from './queries.ts'
import { createLibrary, qualify, standardSignatures } from './registry.ts'
import { router } from './router.ts'
import { vue } from './vue.ts'
import { vueuse } from './vueuse.ts'
import { vuex, vuexClass } from './vuex.ts'

const signatures: Signatures = {
  ...standardSignatures,
  ...qualify('pinia', pinia),
  ...qualify('vue', vue),
  ...qualify('vueuse', vueuse),
  ...qualify('vuex', vuex),
  ...qualify('vuex-class', vuexClass),
  ...qualify('nuxt', nuxt),
  ...qualify('router', router),
  ...qualify('apollo', apollo),
  ...qualify('tanstack', tanstack),
  ...qualify('query', queries),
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
  // These hand out no state. Naming them saves looking for them.
  [/^(?:vue-i18n|vuetify|quasar|element-plus|naive-ui|lodash\/fp.*|node:.*)$/, 'other'],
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
const AUTO_IMPORTED = ['vue', 'pinia', 'nuxt', 'vueuse', 'router', 'query', 'apollo']
const NAMESPACES = new Set(PACKAGES.map(([, namespace]) => namespace))

/** A global of JavaScript, or a function that Nuxt and unplugin-auto-import supply. */
export function knownGlobal(name: string): Value | undefined {
  if (NEVER_AUTO_IMPORTED.has(name) || NAMESPACES.has(name)) return undefined
  return library(name) ?? AUTO_IMPORTED.map((from) => library(`${from}.${name}`)).find(Boolean)
}
