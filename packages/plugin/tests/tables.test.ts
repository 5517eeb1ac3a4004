// Holds each row of the tables against the real function: what it changes, and what it shares.
import * as Immutable from 'immutable'
import _ from 'lodash'
import { describe, expect, test } from 'vitest'
import { isProxy, reactive } from 'vue'
import {
  TYPED_ARRAYS,
  arrayMethods,
  iteratorMethods,
  stringMethods,
  typedArrayMethods,
} from '../src/builtins/array.ts'
import { mapMethods, searchParamsMethods, setMethods } from '../src/builtins/collections.ts'
import { dateMethods } from '../src/builtins/date.ts'
import { messagingMethods } from '../src/builtins/globals.ts'
import { standardSignatures } from '../src/libraries/registry.ts'
import { esToolkit, lodash } from '../src/libraries/lodash.ts'
import { UNWRAPPING } from '../src/libraries/lodash-chain.ts'
import { immutable } from '../src/libraries/immutable.ts'
import { nuxt } from '../src/libraries/nuxt.ts'
import { frappe, queries, tanstack } from '../src/libraries/queries.ts'
import { ramda } from '../src/libraries/ramda.ts'
import { remeda } from '../src/libraries/remeda.ts'
import { router } from '../src/libraries/router.ts'
import { storeMethods } from '../src/libraries/store-roots.ts'
import { pinia } from '../src/libraries/pinia.ts'
import { vue } from '../src/libraries/vue.ts'
import { vueuse } from '../src/libraries/vueuse.ts'
import { vuex, vuexClass } from '../src/libraries/vuex.ts'
import { parseCases, ruleOfMarker } from './support/case-files.ts'
import { judge } from './support/judge.ts'
import { lintFiles } from './support/lint.ts'
import { withRules } from './support/rules.ts'
import { withProject } from './support/scratch.ts'
import { changesStateOnVue2 } from './support/vue2.ts'
import * as calls from './tables/calls.ts'
import { compare } from './tables/compare.ts'
import { CANNOT_RUN, IN_COMPONENT } from './tables/components.ts'
import { FORMS_OF_VUE_2, IN_VUE_2 } from './tables/vue2.ts'

const keys = Object.keys
const after = (prefix) => (name) => prefix + name
const itself = after('')

const LIBRARY_ROW = /^(lodash|es-toolkit|immutable|ramda|remeda)\b/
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
  ['Iterator', keys(iteratorMethods), calls.iterator, itself],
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
  ['immutable', keys(immutable), calls.immutable, after('immutable.')],
  ['vuex', keys(vuex), {}, itself],
  ['vuex-class', keys(vuexClass), {}, itself],
  ['nuxt', keys(nuxt), {}, itself],
  ['router', keys(router), {}, itself],
  ['queries', keys(queries), {}, itself],
  ['tanstack', keys(tanstack), {}, itself],
  ['frappe', keys(frappe), {}, itself],
]

/** Rows that older versions of Node lack. */
const RECENT = {
  'Map getOrInsert': Map.prototype.getOrInsert,
  'Map getOrInsertComputed': Map.prototype.getOrInsertComputed,
  'global Float16Array': globalThis.Float16Array,
  'global Float16Array.from': globalThis.Float16Array,
  'global Float16Array.of': globalThis.Float16Array,
  'global Iterator.from': globalThis.Iterator,
  'global Map.groupBy': Map.groupBy,
  'global Object.groupBy': Object.groupBy,
  ...Object.fromEntries([
    ...keys(setMethods).map((name) => [`Set ${name}`, Set.prototype[name]]),
    ...keys(iteratorMethods).map((name) => [`Iterator ${name}`, [].values()[name]]),
  ]),
}

const { lint } = withRules(Object.values(ruleOfMarker))
const inPlace = (array) => `${array}.sort()`
const onCopy = (array) => `${array}.slice().sort()`
/** An `@` before a word is a decorator, or the scope of a package. */
const caseOf = (name, text) => parseCases(`=== ${name}\n${text.replace(/@(?!\w)/g, name)}`)[0]
const reportsOn = ({ files }) =>
  withProject(files, async (root) =>
    lintFiles(root, files).filter(({ rule }) => rule !== ruleOfMarker.effect),
  )
const MARKERS = / (?:\/\/|<!--) !.*/g

describe.each(TABLES)('%s', (table, rows, samples, spell) => {
  const inComponent = IN_COMPONENT[table] ?? {}
  const cannotRun = CANNOT_RUN[table] ?? {}

  test('each row has a sample, and each sample a row', () => {
    const covered = new Set(
      [samples, inComponent, cannotRun, table === 'vue' ? IN_VUE_2 : {}].flatMap((group) =>
        keys(group),
      ),
    )
    expect([...covered].sort()).toEqual([...rows].sort())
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

  for (const [name, components] of Object.entries(inComponent)) {
    const faultsOf = (files) => judge(caseOf(name, files))
    for (const component of components) {
      test(`${name} in a component leads to state`, async () => {
        expect(await faultsOf(component(inPlace))).toEqual([])
      })
      test(`${name} in a component has a harmless use`, async () => {
        expect(await faultsOf(component(onCopy).replace(MARKERS, ''))).toEqual([])
      })
    }
  }

  for (const [name, programs] of Object.entries(cannotRun)) {
    test.each(programs)(`${name}, only linted`, async (program) => {
      expect(await reportsOn(caseOf(name, program(inPlace)))).toHaveLength(1)
      expect(await reportsOn(caseOf(name, program(onCopy)))).toEqual([])
    })
  }
})

describe('on Vue 2', () => {
  const samples = Object.entries({ ...IN_VUE_2, ...FORMS_OF_VUE_2 }).flatMap(([name, programs]) =>
    programs.flatMap((program, index) => [
      [`${name} ${index + 1} changes state`, program(inPlace).replaceAll('@', name), 1],
      [`${name} ${index + 1} has a harmless use`, program(onCopy).replaceAll('@', name), 0],
    ]),
  )

  test.for(samples)('%s', ([, code, reports]) => {
    expect(changesStateOnVue2(code)).toBe(reports > 0)
    expect(lint(code, { settings: { vueVersion: 2 } })).toHaveLength(reports)
  })
})

test('an implicit lodash chain ends where the real one does', () => {
  const changing = keys(arrayMethods).filter((name) => arrayMethods[name].mutates)
  const ending = [...new Set([...keys(lodash), ...changing])].filter(
    (name) => name in _.prototype && !(_([{}])[name](() => 1) instanceof _),
  )
  expect([...UNWRAPPING].sort()).toEqual(ending.sort())
})

const storeOf = (value, getter) =>
  `defineStore('data', { state: () => ({ value: ${value} }), getters: { subject: ({ value }) => ${getter} } })`

test.each(keys(immutable))('state that is an Immutable %s is no array', (name) => {
  const value = Immutable[name]([
    [2, 2],
    [1, 1],
  ])
  const before = value.toJS()
  reactive({ value }).value.sort()
  expect(value.toJS()).toEqual(before)
  const code = storeOf(`${name}([])`, 'value.sort()')
  expect(lint(`import { ${name} } from 'immutable'\n${code}`)).toEqual([])
  expect(lint(`import { ${name} } from 'other'\n${code}`)).toHaveLength(1)
})

describe('what is never a proxy', () => {
  const VALUES = [
    '/a/g',
    "RegExp('a')",
    "Error('a')",
    "new Blob(['a'])",
    "new File(['a'], 'name')",
    'new DataView(new ArrayBuffer(8))',
    'new ImageData(1, 1)',
    ...'DOMException Error RangeError RegExp SyntaxError TypeError'
      .split(' ')
      .map((name) => `new ${name}('a')`),
    ...`ArrayBuffer Float16Array ${TYPED_ARRAYS}`.split(/\s+/).map((name) => `new ${name}(8)`),
  ]
  const cloning = (value) => lint(storeOf(value, 'structuredClone(value)'), { path: 'store.ts' })

  test.each(['{}', 'load()', 'null as { id: number } | null'])('%s may be one', (value) => {
    expect(cloning(value)).toHaveLength(1)
  })

  test.each(VALUES)('%s', (value) => {
    const type = /[A-Z]\w+/.exec(value)?.[0] ?? 'RegExp'
    if (type in globalThis)
      expect(isProxy(reactive({ value: new Function(`return ${value}`)() }).value)).toBe(false)
    expect(cloning(value)).toEqual([])
    expect(cloning(`null as ${type} | null`)).toEqual([])
  })

  test.each(['new ImageData(1, 1)', 'null as ImageData | null'])('the pixels of %s', (value) => {
    expect(lint(storeOf(value, 'structuredClone(value.data)'), { path: 'store.ts' })).toEqual([])
  })
})
