import { deepCopy } from '../builtins/objects.ts'
import { arg, copyOf, either, first, gives, oneOf, rows, unknown } from '../builtins/selectors.ts'
import {
  type Selector,
  type Signature,
  type Signatures,
  UNKNOWN_ARGUMENTS,
} from '../domain/runtime.ts'
import {
  NOTHING,
  UNDEFINED,
  type Value,
  constantOf,
  isClosure,
  joinEach,
  native,
} from '../domain/values.ts'
import { computedOf, derivedRef, refOf, valueOf } from './refs.ts'
import { readonlyOf } from './vue.ts'

const source = valueOf(first)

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
    return [native({ get: (key) => (key === name ? value : undefined) })]
  }

/** A function that gives all its callers one result of `setup`. */
const shared: Selector = (call) => {
  let result: Value | undefined
  const setUp = (): Value =>
    joinEach(first(call).filter(isClosure), (setup) => call.runtime.setUp(setup, UNKNOWN_ARGUMENTS))
  return [native({ signature: gives(() => (result ??= setUp())) })]
}

const setRef: Selector = (call) => {
  if (call.args.values.length === 2)
    call.runtime.write(first(call), 'value', arg(1)(call), call.site)
  return UNDEFINED
}

const initial = valueOf(arg(1))
const stored = gives(ifOption('shallow', refOf(initial, 'plain'), refOf(initial)))
const deriving = (derives: number, returns: Selector): Signature => ({ ...gives(returns), derives })
const cachedCopy = gives(derivedRef(copyOf(source)))

export const vueuse: Signatures = {
  ...rows('computedAsync asyncComputed', deriving(0, computedOf(first))),
  ...rows('computedWithControl controlledComputed', deriving(1, computedOf(arg(1)))),
  ...rows('computedEager eagerComputed', deriving(0, readonlyOf(computedOf(first)))),
  reactiveComputed: deriving(0, (call) => {
    const result = computedOf(first)(call)
    return [
      native({
        get: (name) => call.runtime.read(call.runtime.heap.unref(result), name, call.site),
      }),
    ]
  }),
  ...rows('useStorage useStorageAsync useLocalStorage useSessionStorage', stored),
  useAsyncState: gives(holding('state', refOf(arg(1), 'plain'))),
  refAutoReset: gives(refOf(source, 'plain')),
  ...rows('refDebounced refThrottled useDebounce useThrottle', gives(derivedRef(source))),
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
