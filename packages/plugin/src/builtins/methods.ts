// Which row a method call means, by the type of its receiver.
import { type Signature, type Signatures, mayAct } from '../domain/runtime.ts'
import { type Atom, DOM_NODE, type Native, type ObjectType, native } from '../domain/values.ts'
import { listensOnDocument, mayBePort } from '../syntax/guesses.ts'
import type { Node } from '../syntax/nodes.ts'
import { arrayMethods, iteratorMethods, stringMethods, typedArrayMethods } from './array.ts'
import { mapMethods, searchParamsMethods, setMethods } from './collections.ts'
import { dateMethods } from './date.ts'
import { messagingMethods } from './globals.ts'

type Methods = ReadonlyMap<string, Native>

export function methods(owner: string, signatures: Signatures): Methods {
  const toNative = (name: string, signature: Signature): Native =>
    native({ name: `${owner}.prototype.${name}`, signature })
  return new Map(Object.entries(signatures).map(([name, row]) => [name, toNative(name, row)]))
}

const array = methods('Array', arrayMethods)
const date = methods('Date', dateMethods)
const map = methods('Map', mapMethods)
const messaging = methods('MessagePort', messagingMethods)
const string = methods('String', stringMethods)

const BY_TYPE: Readonly<Record<ObjectType, Methods>> = {
  array: new Map([...array, ...methods('Iterator', iteratorMethods)]),
  date,
  map,
  'typed-array': methods('TypedArray', typedArrayMethods),
  set: methods('Set', setMethods),
  'search-params': methods('URLSearchParams', searchParamsMethods),
  store: new Map(),
  port: messaging,
  instance: new Map(),
  object: new Map(),
  ref: new Map(),
}

/** The names that tell the type well enough by themselves. `set`, `add` and `delete` do not. */
const BY_NAME: Methods = new Map([
  ...[...map].filter(([name]) => name === 'get' || name === 'has'),
  ...messaging,
  ...string,
  ...date,
  ...array,
])

const LISTENING = native({
  name: 'document.addEventListener',
  signature: { effect: 'subscription', isOpaque: true },
})

export function builtinMethod(receiver: Atom, name: string, call: Node): Native | undefined {
  // API clients have a `postMessage` too.
  if (messaging.has(name) && !('type' in receiver && receiver.type === 'port'))
    return receiver.kind !== 'closure' && receiver.kind !== 'native' && mayBePort(call)
      ? messaging.get(name)
      : undefined
  if (receiver === DOM_NODE && 'callee' in call && listensOnDocument(call.callee)) return LISTENING
  if (receiver.kind === 'closure' || receiver.kind === 'native') return undefined
  if (receiver.kind === 'primitive') return string.get(name)
  // Where any caller's value may arrive, that may be a client, whose `get` sends a request.
  if (name === 'get' && receiver.kind === 'state' && receiver.owner.isAnything) return undefined
  // What is injected may be a service, with a `fill` or a `setHours` of its own.
  const isInjected = receiver.kind === 'state' && receiver.owner.kind === 'injected'
  if (
    isInjected &&
    !receiver.type &&
    !receiver.parent?.parent &&
    (name === 'fill' || date.has(name))
  )
    return undefined
  if (receiver.kind === 'unknown' || !receiver.type || receiver.type === 'primitive')
    return BY_NAME.get(name)
  // An initial `{}` says nothing about what is stored there later.
  const isPlaceholder =
    receiver.kind === 'state' &&
    receiver.type === 'object' &&
    receiver.shape.some(
      (atom) => atom.kind === 'fresh' && atom.fields.size + atom.bases.value.length === 0,
    )
  return (isPlaceholder ? BY_NAME : BY_TYPE[receiver.type]).get(name)
}

/** All built-in methods, of every type. */
export const allMethods: readonly Native[] = [
  ...new Set([...Object.values(BY_TYPE), string].flatMap((table) => [...table.values()])),
]

const CHANGING = new Set(
  Object.values(BY_TYPE).flatMap((table) =>
    [...table].flatMap(([name, { signature }]) => (mayAct(signature) ? name : [])),
  ),
)

/** Whether a method of this name changes or clones something, on a receiver of some type. */
export function mayHaveEffect(name: string): boolean {
  return CHANGING.has(name)
}

/** The row of a method whose name alone tells what it is. */
export function signatureNamed(name: string): Signature | undefined {
  return BY_NAME.get(name)?.signature
}

/** The names of the array methods whose row passes a test. */
export function methodsWhere(test: (row: Signature) => boolean): ReadonlySet<unknown> {
  return new Set(Object.entries(arrayMethods).flatMap(([name, row]) => (test(row) ? name : [])))
}
