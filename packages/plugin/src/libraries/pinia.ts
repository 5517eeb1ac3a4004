import { arg, argsFrom } from '../builtins/selectors.ts'
import {
  type Call,
  NO_ARGUMENTS,
  type Runtime,
  type Selector,
  type Signatures,
} from '../domain/runtime.ts'
import {
  type Host,
  NOTHING,
  type State,
  type Store,
  UNDEFINED,
  UNKNOWN,
  type Value,
  host,
  isClosure,
  isFresh,
  isState,
  stringOf,
} from '../domain/values.ts'
import type { Source } from '../syntax/nodes.ts'
import { computedRef, memberRef, ref, refsOf } from './refs.ts'
import { type StoreOptions, optionsStore, setupStore, unknownStore } from './store-roots.ts'
import { gives } from './vue.ts'

/** A store that a file has defined. A setup store has no options. */
export interface StoreDefinition {
  readonly root: State
  readonly options: StoreOptions | undefined
  /** The file that called `defineStore`, or a wrapper of it. */
  readonly source: Source
}

const definitions = new WeakMap<Runtime, StoreDefinition[]>()

/** The stores whose definitions have run so far. */
export function definedStores(runtime: Runtime): readonly StoreDefinition[] {
  return definitions.get(runtime) ?? []
}

export function partsOf({ heap }: Runtime, options: Value): StoreOptions {
  const part = (name: string) => (): Value => heap.declared(options, name) ?? NOTHING
  return { state: part('state'), getters: part('getters'), actions: part('actions') }
}

/** The function that `defineStore` returns. */
function useStore(root: State): Host {
  return host({ get: () => undefined, signature: gives(() => [root]) })
}

/** What a name of the form `useCartStore` is, where we cannot find its definition. */
export function useUnknownStore(runtime: Runtime, name: string): Value | undefined {
  const [, first, rest] = /^use(\w)(\w*)Store$/.exec(name) ?? []
  return first ? [useStore(unknownStore(runtime, first.toLowerCase() + (rest ?? '')))] : undefined
}

const defineStore: Selector = (call) => {
  const { runtime, site } = call
  // Pinia 2 also takes the id inside the options.
  const body = call.args.values[1] ?? arg(0)(call)
  const id =
    stringOf(arg(0)(call)) ?? stringOf(runtime.heap.declared(body.filter(isFresh), 'id') ?? NOTHING)
  const store: Store = { id, isProven: true, isPinia: true }
  const setup = body.find(isClosure)
  const options = setup ? undefined : partsOf(runtime, body)
  const root = setup
    ? setupStore(runtime, store, setup)
    : optionsStore(runtime, store, partsOf(runtime, body), site)
  const known = definitions.get(runtime) ?? []
  definitions.set(runtime, known)
  known.push({ root, options, source: (runtime.outermostSite() ?? site).scope.source })
  return [useStore(root)]
}

function storeFrom({ runtime, site }: Call, use: Value): Value {
  return runtime.call(use, UNDEFINED, NO_ARGUMENTS, site).filter(isState)
}

/** An object with a member for each name in `['a']` or `{ b: 'a' }`. */
const mapped =
  (memberFor: (call: Call, store: Value, source: Value) => Value): Selector =>
  (call) => {
    const { heap } = call.runtime
    const store = storeFrom(call, arg(0)(call))
    if (store.length === 0) return UNKNOWN
    const object = heap.allocate('object', call.site.node)
    const define = (name: string | undefined, source: Value): void => {
      if (name !== undefined) heap.define(object, name, () => memberFor(call, store, source))
    }
    for (const keys of arg(1)(call).filter(isFresh)) {
      for (const [name, { value }] of keys.fields)
        define(keys.type === 'array' ? stringOf(value) : name, value)
      for (const key of keys.items.value) define(stringOf([key]), [key])
    }
    return [object]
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
      if (root.store.id !== undefined)
        heap.define(object, `${root.store.id}Store`, [ref(() => [root])])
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
