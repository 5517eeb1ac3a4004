// lodash and es-toolkit. A function without a row gives an unknown value, which is
// never reported, so only those that change or hand on their argument need one.
import { assignedInTurn } from '../builtins/globals.ts'
import {
  deepCopy,
  memberAtPath,
  mergeTargets,
  omitted,
  ownerAtPath,
  picked,
  setAtPath,
  shallowCopyOf,
} from '../builtins/objects.ts'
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
  halvesOf,
  index,
  membersOf,
  objectOf,
  oneOf,
  primitive,
  remembered,
  results,
  resultsOr,
  rows,
  unknown,
  valuesOf,
} from '../builtins/selectors.ts'
import type { Callback, Selector, Signature, Signatures } from '../domain/runtime.ts'
import { isCallable } from '../domain/values.ts'

const members = membersOf(first)
const membersOfAll = membersOf((call) => argsFrom(0)(call).filter((atom) => !isCallable(atom)))
export const each: Callback = { at: 1, over: valuesOf(first), with: [element, index, first] }

/** What a callback returns, or the members under a property name given in its place. */
const mapped: Selector = resultsOr(1, memberAtPath(members, 1))
const assign: Signature = { mutates: first, returns: assignedInTurn }
const merge: Signature = {
  mutates: mergeTargets(first, argsFrom(1)),
  adds: deepCopy,
  returns: first,
}

/** What lodash and es-toolkit have in common. */
const shared: Signatures = {
  fill: { mutates: first, array: 'overwrites', adds: arg(1), returns: first },
  pull: { mutates: first, array: 'shrinks', returns: first },
  pullAt: { mutates: first, array: 'shrinks', returns: copyOf(first) },
  remove: { mutates: first, array: 'shrinks', calls: each, returns: copyOf(first) },
  ...rows('merge mergeWith', merge),

  clone: { returns: shallowCopyOf(first) },
  cloneDeep: { returns: deepCopy },
  omit: { returns: omitted },
  pick: { returns: picked },
  ...rows('pickBy omitBy', { calls: each, returns: shallowCopyOf(first) }),
  ...rows('compact drop dropRight initial sampleSize shuffle tail take takeRight', {
    returns: valuesOf(first),
  }),
  ...rows(
    `difference differenceBy differenceWith intersection intersectionBy intersectionWith uniq
     without`,
    { returns: valuesOf(first) },
  ),
  ...rows('dropWhile dropRightWhile takeWhile takeRightWhile', {
    calls: each,
    returns: valuesOf(first),
  }),
  ...rows('sortBy orderBy', { calls: each, returns: valuesOf(first) }),
  uniqBy: { calls: each, returns: valuesOf(first) },
  uniqWith: { calls: { ...each, with: [element, element] }, returns: valuesOf(first) },
  zip: { returns: arrayOf(arrayOf(membersOfAll)) },
  ...rows('union unionWith xor', { returns: arrayOf(membersOfAll) }),
  ...rows('unionBy xorBy', {
    calls: { at: -1, over: arrayOf(membersOfAll), with: [element] },
    returns: arrayOf(membersOfAll),
  }),
  ...rows('head last sample', { returns: oneOf(first) }),
  ...rows('maxBy minBy', { calls: each, returns: oneOf(first) }),
  range: { returns: arrayOf(primitive) },
  chunk: { returns: arrayOf(copyOf(first)) },
  partition: { calls: each, returns: arrayOf(valuesOf(first)) },
  groupBy: { calls: each, returns: objectOf(valuesOf(first)) },
  ...rows('keyBy mapKeys', { calls: each, returns: objectOf(members) }),
  mapValues: { calls: each, returns: objectOf(mapped) },
  flatMap: { calls: each, returns: arrayOf(flattened(mapped)) },
  flatMapDeep: { calls: each, returns: arrayOf(fullyFlattened(mapped)) },
  flatten: { returns: arrayOf(flattened(members)) },
  flattenDeep: { returns: arrayOf(fullyFlattened(members)) },
  ...rows('countBy sumBy meanBy', { calls: each, returns: unknown }),
  identity: { returns: first },
  ...rows('memoize once', { returns: remembered }),
}

export const esToolkit: Signatures = {
  ...shared,
  forEachRight: { calls: each },
  toMerged: { returns: deepCopy },
}

export const lodash: Signatures = {
  ...shared,
  ...rows('pullAll pullAllBy pullAllWith', { mutates: first, array: 'shrinks', returns: first }),
  reverse: { mutates: first, array: 'reorders', returns: first },
  ...rows('assign assignIn extend', { ...assign, mergesAll: true }),
  ...rows('assignWith assignInWith extendWith', assign),
  defaults: { mutates: first, mergesAll: true, fillsIn: argsFrom(1), returns: first },
  ...rows('merge defaultsDeep', { ...merge, mergesAll: true }),
  ...rows('set setWith', { mutates: ownerAtPath(first, 1), returns: setAtPath(first, 1, arg(2)) }),
  ...rows('update updateWith', {
    mutates: ownerAtPath(first, 1),
    calls: { at: 2, with: [memberAtPath(first, 1)] },
    returns: setAtPath(first, 1, results),
  }),
  unset: { mutates: ownerAtPath(first, 1) },
  ...rows('bindAll mixin', { mutates: first, returns: first }),

  get: { returns: either(memberAtPath(first, 1), arg(2)) },
  defaultTo: { returns: either(first, arg(1)) },
  castArray: { returns: either(first, arrayOf(first)) },
  thru: { calls: { at: 1, with: [first] }, returns: results },
  tap: { calls: { at: 1, with: [first] }, returns: first },
  ...rows('each eachRight forEach forEachRight forIn forInRight forOwn forOwnRight', {
    calls: each,
    returns: first,
  }),
  ...rows('every some findIndex findLastIndex findKey findLastKey', { calls: each }),
  ...rows('find findLast', { calls: each, returns: oneOf(first) }),
  ...rows('first nth', { returns: oneOf(first) }),
  ...rows('filter reject', { calls: each, returns: valuesOf(first) }),
  ...rows('slice toArray values', { returns: valuesOf(first) }),
  ...rows('entries toPairs', { returns: entriesOf(first) }),
  fromPairs: { returns: objectOf(halvesOf(first)) },
  times: { calls: { at: 1, over: primitive, with: [index] }, returns: arrayOf(results) },
  transform: {
    calls: { ...each, with: [argOr(2, unknown), element, index, first] },
    returns: argOr(2, unknown),
  },
  concat: { returns: arrayOf(flattened(argsFrom(0))) },
  map: { calls: each, returns: arrayOf(mapped) },
  ...rows('reduce reduceRight', {
    calls: { ...each, carries: argOr(2, members), with: [carried, element, index, first] },
    returns: carried,
  }),
}
