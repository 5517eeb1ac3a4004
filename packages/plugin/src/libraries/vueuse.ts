import { deepCopy, namesGiven } from '../builtins/objects.ts'
import {
  arg,
  arrayOf,
  copyOf,
  either,
  first,
  gives,
  ifOption,
  keyAt,
  memberAt,
  membersOf,
  objectOf,
  oneOf,
  primitive,
  remembered,
  rows,
  unknown,
} from '../builtins/selectors.ts'
import type { Derivation, Selector, Signature, Signatures } from '../domain/runtime.ts'
import { adopt, aliasOf, rootFor } from '../domain/state.ts'
import {
  NOTHING,
  PRIMITIVE,
  UNDEFINED,
  type Value,
  isCallable,
  isRef,
  isState,
  native,
} from '../domain/values.ts'
import {
  computedOf,
  derivedRef,
  holding,
  memberRef,
  reactiveOf,
  refOf,
  refsOf,
  shared,
  uncachedRef,
  valueOf,
} from './refs.ts'
import { readonlyOf, toRefRow, vue } from './vue.ts'

const source = valueOf(first)

const setRef: Selector = (call) => {
  if (call.args.values.length === 2)
    call.runtime.write(first(call), 'value', arg(1)(call), call.site)
  return UNDEFINED
}

/** A function that puts a primitive into a ref. */
const setterOf = (holder: Value): Value => [
  native({
    signature: {
      mutates: () => holder,
      returns({ runtime, site }) {
        runtime.write(holder, 'value', PRIMITIVE, site)
        return PRIMITIVE
      },
    },
  }),
]

/** Given a ref it gives only the function, so an argument that may be one tells nothing. */
const toggle: Selector = (call) => {
  const given = first(call)
  if (given.every(isRef)) return setterOf(given)
  if (given.some(({ kind }) => kind !== 'primitive')) return unknown(call)
  const flag = refOf(primitive, 'plain')(call)
  return [call.runtime.heap.tuple(call.site.node, [flag, setterOf(flag)])]
}

const counter: Selector = (call) =>
  holding({ 'inc dec set reset': () => setterOf(refOf(primitive, 'plain')(call)) })(call)

/** `useFetch(url).get().json()`: each step gives the same refs. */
const request: Selector = (call) => {
  const data = refOf(unknown, 'plain')(call)
  const step = [native({ signature: gives(() => shell) })]
  const get = (name: string): Value | undefined =>
    name === 'data' ? data : /^(?:get|post|put|patch|delete|json)$/.test(name) ? step : undefined
  const shell: Value = [native({ get })]
  return shell
}

const model: Selector = (call) => [
  memberRef(
    call.runtime,
    first(call),
    call.args.values[1] ? keyAt(call, 1) : 'modelValue',
    call.site,
  ),
]

/** What the callback, which is the second argument, makes of these values. */
const answerTo =
  (...parameters: Selector[]): Selector =>
  (call) =>
    call.runtime.callBack(
      arg(1)(call),
      { values: parameters.map((select) => select(call)) },
      call.site,
    )

/** The same state, with only the members that the other arguments name, or without them. */
const view =
  (keepsNamed: boolean): Selector =>
  (call) => {
    const { heap } = call.runtime
    const names = namesGiven(call)
    return heap.asSeenLater(first(call)).map((atom) => {
      if (!isState(atom) || atom.members) return atom
      const shape = heap.allocate('object', call.site.node)
      for (const name of heap.names(atom.shape))
        if (names?.includes(name) === keepsNamed)
          heap.define(shape, name, heap.read(atom.shape, name))
      return aliasOf(atom, { shape: [shape] })
    })
  }

/** All who call it with the same arguments get one result. */
const memoized: Selector = (call) => {
  const { runtime, site } = call
  const root = rootFor('module', site.scope.source)
  const returns: Selector = (use) => {
    const result = runtime.call(remembered(call), use.self, use.args, use.site)
    return runtime.isSettingUp
      ? result
      : adopt(root, `${site.name ?? 'memo'}()`, result, { isCached: true })
  }
  return runtime.isSettingUp
    ? [native({ wraps: first(call), signature: gives(returns) })]
    : first(call)
}

const injected = vue.inject?.returns ?? unknown
const initial = valueOf(arg(1))
const stored = gives(ifOption('shallow', true, refOf(initial, 'plain'), refOf(initial)))
const deriving = (derives: Derivation, returns: Selector): Signature => ({
  ...gives(returns),
  derives,
})
const overElements: Derivation = { at: 1, with: membersOf(source), also: first, takesValues: true }
const ofSource: Derivation = { at: 0, takesValues: true }
const cachedCopy = deriving(ofSource, derivedRef(copyOf(source)))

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
    holding({ state: ifOption('shallow', false, refOf(arg(1)), refOf(arg(1), 'plain')) }),
  ),
  ...rows('refAutoReset autoResetRef refManualReset', gives(refOf(source, 'plain'))),
  ...rows('refWithControl controlledRef', gives(refOf(first, 'plain'))),
  useCached: gives(refOf(source, 'plain')),
  useCycleList: gives(holding({ state: refOf(oneOf(source), 'plain') })),
  useToggle: gives(toggle),
  useCounter: gives(counter),
  ...rows(
    'useRefHistory useManualRefHistory useDebouncedRefHistory useThrottledRefHistory',
    gives(holding({ 'history undoStack redoStack': refOf(arrayOf(unknown), 'plain') })),
  ),
  useUrlSearchParams: gives(reactiveOf(objectOf(unknown))),
  useFetch: gives(request),
  injectLocal: gives(injected),
  computedInject: deriving({ at: 1, with: injected }, derivedRef(answerTo(injected))),
  createInjectionState: gives((call) => [
    call.runtime.heap.tuple(call.site.node, [first(call), shared(call)]),
  ]),
  ...rows(
    'refDebounced refThrottled debouncedRef throttledRef useDebounce useThrottle',
    deriving(ofSource, derivedRef(source)),
  ),
  refDefault: gives(derivedRef(either(source, arg(1)))),
  reactivePick: gives(view(true)),
  reactiveOmit: gives(view(false)),
  toReactive: gives(source),
  get: gives((call) => (call.args.values.length > 1 ? memberAt(source, 1) : source)(call)),
  set: { mutates: first, returns: setRef },
  useSorted: {
    ...deriving(ofSource, ifOption('dirty', true, first, derivedRef(copyOf(source)))),
    mutates: ifOption('dirty', true, source, () => NOTHING),
    array: 'reorders',
  },
  useArrayFilter: deriving(overElements, derivedRef(copyOf(source))),
  ...rows('useArrayUnique useArrayDifference', cachedCopy),
  useArrayReduce: deriving(
    { at: 1, with: unknown, also: first },
    derivedRef(answerTo(unknown, membersOf(source))),
  ),
  ...rows('useArrayFind useArrayFindLast', deriving(overElements, derivedRef(oneOf(source)))),
  useArrayMap: deriving(overElements, derivedRef(arrayOf(answerTo(membersOf(source))))),
  ...rows(
    'useArrayEvery useArraySome useArrayFindIndex',
    deriving(overElements, derivedRef(primitive)),
  ),
  ...rows(
    `watchArray watchAtMost watchDebounced watchDeep watchIgnorable watchImmediate watchOnce
     watchPausable watchThrottled watchTriggerable watchWithFilter whenever debouncedWatch
     ignorableWatch pausableWatch throttledWatch`,
    deriving(ofSource, unknown),
  ),
  useVModel: gives(ifOption('clone', true, refOf(deepCopy, 'plain'), model)),
  useVModels: gives(ifOption('clone', true, unknown, refsOf(first))),
  toRefs: gives(refsOf(first)),
  // Unlike Vue's, it makes the result of a getter read-only.
  toRef: {
    ...toRefRow,
    returns: (call) =>
      (first(call).some(isCallable)
        ? readonlyOf(uncachedRef(source))
        : (toRefRow.returns ?? unknown))(call),
  },
  useMemoize: gives(memoized),
  useCloned: gives(holding({ cloned: refOf(deepCopy) })),
  createGlobalState: gives(shared),
  createSharedComposable: gives(shared),
}
