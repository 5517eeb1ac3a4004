import { keyOf } from '../domain/keys.ts'
import type { Selector, Signature, Signatures } from '../domain/runtime.ts'
import {
  arg,
  arrayOf,
  copyOf,
  either,
  element,
  elementsOf,
  entriesOf,
  first,
  halvesOf,
  instanceOf,
  mapOf,
  memberAt,
  membersOf,
  pairOf,
  results,
  rows,
  self,
  setOf,
  unknown,
  valuesOf,
} from './selectors.ts'

const removal: Signature = { mutates: self, isShallow: true }
const lookUp: Signature = { looksUp: self, isShallow: true }

export const mapMethods: Signatures = {
  set: { keeps: first, mutates: self, sets: [0, arg(1)], isShallow: true, returns: self },
  delete: removal,
  clear: removal,
  getOrInsert: {
    mutates: self,
    adds: arg(1),
    returns: either(memberAt(self, 0), arg(1)),
  },
  getOrInsertComputed: {
    mutates: self,
    calls: { at: 1, with: [arg(0)] },
    returns: either(memberAt(self, 0), results),
  },
  get: { ...lookUp, returns: memberAt(self, 0) },
  has: lookUp,
  keys: { isShallow: true, returns: arrayOf(unknown) },
  values: { isShallow: true, returns: valuesOf(self) },
  entries: { isShallow: true, returns: entriesOf(self, unknown) },
  forEach: { calls: { at: 0, over: valuesOf(self), with: [element, unknown, self] } },
}

export const setMethods: Signatures = {
  add: { isShallow: true, mutates: self, adds: arg(0), returns: self },
  delete: removal,
  clear: removal,
  has: lookUp,
  keys: { isShallow: true, returns: copyOf(self) },
  values: { isShallow: true, returns: copyOf(self) },
  entries: { isShallow: true, returns: arrayOf(pairOf(membersOf(self), membersOf(self))) },
  forEach: { calls: { at: 0, over: self, with: [element, element, self] } },
  ...rows('union symmetricDifference', {
    isShallow: true,
    returns: setOf(either(membersOf(self), membersOf(first))),
  }),
  ...rows('difference intersection', { isShallow: true, returns: copyOf(self, 'set') }),
  ...rows('isSubsetOf isSupersetOf isDisjointFrom', { isShallow: true }),
}

export const searchParamsMethods: Signatures = {
  append: { mutates: self },
  set: { mutates: self },
  delete: { mutates: self },
  sort: { mutates: self },
}

const newMap: Selector = (call) => {
  const { heap } = call.runtime
  const pairs = heap.listedElements(arg(0)(call))
  if (!pairs) return mapOf(halvesOf(arg(0)))(call)
  const map = heap.allocate('map', call.site.node)
  for (const pair of pairs)
    heap.write(map, keyOf(heap.read(pair, '0'), undefined), heap.read(pair, '1'))
  return [map]
}

export const collectionFunctions: Signatures = {
  Map: { keeps: halvesOf(first, '0'), isShallow: true, returns: newMap },
  WeakMap: { isShallow: true, returns: newMap },
  Set: {
    isShallow: true,
    returns: copyOf(arg(0), 'set'),
  },
  WeakSet: { isShallow: true, returns: setOf(elementsOf(arg(0))) },
  URLSearchParams: { returns: instanceOf('search-params') },
  'Map.groupBy': {
    calls: { at: 1, over: arg(0), with: [element] },
    returns: mapOf(copyOf(arg(0))),
  },
}
