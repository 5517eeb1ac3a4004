// The state atom at the root of a store, and its members.
import { NO_ARGUMENTS, type Runtime, type Site } from '../domain/runtime.ts'
import { adopt, aliasOf, createRoot } from '../domain/state.ts'
import {
  type Closure,
  NOTHING,
  OUTSIDE,
  type State,
  type Store,
  type Value,
  host,
  isClosure,
  isFresh,
  isRef,
  join,
  joinEach,
} from '../domain/values.ts'
import { cachedResult } from './refs.ts'
import { gives } from './vue.ts'

/** The parts of an options store, or of something that looks like one. */
export interface StoreOptions {
  readonly state: () => Value
  readonly getters: () => Value
  readonly actions: () => Value
}

/** What Pinia and its plugins add to a store, which is no state. */
const FOREIGN_MEMBER = /^[$_]|^route$/

function createStore(
  store: Store,
  shape: (root: State) => Value,
  memberOf: (name: string, root: State) => Value | undefined,
  stateType: State['type'] = 'object',
): State {
  let computed: Value | undefined
  let plainState: Value | undefined
  const shapeOnce = (): Value => {
    if (!computed) {
      computed = NOTHING // The state of a store may refer to the store.
      computed = shape(root)
    }
    return computed
  }
  const root: State = createRoot(store, shapeOnce, (name) => {
    if (name === '$state') return (plainState ??= [aliasOf(root, { type: stateType })])
    if (/router$/i.test(name)) return OUTSIDE // Its `push` is no array's.
    const member = memberOf(name, root)
    const isForeign =
      !member &&
      FOREIGN_MEMBER.test(name) &&
      !root.shape.some((atom) => isFresh(atom) && atom.fields.has(name))
    return isForeign ? OUTSIDE : member
  })
  return root
}

function asAction(value: Value, name: string, root: State): Value {
  return value.map((atom) =>
    isClosure(atom) ? { ...atom, name, self: [root], role: 'action' } : atom,
  )
}

/** Remembers how to read each member, since a getter's read has to be seen every time. */
function byName(
  find: (name: string, root: State) => (() => Value) | undefined,
): (name: string, root: State) => Value | undefined {
  const readers = new Map<string, (() => Value) | undefined>()
  return (name, root) => {
    if (!readers.has(name)) readers.set(name, find(name, root))
    return readers.get(name)?.()
  }
}

export function optionsStore(
  runtime: Runtime,
  store: Store,
  options: StoreOptions,
  site: Site,
): State {
  const { heap } = runtime
  const shape = (root: State): Value =>
    joinEach(options.state(), (atom) =>
      isClosure(atom) ? runtime.setUp(atom, NO_ARGUMENTS, root) : [atom],
    ).filter(isFresh)

  const memberOf = byName((name, root) => {
    const getter = heap.declared(options.getters(), name)?.filter(isClosure)
    if (getter?.length) {
      const call = (): Value =>
        joinEach(getter, (closure) => callGetter(runtime, closure, root, site))
      const result = cachedResult(runtime, call, root, name)
      if (store.isProven) return result
      // In Vuex a getter may share its name with a piece of state.
      const own = adopt(root, name, heap.declared(root.shape, name) ?? NOTHING)
      return () => join(own, result())
    }
    const action = heap.declared(options.actions(), name)?.filter(({ kind }) => kind !== 'unknown')
    if (!action?.length) return undefined
    const bound = asAction(action, name, root)
    return () => bound
  })
  return createStore(store, shape, memberOf)
}

const rootStates = new WeakMap<State, State>()

/** Calls a getter with the store as `this`, even if it is an arrow, and as its arguments. */
export function callGetter(runtime: Runtime, getter: Closure, root: State, site: Site): Value {
  const self = [root]
  if (root.store.isProven)
    return runtime.call([{ ...getter, self }], self, { values: [self] }, site)
  let rootState = rootStates.get(root)
  if (!rootState) rootStates.set(root, (rootState = unknownStore(runtime, 'rootState')))
  // Vuex gives `(state, getters, rootState, rootGetters)`.
  return runtime.call(
    [{ ...getter, self }],
    self,
    { values: [self, self, [rootState], [rootState]] },
    site,
  )
}

export function setupStore(runtime: Runtime, store: Store, setup: Closure): State {
  const { heap } = runtime
  const helpers = [
    host({
      get: (name) =>
        name === 'action'
          ? [
              host({
                get: () => undefined,
                signature: gives(({ args }) => args.values[0] ?? OUTSIDE),
              }),
            ]
          : undefined,
    }),
  ]
  const memberOf = byName((name, root) => {
    const member = heap.declared(root.shape, name)
    if (!member) return undefined
    if (member.every((atom) => atom.kind === 'host' && isRef(atom))) return () => heap.unref(member)
    if (FOREIGN_MEMBER.test(name) && member.every(({ kind }) => kind === 'unknown'))
      return () => OUTSIDE
    const value = adopt(root, name, asAction(heap.unref(member), name, root))
    return () => value
  })
  // Its `$state` holds the refs themselves, and is no more a plain object than the store is.
  return createStore(
    store,
    (root) => runtime.setUp(setup, { values: [helpers] }, root),
    memberOf,
    'store',
  )
}

/** A store of which we know only that it is one. */
export function unknownStore(runtime: Runtime, id: string | undefined): State {
  return createStore(
    { id, isProven: false, isPinia: true },
    () => NOTHING,
    (_, root) => {
      // Any member may be a getter that reads any other.
      runtime.observe([root], 'deep')
      return undefined
    },
  )
}
