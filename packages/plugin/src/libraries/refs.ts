// Vue's refs. One that set-up code makes holds state; one that a derivation makes is its own.
import { first, gives } from '../builtins/selectors.ts'
import type { Key } from '../domain/keys.ts'
import { ref, stateRef } from '../domain/refs.ts'
import {
  type Arguments,
  type Call,
  NO_ARGUMENTS,
  type Runtime,
  type Selector,
  type Site,
  UNKNOWN_ARGUMENTS,
} from '../domain/runtime.ts'
import type { Scope } from '../domain/scope.ts'
import { adopt, rootFor } from '../domain/state.ts'
import {
  type Atom,
  DOM,
  type Fresh,
  NOTHING,
  type Native,
  type OwnerKind,
  type State,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isCallable,
  isClosure,
  isFresh,
  isNullish,
  isRef,
  isState,
  join,
  joinEach,
  native,
  shapesOf,
} from '../domain/values.ts'
import { once } from '../syntax/collections.ts'
import { startOf } from '../syntax/nodes.ts'
import { templateRefsOf } from '../syntax/template.ts'

/** The name under which a store's setup keeps the value of a call. */
function stepOf({ name, node }: Site): string {
  return name ?? `(at ${startOf(node)})`
}

/** The value, with the shape that the call's type argument gives it: `ref<Row[]>([])`. */
function withTypeArgument({ runtime, site: { node, scope } }: Call, value: Value): Value {
  return runtime.annotate(
    value,
    node.type === 'CallExpression' ? node.typeArguments?.params[0] : undefined,
    scope,
    true,
  )
}

const isEmptyList = (atom: Atom): boolean =>
  isFresh(atom) && atom.type === 'array' && atom.fields.size === 0

export const refOf =
  (initial: Selector, reactivity: State['reactivity'] = 'proxy'): Selector =>
  (call) => {
    const { runtime, site } = call
    const value = initial(call)
    if (value.length > 0 && value.every(isRef)) return value
    const { source, store } = site.scope
    if (store)
      return [
        stateRef(
          runtime,
          store,
          adopt(store, stepOf(site), withTypeArgument(call, value), { reactivity }),
        ),
      ]
    const holder = localRef(runtime, value, site)
    if (!runtime.isSettingUp) return [holder]
    own(runtime, holder, site, reactivity, () =>
      // Vue puts an element into it, or all of a loop.
      value.every((atom) => isNullish(atom) || isEmptyList(atom)) &&
      templateRefsOf(source.program).has(site.name)
        ? DOM
        : join(
            contentOf(holder),
            runtime.silently(() => withTypeArgument(call, value)).filter((atom) => !isState(atom)),
          ),
    )
    return [holder]
  }

/** A ref whose content was there before, wherever the call stands: `useState('cart')`. */
export const sharedRef =
  (
    kind: OwnerKind,
    initial: Selector = () => NOTHING,
    reactivity: State['reactivity'] = 'plain',
    refusal?: State['refusal'],
  ): Selector =>
  (call) => {
    const { runtime, site } = call
    const root = site.scope.store ?? rootFor(kind, site.scope.source)
    const given = initial(call)
    // A ref that is given stays the ref, and may be shallow.
    const content = withTypeArgument(
      call,
      given.some(isRef) ? shapesOf(runtime.heap.unref(given)) : given,
    )
    const traits = { reactivity: given.some(isRef) ? 'plain' : reactivity, refusal } as const
    return [stateRef(runtime, root, adopt(root, stepOf(site), content, traits))]
  }

export const reactiveOf =
  (object: Selector, reactivity: State['reactivity'] = 'proxy'): Selector =>
  (call) => {
    const { runtime, site } = call
    const { store } = site.scope
    const value = object(call)
    // `reactive(storeToRefs(store))`
    if (value.some((atom) => atom.kind === 'native' && atom.keys))
      return [native({ get: (name) => runtime.heap.unref(runtime.heap.read(value, name)) })]
    if (store) return adopt(store, stepOf(site), withTypeArgument(call, value), { reactivity })
    for (const atom of value.filter(isFresh)) {
      atom.isReactive = true
      if (runtime.isSettingUp)
        own(runtime, atom, site, reactivity, () =>
          runtime.silently(() => withTypeArgument(call, [atom])),
        )
    }
    return value
  }

export function localRef({ heap }: Runtime, value: Value, site: Site): Fresh {
  const holder = heap.allocate('ref', site.node)
  heap.define(holder, 'value', value)
  holder.isReactive = true
  return holder
}

export const contentOf = (holder: Fresh): Value => holder.fields.get('value')?.value ?? NOTHING

const ownerAt = ({ parent, source }: Scope): OwnerKind =>
  parent || source.path.endsWith('.vue') ? 'component' : 'module'

/** Makes a ref or a reactive object state, to all code that runs later. */
export function own(
  runtime: Runtime,
  object: Fresh,
  site: Site,
  reactivity: State['reactivity'],
  content: () => Value,
  kind = ownerAt(site.scope),
): void {
  const root = rootFor(kind, site.scope.source)
  let state: Value | undefined
  object.owned = {
    root,
    state() {
      if (!state) {
        state = UNKNOWN // `rows.value = [...rows.value, row]`
        state = adopt(root, stepOf(site), runtime.heap.unref(content()), { reactivity })
      }
      return state
    },
  }
}

/** An object of which only some members are of interest. Each key may have several names. */
export const holding =
  (members: Readonly<Record<string, Selector>>): Selector =>
  (call) => {
    const values = new Map(
      Object.entries(members).flatMap(([names, member]) => {
        const value = member(call)
        return names.split(' ').map((name) => [name, value] as const)
      }),
    )
    return [native({ get: (name) => values.get(name), keys: () => values.keys() })]
  }

export function memberRef(runtime: Runtime, object: Value, key: Key, site: Site): Native {
  return ref(
    () => runtime.heap.unref(runtime.read(object, key, site)),
    (value, at) => runtime.write(object, key, value, at),
  )
}

/** An object with a ref for each member. */
export const refsOf =
  (object: Selector): Selector =>
  (call) => {
    const { runtime, site } = call
    const { heap } = runtime
    const source = heap.unref(object(call))
    const keys = (): string[] => heap.names(shapesOf(source))
    // It may be spread over other members, which it must not claim as its own.
    const has = (name: string): boolean =>
      heap.declared(source, name) !== undefined || keys().length === 0
    return [
      native({
        keys,
        get: (name) => (has(name) ? [memberRef(runtime, source, name, site)] : undefined),
      }),
    ]
  }

/** What a getter or a computed gives is state too, since all its readers share it. */
export function cachedResult(
  runtime: Runtime,
  compute: () => Value,
  store: State | undefined,
  site: Site,
): () => Value {
  const name = stepOf(site)
  const asGetterResult = (atom: Atom): Atom =>
    atom.kind === 'closure' && !atom.scope.isLazy && !atom.role
      ? { ...atom, name, role: 'getter-result' }
      : atom
  // A computed that a derivation makes is that derivation's own.
  const root = store ?? (runtime.isSettingUp ? rootFor('computed', site.scope.source) : undefined)
  return runtime.cached(() => {
    const result = store ? compute().map(asGetterResult) : compute()
    return root ? adopt(root, name, result, { isCached: true, reactivity: 'plain' }) : result
  })
}

/** A ref from a function, or from an object with `get` and `set`. */
export function computedRef(
  runtime: Runtime,
  definition: Value,
  site: Site,
  self = UNDEFINED,
  args: Arguments = UNKNOWN_ARGUMENTS,
): Native {
  const accessor = (name: string): Value =>
    runtime.heap.declared(definition.filter(isFresh), name) ?? NOTHING
  const getter = definition.some(isCallable) ? definition : accessor('get')
  const compute = (): Value =>
    runtime.call(getter.length > 0 ? getter : definition, self, args, site)
  return ref(cachedResult(runtime, compute, site.scope.store, site), (value, at) => {
    runtime.call(accessor('set'), self, { values: [value] }, at)
  })
}

export const computedOf =
  (definition: Selector): Selector =>
  (call) => [computedRef(call.runtime, definition(call), call.site)]

/** A function that gives all its callers one result of the function that is given. */
export const shared: Selector = (call) => {
  const setUp = once(() =>
    joinEach(first(call).filter(isClosure), (setup) =>
      call.runtime.setUp(setup, UNKNOWN_ARGUMENTS),
    ),
  )
  return [native({ signature: gives(setUp) })]
}

/** The value of a ref or of a getter function, and anything else as it is. */
export function unwrapped(runtime: Runtime, source: Value, site: Site): Value {
  return joinEach(source, (atom) =>
    isCallable(atom) ? runtime.callBack([atom], NO_ARGUMENTS, site) : runtime.heap.unref([atom]),
  )
}

export const valueOf =
  (source: Selector): Selector =>
  (call) =>
    unwrapped(call.runtime, source(call), call.site)

/** A ref that works its value out anew on each read, so that what is made there is the reader's own. */
export const uncachedRef =
  (derive: Selector): Selector =>
  (call) => [ref(call.runtime.cached(() => derive(call)))]

/** A ref whose value `derive` works out from the call. */
export const derivedRef =
  (derive: Selector): Selector =>
  (call) => [ref(cachedResult(call.runtime, () => derive(call), call.site.scope.store, call.site))]
