import { arg, argsFrom, first, gives } from '../builtins/selectors.ts'
import { ref } from '../domain/refs.ts'
import {
  type Call,
  NO_ARGUMENTS,
  type Runtime,
  type Selector,
  type Signatures,
  type StoreOptions,
} from '../domain/runtime.ts'
import {
  NOTHING,
  type Native,
  type Owner,
  type State,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isClosure,
  isFresh,
  isState,
  native,
  stringOf,
} from '../domain/values.ts'
import { idOfUnseenStore } from '../syntax/guesses.ts'
import { computedRef, memberRef, refsOf } from './refs.ts'
import { optionsStore, setupStore, unknownStore } from './store-roots.ts'

export function partsOf({ heap }: Runtime, options: Value): StoreOptions {
  const part = (name: string) => (): Value => heap.declared(options, name) ?? NOTHING
  return { state: part('state'), getters: part('getters'), actions: part('actions') }
}

/** The function that `defineStore` returns. */
function useStore(root: State): Native {
  return native({ signature: gives(() => [root]) })
}

/** What a name of the form `useCartStore` is, where we cannot find its definition. */
export function useUnknownStore(runtime: Runtime, name: string): Value | undefined {
  const id = idOfUnseenStore(name)
  return id ? [useStore(unknownStore(runtime, { kind: 'store', name: id }))] : undefined
}

const defineStore: Selector = (call) => {
  const { runtime, site } = call
  // Pinia 2 also takes the id inside the options.
  const body = call.args.values[1] ?? arg(0)(call)
  const id =
    stringOf(arg(0)(call)) ?? stringOf(runtime.heap.declared(body.filter(isFresh), 'id') ?? NOTHING)
  const { source } = (runtime.outermostSite() ?? site).scope
  const owner: Owner = { kind: 'pinia', name: id, source }
  const setup = body.find(isClosure)
  const options = setup ? undefined : partsOf(runtime, body)
  const root = setup
    ? setupStore(runtime, owner, setup)
    : optionsStore(runtime, owner, partsOf(runtime, body), site)
  runtime.stores.push({ root, options })
  return [useStore(root)]
}

function storeFrom({ runtime, site }: Call, use: Value): Value {
  return runtime.call(use, UNDEFINED, NO_ARGUMENTS, site).filter(isState)
}

/** An object with a member for each name in `['a']` or `{ b: 'a' }`. */
export function mapNames(
  { runtime: { heap }, site }: Call,
  names: Value,
  memberFor: (source: Value) => Value,
): Value {
  const object = heap.allocate('object', site.node)
  const define = (name: string | undefined, source: Value): void => {
    if (name !== undefined) heap.define(object, name, () => memberFor(source))
  }
  for (const keys of names.filter(isFresh)) {
    for (const [name, { value }] of keys.fields)
      define(keys.type === 'array' ? stringOf(value) : name, value)
    for (const key of keys.items.value) define(stringOf([key]), [key])
  }
  return [object]
}

const mapped =
  (memberFor: (call: Call, store: Value, source: Value) => Value): Selector =>
  (call) => {
    const store = storeFrom(call, first(call))
    return store.length > 0
      ? mapNames(call, arg(1)(call), (source) => memberFor(call, store, source))
      : UNKNOWN
  }

const mapState = mapped(({ runtime, site }, store, source) => {
  const key = stringOf(source)
  return [
    key === undefined
      ? computedRef(runtime, source, site, UNKNOWN, { values: [store] })
      : memberRef(runtime, store, key, site),
  ]
})

const mapActions = mapped(({ runtime }, store, source) => {
  const key = stringOf(source)
  return key === undefined ? UNKNOWN : runtime.heap.read(store, key)
})

const mapStores: Selector = (call) => {
  const { heap } = call.runtime
  const object = heap.allocate('object', call.site.node)
  for (const use of argsFrom(0)(call)) {
    for (const root of storeFrom(call, [use]).filter(isState)) {
      if (root.owner.name !== undefined)
        heap.define(object, `${root.owner.name}Store`, [ref(() => [root])])
    }
  }
  return [object]
}

export const pinia: Signatures = {
  defineStore: gives(defineStore),
  storeToRefs: gives(refsOf(arg(0))),
  skipHydrate: gives(arg(0)),
  mapState: gives(mapState),
  mapGetters: gives(mapState),
  mapWritableState: gives(mapState),
  mapActions: gives(mapActions),
  mapStores: gives(mapStores),
}
