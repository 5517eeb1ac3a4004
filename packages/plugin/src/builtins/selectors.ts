// The words in which rows are written. A selector picks or builds a value from one call.
import { ANY_KEY, type Key, keyOf } from '../domain/heap.ts'
import { type Call, type Selector, argumentAt } from '../domain/runtime.ts'
import {
  type Fresh,
  NOTHING,
  type ObjectType,
  PRIMITIVE,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isCallable,
  isFresh,
  isNullish,
  join,
  joinEach,
  stringOf,
} from '../domain/values.ts'

export const self: Selector = (call) => call.self
export const element: Selector = (call) => call.element
export const index: Selector = (call) => call.index
export const results: Selector = (call) => call.results
export const carried: Selector = (call) => (call.carried.length > 0 ? call.carried : UNKNOWN)
export const primitive: Selector = () => PRIMITIVE
export const unknown: Selector = () => UNKNOWN

export const arg =
  (position: number): Selector =>
  ({ args }) =>
    argumentAt(args, position)

export const argsFrom =
  (position: number): Selector =>
  ({ args }) =>
    args.values.slice(position).reduce(join, args.rest ?? NOTHING)

export const either =
  (...options: Selector[]): Selector =>
  (call) =>
    joinEach(options, (option) => option(call))

/** The argument if it is given, else `fallback`. */
export const argOr =
  (position: number, fallback: Selector): Selector =>
  (call) =>
    call.args.values[position] ?? fallback(call)

/** What the callback returned if one is given, else `fallback`. */
export const resultsOr =
  (position: number, fallback: Selector): Selector =>
  (call) =>
    arg(position)(call).some(isCallable) ? call.results : fallback(call)

/** What `for…of` would yield. */
export const elementsOf =
  (collection: Selector): Selector =>
  (call) =>
    call.runtime.heap.elements(collection(call))

/** The values of an object or Map, or the elements of an array. */
export const membersOf =
  (collection: Selector): Selector =>
  (call) =>
    call.runtime.heap.members(collection(call))

/** One member, or none. */
export const oneOf =
  (collection: Selector): Selector =>
  (call) =>
    join(call.runtime.heap.read(collection(call), ANY_KEY), UNDEFINED)

export function keyAt({ args, site: { node } }: Call, position: number): Key {
  const expression = node.type === 'CallExpression' ? node.arguments[position] : undefined
  return keyOf(argumentAt(args, position), expression)
}

/** The member under the key that an argument gives. */
export const memberAt =
  (object: Selector, position: number): Selector =>
  (call) =>
    call.runtime.read(object(call), keyAt(call, position), call.site)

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

const freshOf =
  (type: ObjectType) =>
  (items: Selector): Selector =>
  (call) => [call.runtime.heap.allocate(type, call.site.node, items(call))]

export const arrayOf = freshOf('array')
export const objectOf = freshOf('object')
export const mapOf = freshOf('map')
export const setOf = freshOf('set')
export const instanceOf = (type: ObjectType): Selector => freshOf(type)(primitive)

export const pairOf =
  (key: Selector, value: Selector): Selector =>
  (call) => [call.runtime.heap.tuple(pairOf, [key(call), value(call)])]

/** The second halves of `[key, value]` pairs. */
export const valuesOfPairs =
  (pairs: Selector): Selector =>
  (call) =>
    call.runtime.heap.read(elementsOf(pairs)(call), '1')

/** A new collection that holds some or all of the elements, none of them twice. */
export const copyOf =
  (collection: Selector, type: ObjectType = 'array'): Selector =>
  (call) => [call.runtime.heap.copy(type, call.site.node, collection(call))]

/** A new array of `[key, member]` pairs. */
export const entriesOf =
  (object: Selector, key: Selector = primitive): Selector =>
  (call) =>
    distinctArray(call, object, pairOf(key, membersOf(object)))

/** A new array of the members. */
export const valuesOf =
  (object: Selector): Selector =>
  (call) =>
    distinctArray(call, object, membersOf(object))

function distinctArray(call: Call, source: Selector, items: Selector): Value {
  const { heap } = call.runtime
  const array = heap.allocate('array', call.site.node, items(call))
  array.isDistinct = heap.isDistinct(source(call))
  return [array]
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
  runtime.heap.allocate(undefined, site.node, NOTHING, UNKNOWN),
]

/** The elements of the arrays, and all else as it is. State of unknown type is taken for an array. */
export const flattened =
  (values: Selector): Selector =>
  (call) =>
    joinEach(values(call), (atom) => {
      const isObject = atom.kind === 'state' || atom.kind === 'fresh'
      const isArray = isObject && (atom.type === 'array' || atom.type === undefined)
      return isArray ? call.runtime.heap.members([atom]) : [atom]
    })

/** Flattens as often as the nesting that shapes can show. */
export const fullyFlattened = (values: Selector): Selector =>
  flattened(flattened(flattened(values)))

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
    const shapes = joinEach(given, (atom) => (atom.kind === 'state' ? atom.shape : [atom]))
    const nested = heap.names(shapes).filter((name) => isObject(heap.read(given, name)))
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
  const shapeOf = (source: Value): Value =>
    joinEach(source, (atom) => (atom.kind === 'state' ? atom.shape : [atom]))
  const names = call.args.values.map((source) => heap.names(shapeOf(source)))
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
function namesGiven(call: Call): string[] | undefined {
  const names = flattened(argsFrom(1))(call).map((atom) => stringOf([atom]))
  return names.every((name) => name !== undefined) ? names : undefined
}

export const omitted: Selector = (call) => {
  const copy = shallowCopyOf(arg(0))(call)
  const names = namesGiven(call)
  if (!names) return copy
  for (const object of copy.filter(isFresh)) {
    for (const name of names) call.runtime.heap.define(object, name, UNDEFINED)
  }
  return copy
}

export const picked: Selector = (call) => {
  const { heap } = call.runtime
  const names = namesGiven(call)
  if (!names || names.some((name) => name.includes('.'))) return UNKNOWN
  const object = heap.allocate('object', call.site.node)
  for (const name of names) heap.define(object, name, heap.read(arg(0)(call), name))
  return [object]
}
