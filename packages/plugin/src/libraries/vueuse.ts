import { deepCopy } from '../builtins/objects.ts'
import { arg, copyOf, either, oneOf, unknown } from '../builtins/selectors.ts'
import { type Selector, type Signatures, UNKNOWN_ARGUMENTS } from '../domain/runtime.ts'
import {
  NOTHING,
  UNDEFINED,
  type Value,
  constantOf,
  host,
  isClosure,
  joinEach,
} from '../domain/values.ts'
import { computedOf, derivedRef, refOf, valueOf } from './refs.ts'
import { gives, readonlyOf } from './vue.ts'

const first = arg(0)
const source = valueOf(first)

/** The functions that take the body of a getter, with its position among the arguments. */
export const VUEUSE_COMPUTEDS = new Map([
  ['computedEager', 0],
  ['eagerComputed', 0],
  ['computedAsync', 0],
  ['asyncComputed', 0],
  ['computedWithControl', 1],
  ['controlledComputed', 1],
  ['reactiveComputed', 0],
])

/** Chooses by a flag in the options, which are the last argument. */
const ifOption =
  (name: string, then: Selector, otherwise: Selector): Selector =>
  (call) => {
    const flag = call.runtime.heap.declared(call.args.values.at(-1) ?? [], name) ?? []
    return (constantOf(flag) === true ? then : otherwise)(call)
  }

const holding =
  (name: string, member: Selector): Selector =>
  (call) => {
    const value = member(call)
    return [host({ get: (key) => (key === name ? value : undefined) })]
  }

/** A function that gives all its callers one result of `setup`. */
const shared: Selector = (call) => {
  let result: Value | undefined
  const setUp = (): Value =>
    joinEach(first(call).filter(isClosure), (setup) => call.runtime.setUp(setup, UNKNOWN_ARGUMENTS))
  return [host({ get: () => undefined, signature: gives(() => (result ??= setUp())) })]
}

const setRef: Selector = (call) => {
  if (call.args.values.length === 2)
    call.runtime.write(first(call), 'value', arg(1)(call), call.site)
  return UNDEFINED
}

const initial = valueOf(arg(1))
const stored = gives(ifOption('shallow', refOf(initial, 'plain'), refOf(initial)))
const eager = gives(readonlyOf(computedOf(first)))
const sameData = gives(derivedRef(source))
const cachedCopy = gives(derivedRef(copyOf(source)))

export const vueuse: Signatures = {
  ...Object.fromEntries(
    [...VUEUSE_COMPUTEDS].map(([name, position]) => [name, gives(computedOf(arg(position)))]),
  ),
  computedEager: eager,
  eagerComputed: eager,
  reactiveComputed: gives((call) => {
    const result = computedOf(first)(call)
    return [
      host({ get: (name) => call.runtime.read(call.runtime.heap.unref(result), name, call.site) }),
    ]
  }),
  useStorage: stored,
  useStorageAsync: stored,
  useLocalStorage: stored,
  useSessionStorage: stored,
  useAsyncState: gives(holding('state', refOf(arg(1), 'plain'))),
  refAutoReset: gives(refOf(source, 'plain')),
  refDebounced: sameData,
  refThrottled: sameData,
  useDebounce: sameData,
  useThrottle: sameData,
  refDefault: gives(derivedRef(either(source, arg(1)))),
  reactivePick: gives(first),
  toReactive: gives(source),
  get: gives((call) => (call.args.values.length > 1 ? unknown : source)(call)),
  set: { mutates: first, returns: setRef },
  useSorted: {
    ...gives(ifOption('dirty', first, derivedRef(copyOf(source)))),
    mutates: ifOption('dirty', source, () => NOTHING),
    array: 'reorders',
  },
  useArrayFilter: cachedCopy,
  useArrayUnique: cachedCopy,
  useArrayFind: gives(derivedRef(oneOf(source))),
  useCloned: gives(holding('cloned', refOf(deepCopy))),
  createGlobalState: gives(shared),
  createSharedComposable: gives(shared),
}
