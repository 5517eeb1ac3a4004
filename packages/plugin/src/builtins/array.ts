import type { Arguments, Callback, Signature, Signatures } from '../domain/runtime.ts'
import { isConstant, isNullish } from '../domain/values.ts'
import { withMember } from './objects.ts'
import {
  arg,
  argOr,
  argsFrom,
  arrayOf,
  carried,
  copyOf,
  either,
  element,
  entriesOf,
  first,
  flattened,
  fullyFlattened,
  index,
  instanceOf,
  membersOf,
  oneOf,
  primitive,
  results,
  reversedOf,
  rows,
  self,
} from './selectors.ts'

type ArrayMethod = Exclude<keyof unknown[], number | symbol | 'length'>

const each: Callback = { at: 0, thisAt: 1, over: self, with: [element, index, self] }
const compare: Callback = { at: 0, over: self, with: [element, element] }
const reduce: Signature & { calls: Callback } = {
  calls: {
    at: 0,
    over: self,
    carries: argOr(1, membersOf(self)),
    with: [carried, element, index, self],
  },
  returns: carried,
}

const search: Signature = { looksUp: self }
const takesNothing = ({ values }: Arguments): boolean => values.length === 0
const takesComparator = ({ values: [first = [], second] }: Arguments): boolean =>
  second === undefined &&
  !first.some((atom) => ('type' in atom && atom.type) || (isConstant(atom) && !isNullish(atom)))
const takesValueAndRange = ({ values: [, start = []] }: Arguments): boolean =>
  !start.some((atom) => isConstant(atom) && typeof atom.constant === 'string')

/** An iterator reads the array only as it is advanced. */
const iterator: Signature = {
  accepts: takesNothing,
  result: 'array',
  isShallow: true,
}

/** Keyed by the real type, so that a forgotten method does not compile. */
export const arrayMethods: Readonly<Record<ArrayMethod, Signature>> = {
  sort: {
    accepts: takesComparator,
    mutates: self,
    array: 'reorders',
    copyingMethod: 'toSorted',
    calls: compare,
    returns: self,
  },
  reverse: {
    accepts: takesNothing,
    mutates: self,
    array: 'reorders',
    copyingMethod: 'toReversed',
    isShallow: true,
    returns: self,
  },
  fill: {
    accepts: takesValueAndRange,
    mutates: self,
    array: 'overwrites',
    adds: arg(0),
    returns: self,
  },
  copyWithin: { mutates: self, array: 'overwrites', isShallow: true, returns: self },
  pop: {
    accepts: takesNothing,
    mutates: self,
    array: 'shrinks',
    isShallow: true,
    returns: oneOf(self),
  },
  shift: {
    accepts: takesNothing,
    mutates: self,
    array: 'shrinks',
    isShallow: true,
    returns: oneOf(self),
  },
  splice: {
    mutates: self,
    array: 'shrinks',
    adds: argsFrom(2),
    isShallow: true,
    returns: copyOf(self),
  },
  push: {
    appends: true,
    mutates: self,
    array: 'grows',
    adds: argsFrom(0),
    isShallow: true,
  },
  unshift: { mutates: self, array: 'grows', adds: argsFrom(0), isShallow: true },

  slice: { result: 'array', isShallow: true, returns: copyOf(self) },
  toReversed: { result: 'array', isShallow: true, returns: copyOf(self) },
  toSorted: { result: 'array', calls: compare, returns: copyOf(self) },
  filter: { result: 'array', calls: each, returns: copyOf(self) },
  values: { ...iterator, returns: copyOf(self) },
  entries: { ...iterator, returns: entriesOf(self) },
  keys: { ...iterator, returns: arrayOf(primitive) },
  concat: {
    result: 'array',
    returns: arrayOf(either(membersOf(self), flattened(argsFrom(0)))),
  },
  toSpliced: { returns: arrayOf(either(membersOf(self), argsFrom(2))) },
  with: { returns: arrayOf(either(membersOf(self), arg(1))) },
  flat: {
    result: 'array',
    returns: (call) =>
      arrayOf((call.args.values.length > 0 ? fullyFlattened : flattened)(membersOf(self)))(call),
  },
  map: { result: 'array', calls: each, returns: arrayOf(results) },
  flatMap: { result: 'array', calls: each, returns: arrayOf(flattened(results)) },
  reduce,
  reduceRight: { ...reduce, calls: { ...reduce.calls, over: reversedOf(self) } },

  at: { isShallow: true, returns: oneOf(self) },
  find: { calls: each, returns: oneOf(self) },
  findLast: { calls: each, returns: oneOf(self) },

  forEach: { calls: each },
  every: { calls: each },
  some: { calls: each },
  findIndex: { calls: each },
  findLastIndex: { calls: each },
  includes: search,
  indexOf: search,
  lastIndexOf: search,
  join: {},
  toString: {},
  toLocaleString: {},
}

/** An iterator is modelled as an array of what it yields. */
export const iteratorMethods: Signatures = {
  next: { isShallow: true, returns: withMember('value', oneOf(self)) },
  ...rows('take drop', { isShallow: true, returns: copyOf(self) }),
  toArray: { isShallow: true, returns: copyOf(self) },
}

export const typedArrayMethods: Signatures = {
  ...arrayMethods,
  set: { mutates: self },
  subarray: { returns: self },
}

export const stringMethods: Signatures = {
  split: { result: 'array', returns: arrayOf(primitive) },
  match: { returns: arrayOf(primitive) },
  matchAll: { returns: arrayOf(arrayOf(primitive)) },
  replace: { calls: { at: 1, over: self, with: [primitive] } },
  replaceAll: { calls: { at: 1, over: self, with: [primitive] } },
  ...rows(
    `charAt charCodeAt endsWith localeCompare normalize padEnd padStart repeat startsWith substr
     substring toFixed toLocaleLowerCase toLocaleUpperCase toLowerCase toUpperCase trim trimEnd
     trimStart`,
    {},
  ),
}

export const TYPED_ARRAYS = `Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array
  Uint32Array Float16Array Float32Array Float64Array BigInt64Array BigUint64Array`

export const arrayFunctions: Signatures = {
  Array: { returns: arrayOf(argsFrom(0)) },
  'Array.of': { returns: arrayOf(argsFrom(0)) },
  'Array.from': {
    result: 'array',
    calls: { at: 1, over: arg(0), with: [element, index] },
    isShallow: true,
    returns: (call) => (call.args.values.length > 1 ? arrayOf(results) : copyOf(arg(0)))(call),
  },
  'Iterator.from': { isShallow: true, returns: copyOf(first) },
  'Array.isArray': { isShallow: true },
  ...rows(TYPED_ARRAYS.replace(/\w+/g, '$& $&.from $&.of'), { returns: instanceOf('typed-array') }),
}
