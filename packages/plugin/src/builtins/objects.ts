// Selectors for the functions that copy, merge or reach into objects.
import { ANY_KEY, type Key, keyOf } from '../domain/keys.ts'
import type { Call, Selector } from '../domain/runtime.ts'
import {
  type Fresh,
  NOTHING,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isFresh,
  isNullish,
  join,
  joinEach,
  newUnknown,
  shapesOf,
  stringOf,
} from '../domain/values.ts'
import { arg, argsFrom, first, flattened, keyAt } from './selectors.ts'

/** The member at a path such as `'a.b[0]'`. A path that we cannot tell gives some member. */
export const memberAtPath =
  (object: Selector, position: number): Selector =>
  (call) =>
    pathAt(call, position).reduce((value, key) => call.runtime.heap.read(value, key), object(call))

/** The deepest object that exists on the way to the end of a path. */
export const ownerAtPath =
  (object: Selector, position: number): Selector =>
  (call) =>
    pathAt(call, position)
      .slice(0, -1)
      .reduce((value, key) => call.runtime.heap.read(value, key), object(call))

/** Sets the member at a path, as far as the objects on it are fresh, and gives the object. */
export const setAtPath =
  (object: Selector, position: number, member: Selector): Selector =>
  (call) => {
    const key = pathAt(call, position).at(-1) ?? ANY_KEY
    for (const owner of ownerAtPath(object, position)(call).filter(isFresh))
      call.runtime.heap.write(owner, key, member(call))
    return object(call)
  }

function pathAt(call: Call, position: number): Key[] {
  const path = arg(position)(call)
  const text = stringOf(path)
  if (text !== undefined) return text.split(/[.[\]]+/).filter(Boolean)
  const [list] = path
  if (path.length > 1 || list?.kind !== 'fresh' || list.fields.size === 0)
    return [keyAt(call, position)]
  return [...list.fields.values()].map(({ value }) => keyOf(value, undefined))
}

/** A new object with the same members, of the same type where that is known. */
export const shallowCopyOf =
  (object: Selector): Selector =>
  (call) =>
    joinEach(object(call), (atom) => {
      if (atom.kind !== 'state' && atom.kind !== 'fresh')
        return atom.kind === 'primitive' ? [atom] : UNKNOWN
      const { heap } = call.runtime
      const { type } = atom
      if (type === 'array' || type === 'map' || type === 'set')
        return [heap.copy(type, call.site.node, [atom])]
      const copy = heap.allocate(type === 'object' ? type : undefined, call.site.node)
      heap.assign(copy, [atom])
      return [copy]
    })

/** A new object that shares nothing with any other. */
export const deepCopy: Selector = ({ runtime, site }) => [
  runtime.heap.allocate(undefined, site.node, NOTHING, [
    { ...newUnknown(), when: runtime.heap.journal.branch },
  ]),
]

/** An object, and the members of it that a deep merge of `sources` writes into. */
export const mergeTargets =
  (object: Selector, sources: Selector): Selector =>
  (call) => {
    const { heap } = call.runtime
    const isObject = (value: Value): boolean =>
      value.some(
        (atom) => (atom.kind === 'state' || atom.kind === 'fresh') && isMergeable(atom.type),
      )
    const [target, given] = [object(call), sources(call).filter((atom) => !isNullish(atom))]
    const nested = heap.names(shapesOf(given)).filter((name) => isObject(heap.read(given, name)))
    return join(
      target,
      joinEach(nested, (name) => heap.read(target, name)),
    )
  }

function isMergeable(type: Fresh['type'] | 'primitive'): boolean {
  return type === 'object' || type === 'array'
}

/** A new object with one member. */
export const withMember =
  (name: string, member: Selector): Selector =>
  (call) => {
    const object = call.runtime.heap.allocate('object', call.site.node)
    call.runtime.heap.define(object, name, member(call))
    return [object]
  }

/** A new object with the members of all arguments. A member that several have is merged anew. */
export const mergedCopy: Selector = (call) => {
  const { heap } = call.runtime
  const merged = heap.allocate('object', call.site.node)
  const names = call.args.values.map((source) => heap.names(shapesOf(source)))
  // Without all the names we cannot tell which members are shared.
  const open = call.args.values.filter(
    (source, index) => names[index]?.length === 0 && !source.every(isFresh),
  )
  if (call.args.rest || open.length > 1) return deepCopy(call)
  for (const source of call.args.values) heap.assign(merged, source)
  names.flat().forEach((name, position, all) => {
    if (open.length > 0 || all.indexOf(name) < position) heap.define(merged, name, UNKNOWN)
  })
  return [merged]
}

/** The names in the arguments after the first, given singly or in arrays, if all are known. */
export function namesGiven(call: Call): string[] | undefined {
  const names = flattened(argsFrom(1))(call).map((atom) => stringOf([atom]))
  return names.every((name) => name !== undefined) ? names : undefined
}

export const omitted: Selector = (call) => {
  const copy = shallowCopyOf(arg(0))(call)
  const names = namesGiven(call)
  if (!names) return copy
  // lodash copies deeply for a path.
  if (names.some((name) => /[.[]/.test(name))) return deepCopy(call)
  for (const object of copy.filter(isFresh)) {
    for (const name of names) call.runtime.heap.define(object, name, UNDEFINED)
  }
  return copy
}

export const picked: Selector = (call) => {
  const { heap } = call.runtime
  const names = namesGiven(call)
  if (!names) return UNKNOWN
  const object = heap.allocate('object', call.site.node)
  for (const path of names.map((name) => name.split('.'))) {
    // The objects on the way to `a.b` are new.
    const member = path.reduce((outer, key) => heap.read(outer, key), first(call))
    const [name = '', ...below] = path
    heap.define(
      object,
      name,
      below.reduceRight((inner, key) => withMember(key, () => inner)(call), member),
    )
  }
  return [object]
}
