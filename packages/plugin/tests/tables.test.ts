// Holds each row of the tables against the real function: what it changes, and what it shares.
import { describe, expect, test } from 'vitest'
import { arrayMethods, stringMethods, typedArrayMethods } from '../src/builtins/array.ts'
import { mapMethods, searchParamsMethods, setMethods } from '../src/builtins/collections.ts'
import { dateMethods } from '../src/builtins/date.ts'
import { messagingMethods } from '../src/builtins/globals.ts'
import { standardSignatures } from '../src/libraries/registry.ts'
import { esToolkit, lodash } from '../src/libraries/lodash.ts'
import { ramda } from '../src/libraries/ramda.ts'
import { remeda } from '../src/libraries/remeda.ts'
import { storeMethods } from '../src/libraries/store-roots.ts'
import { pinia } from '../src/libraries/pinia.ts'
import { vue } from '../src/libraries/vue.ts'
import { vueuse } from '../src/libraries/vueuse.ts'
import { parseCases } from './support/case-files.ts'
import { judge } from './support/judge.ts'
import * as calls from './tables/calls.ts'
import { compare } from './tables/compare.ts'

const keys = Object.keys
const after = (prefix) => (name) => prefix + name
const itself = after('')

const LIBRARY_ROW = /^(lodash|es-toolkit|ramda|remeda)\b/
const CHAINS = ['lodash', 'lodash.chain']

/** Each table's name, its rows, their calls, and how a call spells a row. */
const TABLES = [
  ['Array', keys(arrayMethods), calls.array, itself],
  // The table inherits `push` and others that typed arrays lack.
  [
    'typed array',
    keys(typedArrayMethods).filter((name) => name in Uint8Array.prototype),
    calls.typedArray,
    itself,
  ],
  ['String', keys(stringMethods), calls.string, itself],
  ['Map', keys(mapMethods), calls.map, itself],
  ['Set', keys(setMethods), calls.set, itself],
  ['Date', keys(dateMethods), calls.date, itself],
  ['URLSearchParams', keys(searchParamsMethods), calls.searchParams, itself],
  ['store', keys(storeMethods), calls.store, itself],
  ['MessagePort', keys(messagingMethods), calls.messaging, itself],
  [
    'global',
    keys(standardSignatures).filter((name) => !LIBRARY_ROW.test(name)),
    calls.globals,
    itself,
  ],
  ['lodash', keys(lodash), calls.lodash, after('_.')],
  ['chain', CHAINS, calls.chains, (name) => name.replace('lodash', '_')],
  ['es-toolkit', keys(esToolkit), calls.esToolkit, after('toolkit.')],
  ['ramda', keys(ramda), calls.ramda, after('ramda.')],
  ['remeda', keys(remeda), calls.remeda, after('remeda.')],
  ['vue', keys(vue), calls.vue, after('vue.')],
  ['vueuse', keys(vueuse), calls.vueuse, after('vueuse.')],
  ['pinia', keys(pinia), calls.pinia, after('pinia.')],
]

/** Rows that only a browser, Vue 2 or a parent component can run. */
const CANNOT_RUN = {
  global: ['postMessage', 'history.pushState', 'history.replaceState'],
  vue: ['set', 'del', 'delete', 'defineProps', 'withDefaults', 'defineModel', 'inject'],
}

/** Rows that older versions of Node lack. */
const RECENT = {
  'Map getOrInsert': Map.prototype.getOrInsert,
  'Map getOrInsertComputed': Map.prototype.getOrInsertComputed,
  'global Map.groupBy': Map.groupBy,
  'global Object.groupBy': Object.groupBy,
}

const optionsApi = (options, template) =>
  `<template><p>{{ ${template} }}</p></template>\n<script>\nimport * as pinia from 'pinia'\nimport { useShop } from './shop.js'\nexport default { ${options} }\n</script>`
const mapping = (name) => (list) =>
  optionsApi(`computed: pinia.${name}(useShop, { items: 'list' })`, list('items'))

/** Rows that need a component. Each is given a function that wraps the code of an array in a sort. */
const IN_COMPONENT = {
  pinia: {
    mapState: mapping('mapState'),
    mapGetters: mapping('mapGetters'),
    mapWritableState: mapping('mapWritableState'),
    mapStores: (list) => optionsApi('computed: pinia.mapStores(useShop)', list('shopStore.list')),
    mapActions: (list) => optionsApi("methods: pinia.mapActions(useShop, ['all'])", list('all()')),
  },
}

describe.each(TABLES)('%s', (table, rows, samples, spell) => {
  const inComponent = IN_COMPONENT[table] ?? {}

  test('each row has a sample, and each sample a row', () => {
    const covered = [...keys(samples), ...keys(inComponent), ...(CANNOT_RUN[table] ?? [])]
    expect(covered.sort()).toEqual([...rows].sort())
  })

  for (const [name, texts] of Object.entries(samples)) {
    const row = `${table} ${name}`
    for (const call of texts.map((text) => text.replace('@', () => spell(name)))) {
      test.skipIf(row in RECENT && !RECENT[row])(call, () => {
        const { real, reported } = compare(call)
        expect(reported).toEqual(real)
      })
    }
  }

  for (const [name, component] of Object.entries(inComponent)) {
    test.each([
      ['hands out state', (list) => `${list}.sort()`, ' <!-- !render -->'],
      ['is harmless with a copy', (list) => `${list}.slice().sort()`, ''],
    ])(`${name} %s`, async (_, sorted, marker) => {
      const app = component(sorted).replace('</template>', `$&${marker}`)
      const [testCase] = parseCases(`=== ${name}
--- shop.js
import { defineStore } from 'pinia'
export const useShop = defineStore('shop', { state: () => ({ list: [3, 1, 2] }), actions: { all() { return this.list } } })
--- App.vue
${app}`)
      expect(await judge(testCase)).toEqual([])
    })
  }
})
