// A call for each row of the tables. `@` stands for the row's function, and the variables are those
// of `DATA` in compare.ts. The first arrow function with parameters is taken for the callback.

/** Spreads `{ 'a b': call }` into `{ a: [call], b: [call] }`. */
export function byName<Sample>(groups: Record<string, Sample | Sample[]>) {
  const samples: Record<string, Sample[]> = {}
  for (const [names, calls] of Object.entries(groups))
    for (const name of names.split(' '))
      samples[name] = (Object.hasOwn(samples, name) ? samples[name]! : []).concat(calls)
  return samples
}

/** The second argument is the callback's `this`. */
const withThis = [
  'list.@(function () { this.c = 1 }, record)',
  'list.@(function () { this.a.id = 0 }, record)',
  'list.@(function () { this.c = 1 }, {})',
]

export const array = byName({
  'sort toSorted': 'rows.@((left, right) => left.id - right.id)',
  'reverse toReversed pop shift slice values entries keys join toString toLocaleString': 'rows.@()',
  'fill push unshift includes indexOf lastIndexOf at': 'rows.@(1)',
  'copyWithin splice toSpliced': 'rows.@(0, 1)',
  concat: ['rows.@([1])', '[].@(rows)', '[].@(grid)', '[].@(record)'],
  with: 'rows.@(2, 1)',
  flat: ['grid.@()', '[grid].@()', '[grid].@(2)'],
  'filter find findLast forEach every some findIndex findLastIndex': [
    'rows.@((row, index, all) => row.id)',
    ...withThis,
  ],
  'map flatMap': [
    ...withThis,
    'rows.@((row, index, all) => row.tags)',
    'grid.@((row) => [...row])',
  ],
  'reduce reduceRight': [
    'rows.@((best, row, index, all) => row)',
    'rows.@((kept, row) => [...kept, row], [])',
  ],
})

export const iterator = byName({
  next: 'rows.values().@()',
  'take drop': ['rows.values().@(1).toArray()', '[...set.values().@(1)]'],
  toArray: ['rows.values().@()', 'map.values().@().reverse()'],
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
  // Vue does not wrap these, so they throw on a proxy.
  'union symmetricDifference': ['new Set(set).@(new Set())', 'new Set().@(new Set(rows))'],
  difference: 'new Set(set).@(new Set())',
  intersection: 'new Set(set).@(new Set(set))',
  'isSubsetOf isSupersetOf isDisjointFrom': 'new Set(set).@(set)',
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

const OF_NUMBERS =
  'Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float16Array Float32Array Float64Array'

export const globals = byName({
  'Array Array.of': '@(rows, grid)',
  'Array.from': ['@(rows)', '@(set)', '@(map)', '@(rows, (row) => row.tags)'],
  'Iterator.from': ['@(rows).toArray()', '@(set).toArray().reverse()'],
  'Date.now Math.random crypto.randomUUID performance.now': '@()',
  'Date.UTC Math.ceil Math.floor Math.max Math.min Math.round': '@(amount)',
  'Date.parse btoa decodeURIComponent encodeURIComponent parseFloat parseInt': '@(text)',
  atob: '@(btoa(text))',
  'DOMException Error RangeError RegExp SyntaxError TypeError': 'new @(text)',
  Blob: 'new @([bytes])',
  File: "new @([bytes], 'name')",
  ArrayBuffer: 'new @(8)',
  DataView: 'new @(new ArrayBuffer(8))',
  TextEncoder: 'new @().encode(text).sort()',
  URL: ["new @('file:///?b=1&a=2').searchParams.sort()"],
  MessageChannel: ['new @().port1.postMessage(rows)', 'new @().port2.postMessage(text)'],
  'Reflect.apply': ['@(Array.prototype.reverse, rows, [])', '@((row) => row.tags, null, rows)'],
  'Array.isArray JSON.stringify Boolean Number String': '@(rows)',
  'console.assert console.debug console.error console.info console.log console.warn': '@(rows)',
  [OF_NUMBERS]: 'new @(bytes)',
  [OF_NUMBERS.replace(/\w+/g, '$&.from')]: '@(bytes)',
  [OF_NUMBERS.replace(/\w+/g, '$&.of')]: '@(...bytes)',
  'BigInt64Array BigUint64Array': 'new @(list.map(BigInt))',
  'BigInt64Array.from BigUint64Array.from': '@(list.map(BigInt))',
  'BigInt64Array.of BigUint64Array.of': '@(...list.map(BigInt))',
  'Object.hasOwn': "@(record, 'a')",
  'Function Symbol': '@(text)',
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
  range: '@(3)',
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
  flatMapDeep: '@([grid], (part) => part)',
  flatten: ['@(grid)', '@([grid])'],
  flattenDeep: '@([grid])',
  'memoize once': '@(() => rows)()',
}

export const esToolkit = byName({
  ...lodashAndToolkit,
  pull: '@(list, [1])',
  forEachRight: '@(rows, (row, index, all) => row.id)',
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
  'tap thru': '@(rows, (all) => all)',
  'each eachRight forEach forEachRight every some findIndex findLastIndex find findLast filter':
    '@(rows, (row, index, all) => row.id)',
  'sortBy orderBy reject': '@(rows, (row) => row.id - 1)',
  'forIn forInRight forOwn forOwnRight findKey findLastKey':
    '@(record, (value, key, all) => value.id)',
  'entries toPairs': '@(record)',
  fromPairs: '@(pairs)',
  map: ['@(rows, (row, index, all) => row.tags)', "@(rows, 'tags')"],
  'reduce reduceRight': [
    '@(rows, (best, row) => row)',
    '@(rows, (kept, row) => [...kept, row], [])',
  ],
})

const chained = [
  '@(list).sort().value()',
  '@(rows).reverse().value()',
  '@(rows).push(1).value()',
  '@(rows).splice(0, 1).value()',
  '@(rows).filter((row) => row.id).value()',
  '@(rows).slice().reverse().value()',
]

export const chains = byName({
  lodash: [...chained, '@(rows).first()', '@(rows).pop()', '@(rows).defaultTo([])'],
  'lodash.chain': [...chained, '@(rows).first().value()', '@(rows).pop().value()'],
})

export const ramda = byName({
  map: '@((row) => row.tags, rows)',
  'filter find forEach': '@((row) => row.id, rows)',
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
  map: '@(rows, (row, index, all) => row.tags)',
  'filter find forEach': '@(rows, (row, index, all) => row.id)',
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
  shallowReadonly: '@(record).a',
  customRef: '@(() => ({ get: () => [], set() {} }))',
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
  'refDebounced refThrottled debouncedRef throttledRef useDebounce useThrottle': '@(vue.ref(rows))',
  'refAutoReset autoResetRef refManualReset useCached get useArrayUnique': '@(vue.ref(rows))',
  'refWithControl controlledRef': ['@(rows)', '@([...rows])'],
  useCycleList: '@(rows).state',
  useToggle: ["@(vue.toRef(state, 'amount'))()", '@(vue.ref(false))()', '@(false)[1]()'],
  useCounter: '@(amount).inc()',
  reactiveOmit: "@(record, 'b').a",
  toRef: ["@(record, 'a')", '@(() => rows)', '@(rows)'],
  toRefs: '@(vue.reactive(record))',
  useVModel: ["@(record, 'a', () => {})", "@(record, 'a', () => {}, { clone: true })"],
  useVModels: ['@(record, () => {}).a', '@(record, () => {}, { clone: true }).a'],
  useMemoize: '@(() => rows)()',
  useArrayDifference: '@(rows, [])',
  useArrayMap: ['@(rows, (row) => row.tags)', '@(rows, (row) => ({ ...row }))'],
  useArrayReduce: ['@(rows, (best, row) => row)', '@(rows, (kept, row) => [...kept, row], [])'],
  refDefault: ['@(vue.ref(rows), [])', '@(vue.ref(), rows)'],
  reactivePick: "@(record, 'a').a",
  toReactive: '@(vue.ref(record)).a',
  set: ["@(vue.toRef(record, 'a'), 1)", '@(vue.ref(rows), 1)', "@(record, 'c', 1)"],
  useSorted: ['@(rows, (left, right) => left.id - right.id)', '@(list, { dirty: true })'],
  'useArrayFilter useArrayFind useArrayFindLast': '@(rows, (row) => row.id)',
  useCloned: '@(rows).cloned',
  'createGlobalState createSharedComposable': '@(() => rows)()',
})

export const immutable = byName({
  'List OrderedSet Set Stack fromJS': '@(list).sort().toArray()',
  'Map OrderedMap': "@(record).clear().set('c', 1).toObject()",
})

export const pinia = byName({
  defineStore: "@('other', { state: () => ({ rows }) })().rows",
  storeToRefs: '@(state).rows',
  skipHydrate: '@(rows)',
})
