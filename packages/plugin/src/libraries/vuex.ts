// Vuex's functions, and the decorators of vuex-class.
import { arg, first, gives, rows } from '../builtins/selectors.ts'
import { ANY_KEY } from '../domain/keys.ts'
import { ref } from '../domain/refs.ts'
import type { Call, Selector, Signature, Signatures } from '../domain/runtime.ts'
import { OUTSIDE, type Value, constant, isCallable, native, stringOf } from '../domain/values.ts'
import { mapNames } from './pinia.ts'
import { cachedResult } from './refs.ts'
import { VuexStore } from './vuex-store.ts'

/** What a component gets for one name in a namespace. `source` is that name, or a function. */
type Mapper = (store: () => VuexStore, namespace: string, source: Value, call: Call) => Value

/** A function in place of a name is given `commit` or `dispatch` first. */
const caller =
  (method: 'commit' | 'dispatch'): Mapper =>
  (store, namespace, source, { runtime }) => {
    if (!source.some(isCallable)) return store().caller(method, namespace, stringOf(source) ?? '')
    const returns: Selector = ({ args, self, site }) =>
      runtime.call(
        source,
        self,
        { ...args, values: [store().caller(method, namespace), ...args.values] },
        site,
      )
    return [native({ signature: gives(returns), wraps: source })]
  }

const mappers = {
  State(store, namespace, source, { runtime, site }) {
    const name = stringOf(source)
    const read = (): Value =>
      name === undefined
        ? runtime.call(
            source,
            OUTSIDE,
            { values: [store().state(namespace), store().getters(namespace)] },
            site,
          )
        : runtime.heap.read(store().state(namespace), name)
    return [ref(name === undefined ? cachedResult(runtime, read, undefined, site) : read)]
  },
  Getter: (store, namespace, source, { runtime }) => [
    ref(() => runtime.heap.read(store().getters(namespace), stringOf(source) ?? ANY_KEY)),
  ],
  Mutation: caller('commit'),
  Action: caller('dispatch'),
} satisfies Record<string, Mapper>

type Kind = keyof typeof mappers
const HELPERS = {
  mapState: 'State',
  mapGetters: 'Getter',
  mapMutations: 'Mutation',
  mapActions: 'Action',
} as const

const storeOf =
  ({ runtime, site }: Call) =>
  (): VuexStore =>
    VuexStore.of(runtime, site)

/** `mapState('cart', ['items'])`, where the namespace may be left out, or bound before. */
function helper(kind: Kind, bound?: string): Signature {
  return gives((call) => {
    const hasNamespace = call.args.values.length > 1
    // A namespace that we cannot tell is that of no module.
    const namespace = bound ?? (hasNamespace ? (stringOf(first(call)) ?? '?') : '')
    return mapNames(call, arg(hasNamespace ? 1 : 0)(call), (source) =>
      mappers[kind](storeOf(call), namespace, source, call),
    )
  })
}

/** `@State('items') rows` or `@State items`. The call's result is asked for the field by name. */
function decorator(kind: Kind, bound = ''): Signature {
  return gives((call) => {
    const option = call.runtime.heap.declared(arg(1)(call), 'namespace')
    const namespace = (option && stringOf(option)) ?? bound
    return [
      native({
        get: (field) =>
          mappers[kind](storeOf(call), namespace, call.args.values[0] ?? constant(field), call),
      }),
    ]
  })
}

const helpers = (namespace?: string): Signatures =>
  Object.fromEntries(Object.entries(HELPERS).map(([name, kind]) => [name, helper(kind, namespace)]))
const decorators = (namespace?: string): Signatures =>
  Object.fromEntries(Object.values(HELPERS).map((kind) => [kind, decorator(kind, namespace)]))

/** A function from a namespace to an object of functions. */
const bindingTo = (table: (namespace: string) => Signatures): Signature =>
  gives((call) => {
    const bound = new Map(Object.entries(table(stringOf(first(call)) ?? '?')))
    return [
      native({
        get: (name) => (bound.has(name) ? [native({ signature: bound.get(name) })] : undefined),
      }),
    ]
  })

export const vuex: Signatures = {
  ...rows(
    'createStore Store',
    gives((call) => new VuexStore(call.runtime, () => first(call), call.site).value),
  ),
  useStore: gives((call) => storeOf(call)().value),
  ...helpers(),
  createNamespacedHelpers: bindingTo(helpers),
}

export const vuexClass: Signatures = { ...decorators(), namespace: bindingTo(decorators) }
