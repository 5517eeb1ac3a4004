import { deepCopy } from '../builtins/objects.ts'
import {
  arg,
  arrayOf,
  copyOf,
  either,
  first,
  gives,
  keyAt,
  memberAt,
  membersOf,
  oneOf,
  primitive,
  rows,
  unknown,
} from '../builtins/selectors.ts'
import {
  type Derivation,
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
import { computedOf, derivedRef, holding, memberRef, refOf, refsOf, valueOf } from './refs.ts'
import { readonlyOf, toRefRow } from './vue.ts'

const source = valueOf(first)

/** Chooses by a flag in the options, which are the last argument. */
const ifOption =
  (name: string, flag: boolean, then: Selector, otherwise: Selector): Selector =>
  (call) => {
    const given = call.runtime.heap.declared(call.args.values.at(-1) ?? [], name) ?? []
    return (constantOf(given) === flag ? then : otherwise)(call)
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
const stored = gives(ifOption('shallow', true, refOf(initial, 'plain'), refOf(initial)))
const deriving = (derives: Derivation, returns: Selector): Signature => ({
  ...gives(returns),
  derives,
})
const overElements: Derivation = { at: 1, with: membersOf(source), takesValues: true }
const cachedCopy = gives(derivedRef(copyOf(source)))

export const vueuse: Signatures = {
  ...rows('computedAsync asyncComputed', deriving({ at: 0, isAsync: true }, computedOf(first))),
  ...rows('computedWithControl controlledComputed', deriving({ at: 1 }, computedOf(arg(1)))),
  ...rows('computedEager eagerComputed', deriving({ at: 0 }, readonlyOf(computedOf(first)))),
  reactiveComputed: deriving({ at: 0 }, (call) => {
    const result = computedOf(first)(call)
    return [
      native({
        get: (name) => call.runtime.read(call.runtime.heap.unref(result), name, call.site),
      }),
    ]
  }),
  ...rows('useStorage useStorageAsync useLocalStorage useSessionStorage', stored),
  useAsyncState: gives(
    holding('state', ifOption('shallow', false, refOf(arg(1)), refOf(arg(1), 'plain'))),
  ),
  refAutoReset: gives(refOf(source, 'plain')),
  ...rows(
    'refDebounced refThrottled debouncedRef throttledRef useDebounce useThrottle',
    gives(derivedRef(source)),
  ),
  refDefault: gives(derivedRef(either(source, arg(1)))),
  ...rows('reactivePick reactiveOmit', gives(first)),
  toReactive: gives(source),
  get: gives((call) => (call.args.values.length > 1 ? memberAt(source, 1) : source)(call)),
  set: { mutates: first, returns: setRef },
  useSorted: {
    ...gives(ifOption('dirty', true, first, derivedRef(copyOf(source)))),
    mutates: ifOption('dirty', true, source, () => NOTHING),
    array: 'reorders',
  },
  useArrayFilter: deriving(overElements, derivedRef(copyOf(source))),
  useArrayUnique: cachedCopy,
  ...rows('useArrayFind useArrayFindLast', deriving(overElements, derivedRef(oneOf(source)))),
  useArrayMap: deriving(
    overElements,
    derivedRef(
      arrayOf((call) =>
        call.runtime.callBack(arg(1)(call), { values: [membersOf(source)(call)] }, call.site),
      ),
    ),
  ),
  ...rows(
    'useArrayEvery useArraySome useArrayFindIndex',
    deriving(overElements, derivedRef(primitive)),
  ),
  ...rows(
    'watchDebounced watchThrottled watchDeep watchImmediate watchOnce whenever',
    deriving({ at: 0, takesValues: true }, unknown),
  ),
  useVModel: gives((call) => [
    memberRef(
      call.runtime,
      first(call),
      call.args.values[1] ? keyAt(call, 1) : 'modelValue',
      call.site,
    ),
  ]),
  ...rows('useVModels toRefs', gives(refsOf(first))),
  toRef: toRefRow,
  refManualReset: gives(refOf(source, 'plain')),
  useMemoize: gives(first),
  useCloned: gives(holding('cloned', refOf(deepCopy))),
  createGlobalState: gives(shared),
  createSharedComposable: gives(shared),
}
