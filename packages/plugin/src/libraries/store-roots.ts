// The state atom at the root of a store, and its members.
import { methods } from '../builtins/methods.ts'
import { first, gives, rows, self } from '../builtins/selectors.ts'
import {
  type Arguments,
  NO_ARGUMENTS,
  type Runtime,
  type Signatures,
  type Site,
  type StoreOptions,
} from '../domain/runtime.ts'
import { adopt, aliasOf, createRoot, isOfStore, isSamePath } from '../domain/state.ts'
import {
  type Closure,
  NOTHING,
  OUTSIDE,
  type Owner,
  type State,
  type Value,
  isClosure,
  isFresh,
  isRef,
  isState,
  join,
  joinEach,
  native,
} from '../domain/values.ts'
import { once, remember } from '../syntax/collections.ts'
import { mayBeForeignMember } from '../syntax/guesses.ts'
import { cachedResult } from './refs.ts'

/** The methods that Pinia gives every store. The callback of `$patch` is part of that one write. */
export const storeMethods: Signatures = rows('$patch $reset', { mutates: self })
const STORE_METHODS = methods('Store', storeMethods)

type MemberOf = (name: string, root: State) => Value | undefined

function createStore(
  owner: Owner,
  shape: (root: State) => Value,
  memberOf: MemberOf,
  stateType: State['type'] = 'object',
): State {
  let computed: Value | undefined
  const shapeOnce = (): Value => {
    if (!computed) {
      computed = NOTHING // The state of a store may refer to the store.
      computed = shape(root)
    }
    return computed
  }
  const plainState = once(() => [aliasOf(root, { type: stateType })])
  const members = (name: string): Value | undefined => {
    if (name === '$state') return plainState()
    const method = STORE_METHODS.get(name)
    const member = method ? [method] : memberOf(name, root)
    if (member ?? !mayBeForeignMember(name)) return member
    return root.shape.some((atom) => isFresh(atom) && atom.fields.has(name)) ? undefined : OUTSIDE
  }
  const reactivity = owner.kind === 'pinia' ? 'proxy' : 'plain'
  const root: State = createRoot(owner, shapeOnce, { type: 'store', reactivity, members })
  return root
}

function asAction(value: Value, name: string, root: State): Value {
  return value.map((atom) =>
    isClosure(atom) ? { ...atom, name, self: [root], role: 'action' } : atom,
  )
}

/** Remembers how to read each member, since a getter's read has to be seen every time. */
function byName(find: (name: string, root: State) => (() => Value) | undefined): MemberOf {
  const readers = new Map<string, (() => Value) | undefined>()
  return (name, root) => remember(readers, name, () => find(name, root))?.()
}

export function optionsStore(
  runtime: Runtime,
  owner: Owner,
  options: StoreOptions,
  site: Site,
): State {
  const { heap } = runtime
  const shape = (root: State): Value =>
    joinEach(options.state(), (atom) =>
      isClosure(atom) ? runtime.setUp(atom, NO_ARGUMENTS, root) : [atom],
    ).filter(isFresh)

  const memberOf = byName((name, root) => {
    const module = options.module?.(name)
    if (module) return () => module
    const getter = heap.declared(options.getters(), name)?.filter(isClosure)
    if (getter?.length) {
      const call = (): Value =>
        joinEach(getter, (closure) => callGetter(runtime, closure, root, site))
      const result = cachedResult(runtime, call, root, { ...site, name })
      if (owner.kind === 'pinia') return result
      // In Vuex a getter may share its name with a piece of state.
      const own = adopt(root, name, heap.declared(root.shape, name) ?? NOTHING)
      return () => join(own, result())
    }
    const action = heap.declared(options.actions(), name)?.filter(({ kind }) => kind !== 'unknown')
    if (!action?.length) return undefined
    const bound = asAction(action, name, root)
    return () => bound
  })
  const root = createStore(owner, shape, memberOf)
  if (owner.kind !== 'pinia')
    laterArguments.set(
      root,
      once(() => argumentsOfVuex(runtime, root, options)),
    )
  return root
}

const laterArguments = new WeakMap<State, () => Value[]>()

/** `getters`, `rootState` and `rootGetters`. A module without a namespace has its siblings' getters too. */
function argumentsOfVuex(runtime: Runtime, root: State, options: StoreOptions): Value[] {
  const { heap } = runtime
  const whole = [unknownStore(runtime, { kind: 'vuex' })]
  const get = (name: string): Value =>
    (heap.declared(options.getters(), name) ? undefined : options.rootGetter?.(name)) ??
    heap.read([root], name)
  const ofRoot = (name: string): Value => options.rootGetter?.(name) ?? heap.read(whole, name)
  return [[native({ get, holds: [root] })], whole, [native({ get: ofRoot, holds: whole })]]
}

/** Pinia gives a getter the store, and Vuex `(state, getters, rootState, rootGetters)`. */
export function getterContext(root: State): { self: Value; args: Arguments } {
  const self = [root]
  return { self, args: { values: [self, ...(laterArguments.get(root)?.() ?? [])] } }
}

/** The store is `this` even in an arrow. */
export function callGetter(runtime: Runtime, getter: Closure, root: State, site: Site): Value {
  const { args, self } = getterContext(root)
  return runtime.call([{ ...getter, self }], self, args, site)
}

/** What a setup returns is the store's, even if it was made at the top of a module. */
function claimed(value: Value): Value {
  return joinEach(value, (atom) =>
    isState(atom) && !isOfStore(atom) && !atom.isReadonly ? atom.shape : [atom],
  )
}

/** The state as its store's, if it lies in a ref from elsewhere that the store returns. */
export function asReturnedBy({ heap }: Runtime, root: State, state: State): State {
  if (isOfStore(state)) return state
  const isReturned = heap
    .asSeenLater(heap.unref(heap.members(root.shape)))
    .some((member) => isState(member) && !member.isCached && member.owner === state.owner)
  return isReturned ? aliasOf(state, { owner: root.owner }) : state
}

export function setupStore(runtime: Runtime, owner: Owner, setup: Closure): State {
  const { heap } = runtime
  const action = [native({ signature: gives(first) })]
  const helpers = [native({ get: (name) => (name === 'action' ? action : undefined) })]
  const memberOf = byName((name, root) => {
    const member = heap.declared(root.shape, name)
    if (!member) return undefined
    if (member.every((atom) => atom.kind === 'native' && isRef(atom)))
      return () => heap.unref(member)
    if (mayBeForeignMember(name) && member.every(({ kind }) => kind === 'unknown'))
      return () => OUTSIDE
    const value = adopt(
      root,
      name,
      asAction(claimed(heap.asSeenLater(heap.unref(member))), name, root),
    )
    return () => value
  })
  // `structuredClone(toRaw(store.$state))` throws here, since a setup store's `$state` holds refs.
  return createStore(
    owner,
    (root) => runtime.setUp(setup, { values: [helpers] }, root),
    memberOf,
    'store',
  )
}

/** A store of which we know only that it is one. */
export function unknownStore(runtime: Runtime, owner: Owner): State {
  return createStore(
    owner,
    () => NOTHING,
    (_, root) => {
      // Any member may be a getter that reads any other.
      runtime.observe([root], 'deep')
      return undefined
    },
  )
}

/** A setup store may keep state that it does not return. That is not in `$state`, and no subscriber hears of it. */
export function isPrivate({ heap, stores }: Runtime, state: State): boolean {
  const root = state.parent
  const isSetup = stores.some((store) => store.root === root && !store.options)
  if (!root || !isSetup || typeof state.step !== 'string') return false
  return (
    !heap.declared(root.shape, state.step) &&
    !heap
      .unref(heap.members(root.shape))
      .some((member) => isState(member) && isSamePath(member, state))
  )
}
