// The words in which rows are written. A selector picks or builds a value from one call.
import { ANY_KEY, type Key, keyOf } from '../domain/keys.ts'
import { type Call, type Selector, type Signature, argumentAt } from '../domain/runtime.ts'
import {
  NOTHING,
  type ObjectType,
  PRIMITIVE,
  UNDEFINED,
  UNKNOWN,
  type Value,
  constantOf,
  isCallable,
  join,
  joinEach,
} from '../domain/values.ts'

/** A row for a function that only wraps or unwraps what it is given. */
export const gives = (returns: Selector): Signature => ({ isTransparent: true, returns })

/** The same row under several names. */
export function rows<Row = Signature>(names: string, row: NoInfer<Row>): Record<string, Row> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, row]))
}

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

export const first = arg(0)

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

/** Chooses by a flag in the options, which are the last argument. A function turns a flag on too. */
export const ifOption =
  (name: string, flag: boolean, then: Selector, otherwise: Selector): Selector =>
  (call) => {
    const given = call.runtime.heap.declared(call.args.values.at(-1) ?? [], name) ?? []
    return ((given.some(isCallable) || constantOf(given)) === flag ? then : otherwise)(call)
  }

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

/** The keys or the values of `[key, value]` pairs. */
export const halvesOf =
  (pairs: Selector, half: '0' | '1' = '1'): Selector =>
  (call) =>
    call.runtime.heap.read(elementsOf(pairs)(call), half)

/** A new collection that holds some or all of the elements, none of them twice. */
export const copyOf =
  (collection: Selector, type: ObjectType = 'array'): Selector =>
  (call) => [call.runtime.heap.copy(type, call.site.node, collection(call))]

/** A new array of the elements from last to first. */
export const reversedOf =
  (collection: Selector): Selector =>
  (call) => {
    const listed = call.runtime.heap.listedElements(collection(call))
    return listed
      ? [call.runtime.heap.tuple(call.site.node, listed.toReversed())]
      : copyOf(collection)(call)
  }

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

/** The first argument, as a function whose result is kept. */
export const remembered: Selector = (call) =>
  first(call).map((atom) => (atom.kind === 'closure' ? { ...atom, isRemembered: true } : atom))
