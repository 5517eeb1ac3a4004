// A call for each row of the tables. `@` stands for the row's function, and the variables are those
// of `DATA` in compare.ts. The first arrow function with parameters is taken for the callback.

/** Spreads `{ 'a b': call }` into `{ a: [call], b: [call] }`. */
function byName(groups: Record<string, string | string[]>) {
  return Object.fromEntries(
    Object.entries(groups).flatMap(([names, calls]) =>
      names.split(' ').map((name) => [name, [calls].flat()]),
    ),
  )
}

export const array = byName({
  'sort toSorted': 'rows.@((left, right) => left.id - right.id)',
  'reverse toReversed pop shift slice values entries keys join toString toLocaleString': 'rows.@()',
  'fill push unshift includes indexOf lastIndexOf at': 'rows.@(1)',
  'copyWithin splice toSpliced': 'rows.@(0, 1)',
  concat: ['rows.@([1])', '[].@(rows)', '[].@(grid)', '[].@(record)'],
  with: 'rows.@(2, 1)',
  flat: ['grid.@()', '[grid].@()', '[grid].@(2)'],
  'filter find findLast forEach every some findIndex findLastIndex':
    'rows.@((row, index, all) => row.id)',
  'map flatMap': ['rows.@((row, index, all) => row.tags)', 'grid.@((row) => [...row])'],
  'reduce reduceRight': [
    'rows.@((best, row, index, all) => row)',
    'rows.@((kept, row) => [...kept, row], [])',
  ],
})

export const typedArray = byName({
  'sort toSorted reverse toReversed slice subarray values entries keys join toString toLocaleString':
    'bytes.@()',
  'fill includes indexOf lastIndexOf at': 'bytes.@(1)',
  'copyWithin with': 'bytes.@(0, 1)',
  set: 'bytes.@([9])',
  'filter find findLast forEach every some findIndex findLastIndex map':
    'bytes.@((byte, index, all) => byte)',
  'reduce reduceRight': 'bytes.@((sum, byte, index, all) => sum + byte, 0)',
})

export const string = byName({
  'split match endsWith startsWith localeCompare': "text.@(',')",
  matchAll: 'text.@(/a/g)',
  'replace replaceAll': "text.@('a', (found) => found)",
  'charAt charCodeAt padEnd padStart repeat substr substring': 'text.@(1)',
  'normalize toLocaleLowerCase toLocaleUpperCase toLowerCase toUpperCase trim trimEnd trimStart':
    'text.@()',
  toFixed: 'amount.@()',
})

export const map = byName({
  set: "map.@('b', 1)",
  // Vue does not wrap these two, so they throw on a proxy.
  getOrInsert: "vue.toRaw(map).@('b', 1)",
  getOrInsertComputed: "vue.toRaw(map).@('b', (key) => 1)",
  'delete get has': "map.@('a')",
  'clear keys values entries': 'map.@()',
  forEach: 'map.@((value, key, all) => value)',
})

export const set = byName({
  'add has': 'set.@(1)',
  delete: 'set.@([...set][0])',
  'clear keys values entries': 'set.@()',
  forEach: 'set.@((value, key, all) => value)',
})

const parts = (prefix: string) =>
  'FullYear Month Date Hours Minutes Seconds Milliseconds'.replace(/\w+/g, `${prefix}$&`)

export const date = byName({
  [`setTime setYear ${parts('set')} ${parts('setUTC')}`]: ['date.@(date.getHours() - 11)'],
  [`${parts('get')} getDay getTime toISOString toLocaleDateString toLocaleTimeString`]: 'date.@()',
})

export const searchParams = byName({
  'append set': "params.@('a', '3')",
  delete: "params.@('a')",
  sort: 'params.@()',
})

export const store = byName({ $patch: 'state.@({ list: [] })', $reset: 'state.@()' })

export const messaging = byName({ postMessage: ['port.@(list)', 'port.@(rows)', 'port.@(date)'] })

export const globals = byName({
  'Array Array.of': '@(rows, grid)',
  'Array.from': ['@(rows)', '@(set)', '@(map)', '@(rows, (row) => row.tags)'],
  'Array.isArray JSON.stringify Boolean Number String': '@(rows)',
  'Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array':
    'new @(bytes)',
  'BigInt64Array BigUint64Array': 'new @(list.map(BigInt))',
  Map: ['new @(map)', 'new @(pairs)'],
  WeakMap: 'new @([[rows, record]]).get(rows)',
  Set: 'new @(rows)',
  WeakSet: 'new @(rows)',
  URLSearchParams: 'new @(params)',
  Date: 'new @(date)',
  Promise: 'new @((resolve) => resolve(rows))',
  'Map.groupBy Object.groupBy': '@(rows, (row) => row.id)',
  'Object.assign': ['@(record, { c: 1 })', '@({}, record)', '@({}, record, { a: { id: 0 } })'],
  'Object.defineProperty Reflect.defineProperty': "@(record, 'c', { value: 1, enumerable: true })",
  'Object.defineProperties': '@(record, { c: { value: 1, enumerable: true } })',
  'Object.setPrototypeOf Reflect.setPrototypeOf': '@(record, null)',
  'Object.freeze Object.seal Object.preventExtensions Reflect.preventExtensions': '@(list)',
  'Object.is': '@(record, record)',
  'Object.keys Object.values Object.entries': '@(record)',
  'Object.create': ['@(record)', '@(record).a'],
  'Object.fromEntries': ['@(pairs)', '@(map)'],
  'Reflect.set': "@(record, 'c', 1)",
  'Reflect.deleteProperty Reflect.get': "@(record, 'a')",
  'JSON.parse': '@(JSON.stringify(rows))',
  structuredClone: ['@(list)', '@(rows)', '@(date)', '@(bytes)', '@(map)'],
  'defu defu.defu': ['@(record, { c: 1 })', '@({}, record)'],
  'klona.klona': '@(rows)',
  deepmerge: ['@(record, { a: { id: 0 } })', '@({}, record)'],
})

const lodashAndToolkit = {
  fill: '@(rows, 0)',
  pullAt: '@(rows, [0])',
  'remove dropWhile': '@(rows, (row) => row.id === 2)',
  merge: ['@(record, { c: 1 })', '@(record, { a: { id: 0 } })', '@({}, record)'],
  mergeWith: '@(record, { a: { id: 0 } }, () => undefined)',
  clone: ['@(rows)', '@(record)'],
  'cloneDeep compact initial shuffle tail uniq head last sample identity': '@(rows)',
  'pick omit': "@(record, ['b'])",
  'pickBy omitBy mapKeys': '@(record, (value) => value.id - 1)',
  mapValues: ['@(record, (value) => value.tags)', '@(record, (value) => ({ ...value }))'],
  'drop dropRight sampleSize take takeRight chunk without': '@(rows, 1)',
  'difference union xor': '@(rows, [])',
  intersection: '@(rows, rows)',
  'unionBy xorBy': '@(rows, [], (row) => row.id)',
  differenceBy: '@(rows, [], Boolean)',
  'differenceWith unionWith': '@(rows, [], Object.is)',
  intersectionBy: '@(rows, rows, Boolean)',
  intersectionWith: '@(rows, rows, Object.is)',
  uniqWith: '@(rows, (left, right) => left.id === right.id)',
  dropRightWhile: '@(rows, (row) => !row.id)',
  zip: '@(rows, rows)',
  'takeWhile takeRightWhile uniqBy maxBy minBy partition groupBy keyBy countBy sumBy meanBy':
    '@(rows, (row) => row.id)',
  flatMap: '@(grid, (row) => row)',
  flatten: ['@(grid)', '@([grid])'],
  flattenDeep: '@([grid])',
  'memoize once': '@(() => rows)()',
}

export const esToolkit = byName({
  ...lodashAndToolkit,
  pull: '@(list, [1])',
  sortBy: '@(rows, [(row) => row.id])',
  orderBy: "@(rows, [(row) => row.id], ['asc'])",
  toMerged: ['@(record, { a: { id: 0 } })', '@({}, record)'],
})

export const lodash = byName({
  ...lodashAndToolkit,
  times: '@(1, () => rows[0])',
  transform: '@(rows, (ids, row) => ids.push(row.id), [])',
  pull: '@(list, 1)',
  'pullAll pullAllBy pullAllWith': '@(list, [1])',
  'reverse first nth slice toArray values castArray concat': '@(rows)',
  'assign assignIn assignWith assignInWith extend extendWith defaults': [
    '@(record, { c: 1 })',
    '@({}, record)',
  ],
  defaultsDeep: ['@(record, { a: { c: 1 } })', '@({}, record)'],
  'set setWith': ["@(record, 'c', 1)", "@(record, 'a.id', 0)", "@(record, ['a', 'id'], 0)"],
  'update updateWith': ["@(record, 'c', () => 1)", "@(record, 'a.id', () => 0)"],
  unset: ["@(record, 'b')", "@(record, 'a.id')"],
  bindAll: "@(object, 'run')",
  mixin: '@(object, { stop() {} })',
  get: ["@(record, 'a.tags')", "@({}, 'a', rows)"],
  defaultTo: ['@(rows, [])', '@(undefined, rows)'],
  tap: '@(rows, (all) => all)',
  'each forEach forEachRight every some findIndex find findLast filter':
    '@(rows, (row, index, all) => row.id)',
  'sortBy orderBy reject': '@(rows, (row) => row.id - 1)',
  'forIn forOwn': '@(record, (value, key, all) => value.id)',
  'entries toPairs': '@(record)',
  fromPairs: '@(pairs)',
  map: ['@(rows, (row, index, all) => row.tags)', "@(rows, 'tags')"],
  reduce: ['@(rows, (best, row) => row)', '@(rows, (kept, row) => [...kept, row], [])'],
})

export const chains = byName({
  'lodash lodash.chain': [
    '@(list).sort().value()',
    '@(rows).reverse().value()',
    '@(rows).filter((row) => row.id).value()',
    '@(rows).slice().reverse().value()',
  ],
})

export const ramda = byName({
  clone: '@(rows)',
  prop: "@('a', record)",
  path: "@(['a', 'tags'], record)",
  propOr: "@({}, 'a', record)",
  pathOr: "@([], ['a', 'tags'], record)",
  defaultTo: '@([], rows)',
  mergeDeepRight: ['@(record, { c: 1 })', '@({}, record)'],
})

export const remeda = byName({
  clone: '@(rows)',
  prop: "@(record, 'a')",
  defaultTo: '@(rows, [])',
  mergeDeep: ['@(record, { c: 1 })', '@({}, record)'],
  forEach: '@(rows, (row, index, all) => row.id)',
})

export const vue = byName({
  'ref shallowRef': ['@(rows)', '@([...rows])'],
  'reactive shallowReactive': ['@(record)', '@({ rows })'],
  computed: '@(() => rows)',
  toRef: ["@(record, 'a')", '@(() => rows)', '@(rows)'],
  toRefs: '@(vue.reactive(record))',
  unref: ['@(rows)', '@(vue.ref(rows))'],
  toValue: ['@(() => rows)', '@(vue.ref(rows))'],
  'toRaw markRaw readonly isProxy isReactive': '@(rows)',
  defineComponent: '@({ rows })',
  'h createVNode': "@('p', null, text)",
})

export const vueuse = byName({
  'computedEager eagerComputed': '@(() => rows)',
  'computedWithControl controlledComputed': '@(() => text, () => rows)',
  'computedAsync asyncComputed': '@(() => rows, rows)',
  reactiveComputed: '@(() => ({ rows })).rows',
  'useStorage useStorageAsync useLocalStorage useSessionStorage': "@('key', rows)",
  useAsyncState: '@(async () => [], rows, { immediate: false }).state',
  'refAutoReset refDebounced refThrottled useDebounce useThrottle get useArrayUnique':
    '@(vue.ref(rows))',
  refDefault: ['@(vue.ref(rows), [])', '@(vue.ref(), rows)'],
  reactivePick: "@(record, 'a').a",
  toReactive: '@(vue.ref(record)).a',
  set: ["@(vue.toRef(record, 'a'), 1)", '@(vue.ref(rows), 1)', "@(record, 'c', 1)"],
  useSorted: ['@(rows, (left, right) => left.id - right.id)', '@(list, { dirty: true })'],
  'useArrayFilter useArrayFind': '@(rows, (row) => row.id)',
  useCloned: '@(rows).cloned',
  'createGlobalState createSharedComposable': '@(() => rows)()',
})

export const pinia = byName({
  defineStore: "@('other', { state: () => ({ rows }) })().rows",
  storeToRefs: '@(state).rows',
  skipHydrate: '@(rows)',
})
