// Object, Reflect, JSON, and the functions of the browser that clone their argument.
import type { Selector, Signature, Signatures } from '../domain/runtime.ts'
import { DOM_NODE, NOTHING, UNKNOWN, isFresh, native } from '../domain/values.ts'
import { deepCopy, withMember } from './objects.ts'
import {
  arg,
  arrayOf,
  copyOf,
  either,
  element,
  entriesOf,
  first,
  gives,
  halvesOf,
  instanceOf,
  memberAt,
  membersOf,
  objectOf,
  primitive,
  rows,
  unknown,
  valuesOf,
} from './selectors.ts'
import { OPAQUE_CLASSES } from './type-names.ts'

/** The first argument, which Vue will now leave unwrapped. */
export const markedRaw: Selector = (call) => {
  // An unknown value cannot bear the mark.
  const value = first(call).map((atom) =>
    atom.kind === 'unknown' && atom !== DOM_NODE
      ? call.runtime.heap.allocate(undefined, call.site.node, NOTHING, [atom])
      : atom,
  )
  for (const object of value.filter(isFresh)) object.isRaw = true
  return value
}

/** Assigns each source in turn, so that a later one replaces the members of an earlier one. */
export const assignedInTurn: Selector = (call) => {
  const { args, runtime } = call
  const sources = [...args.values.slice(1), ...(args.rest ? [args.rest] : [])]
  for (const object of arg(0)(call).filter(isFresh)) {
    for (const source of sources) runtime.heap.assign(object, source)
  }
  return arg(0)(call)
}

/** An object that is no proxy and no array, and of whose members we know nothing. */
export const opaque: Selector = ({ runtime, site }) => [
  runtime.heap.allocate('instance', site.node, NOTHING, UNKNOWN),
]

const changesFirst: Signature = { mutates: first, isShallow: true, returns: first }
const clonesFirst: Signature = { clones: arg(0) }

export const messagingMethods: Signatures = { postMessage: clonesFirst }

export const globalFunctions: Signatures = {
  'Object.assign': { mutates: first, mergesAll: true, isShallow: true, returns: assignedInTurn },
  'Object.defineProperty': changesFirst,
  'Object.defineProperties': changesFirst,
  'Object.setPrototypeOf': changesFirst,
  'Object.freeze': { ...changesFirst, returns: markedRaw },
  'Object.seal': { ...changesFirst, returns: markedRaw },
  'Object.preventExtensions': { ...changesFirst, returns: markedRaw },
  'Object.hasOwn': { looksUp: first, isShallow: true },
  'Object.is': { isShallow: true },
  'Object.keys': {
    result: 'array',
    isShallow: true,
    returns: arrayOf(primitive),
  },
  'Object.values': { result: 'array', isShallow: true, returns: valuesOf(arg(0)) },
  'Object.entries': { result: 'array', isShallow: true, returns: entriesOf(arg(0)) },
  'Object.fromEntries': { isShallow: true, returns: objectOf(halvesOf(arg(0))) },
  'Object.groupBy': {
    calls: { at: 1, over: arg(0), with: [element] },
    returns: objectOf(copyOf(arg(0))),
  },
  'Object.create': {
    returns: (call) => [
      call.runtime.heap.allocate(
        'object',
        call.site.node,
        [],
        arg(0)(call).filter(({ kind }) => kind !== 'primitive'),
      ),
    ],
  },

  'Reflect.set': { mutates: arg(0), sets: [1, arg(2)] },
  'Reflect.deleteProperty': { mutates: arg(0) },
  'Reflect.defineProperty': { mutates: arg(0) },
  'Reflect.setPrototypeOf': { mutates: arg(0) },
  'Reflect.preventExtensions': { mutates: arg(0) },
  'Reflect.apply': gives((call) =>
    call.runtime.call(
      first(call),
      arg(1)(call),
      { values: [], rest: membersOf(arg(2))(call) },
      call.site,
    ),
  ),
  'Reflect.get': { isShallow: true, returns: memberAt(arg(0), 1) },

  'JSON.parse': { returns: deepCopy },
  'JSON.stringify': {
    calls: {
      at: 1,
      with: [primitive, either(first, membersOf(first), membersOf(membersOf(first)))],
    },
  },
  Boolean: { isShallow: true },
  ...rows(
    'console.assert console.debug console.error console.info console.log console.warn',
    gives(primitive),
  ),
  Number: {},
  ...rows('Function Symbol', { returns: opaque }),
  String: {},
  Promise: { calls: { at: 0, with: [unknown, unknown] }, returns: unknown },

  // None of these gives a proxy, or an array.
  ...rows(
    `Date.now Date.parse Date.UTC Math.ceil Math.floor Math.max Math.min Math.random Math.round atob btoa
     crypto.randomUUID decodeURIComponent encodeURIComponent localStorage.getItem parseFloat parseInt
     performance.now sessionStorage.getItem`,
    {},
  ),
  ...rows(OPAQUE_CLASSES, { returns: opaque }),
  TextEncoder: {
    returns: withMember('encode', () => [
      native({ signature: { returns: instanceOf('typed-array') } }),
    ]),
  },
  URL: {
    returns(call) {
      const url = call.runtime.heap.allocate('instance', call.site.node, NOTHING, UNKNOWN)
      call.runtime.heap.define(url, 'searchParams', instanceOf('search-params')(call))
      return [url]
    },
  },
  ...rows('Worker BroadcastChannel', { returns: instanceOf('port') }),
  ...rows('MessageChannel SharedWorker', { returns: objectOf(instanceOf('port')) }),

  structuredClone: { ...clonesFirst, returns: deepCopy },
  postMessage: clonesFirst,
  'history.pushState': clonesFirst,
  'history.replaceState': clonesFirst,
}
