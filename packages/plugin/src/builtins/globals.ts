// Object, Reflect, JSON, and the functions of the browser that clone their argument.
import type { Selector, Signature, Signatures } from '../domain/runtime.ts'
import { isFresh } from '../domain/values.ts'
import { deepCopy } from './objects.ts'
import {
  arg,
  arrayOf,
  copyOf,
  element,
  entriesOf,
  halvesOf,
  memberAt,
  objectOf,
  primitive,
  unknown,
  valuesOf,
} from './selectors.ts'

/** The first argument, which Vue will now leave unwrapped. */
export const markedRaw: Selector = (call) => {
  const value = arg(0)(call)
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

const changesFirst: Signature = { mutates: arg(0), isShallow: true, returns: arg(0) }
const clonesFirst: Signature = { clones: arg(0) }

/** Methods that mean the same on whatever they are called: a window, a worker, a port. */
export const messagingMethods: Signatures = { postMessage: clonesFirst }

export const globalFunctions: Signatures = {
  'Object.assign': { mutates: arg(0), isShallow: true, returns: assignedInTurn },
  'Object.defineProperty': changesFirst,
  'Object.defineProperties': changesFirst,
  'Object.setPrototypeOf': changesFirst,
  'Object.freeze': { ...changesFirst, returns: markedRaw },
  'Object.seal': { ...changesFirst, returns: markedRaw },
  'Object.preventExtensions': { ...changesFirst, returns: markedRaw },
  'Object.is': { isShallow: true },
  'Object.keys': {
    order: 'ignores',
    result: 'array',
    isShallow: true,
    returns: arrayOf(primitive),
  },
  'Object.values': { order: 'keeps', result: 'array', isShallow: true, returns: valuesOf(arg(0)) },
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
  'Reflect.get': { isShallow: true, returns: memberAt(arg(0), 1) },

  'JSON.parse': { order: 'keeps', returns: deepCopy },
  'JSON.stringify': { order: 'keeps' },
  Boolean: { order: 'ignores', isShallow: true },
  Number: {},
  String: { order: 'keeps' },
  Promise: { calls: { at: 0, with: [unknown, unknown] }, returns: unknown },

  structuredClone: { order: 'keeps', ...clonesFirst, returns: deepCopy },
  postMessage: clonesFirst,
  'history.pushState': clonesFirst,
  'history.replaceState': clonesFirst,
}
