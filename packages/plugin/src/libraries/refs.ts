// Vue's refs. One that a store's setup makes holds state; any other is a plain fresh object.
import type { Key } from '../domain/keys.ts'
import {
  type Arguments,
  type Call,
  NO_ARGUMENTS,
  type Runtime,
  type Selector,
  type Site,
  UNKNOWN_ARGUMENTS,
} from '../domain/runtime.ts'
import { adopt } from '../domain/state.ts'
import {
  NOTHING,
  type Native,
  type State,
  UNDEFINED,
  type Value,
  isCallable,
  isFresh,
  isRef,
  joinEach,
  native,
  shapesOf,
} from '../domain/values.ts'
import { startOf } from '../syntax/nodes.ts'

export function ref(read: () => Value, write?: (value: Value, site: Site) => void): Native {
  return native({
    isRef: true,
    get: (name) => (name === 'value' ? read() : undefined),
    set(name, value, site) {
      if (name === 'value') write?.(value, site)
    },
  })
}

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
  )
}

export const refOf =
  (initial: Selector, reactivity: State['reactivity'] = 'proxy'): Selector =>
  (call) => {
    const { runtime, site } = call
    const value = initial(call)
    if (value.length > 0 && value.every(isRef)) return value
    const { store: owner } = site.scope
    if (!owner) {
      const local = runtime.heap.allocate('ref', site.node)
      runtime.heap.define(local, 'value', value)
      local.isReactive = true
      return [local]
    }
    const state = adopt(owner, stepOf(site), withTypeArgument(call, value), { reactivity })
    return [
      ref(
        () => state,
        (_, at) => runtime.record({ kind: 'write', site: at, target: [owner] }),
      ),
    ]
  }

export const reactiveOf =
  (object: Selector, reactivity: State['reactivity'] = 'proxy'): Selector =>
  (call) => {
    const { store: owner } = call.site.scope
    const value = object(call)
    if (owner) return adopt(owner, stepOf(call.site), withTypeArgument(call, value), { reactivity })
    for (const atom of value.filter(isFresh)) atom.isReactive = true
    return value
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

/** What a getter gives its readers. In a store it is state too, since all readers share it. */
export function cachedResult(
  runtime: Runtime,
  compute: () => Value,
  owner: State | undefined,
  name: string,
): () => Value {
  return runtime.cached(() => {
    const result = compute()
    if (!owner) return result
    const marked = result.map((atom) =>
      atom.kind === 'closure' && !atom.scope.isLazy && !atom.role
        ? { ...atom, name, role: 'getter-result' as const }
        : atom,
    )
    return adopt(owner, name, marked, { isCached: true, reactivity: 'plain' })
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
  return ref(cachedResult(runtime, compute, site.scope.store, stepOf(site)), (value, at) => {
    runtime.call(accessor('set'), self, { values: [value] }, at)
  })
}

export const computedOf =
  (definition: Selector): Selector =>
  (call) => [computedRef(call.runtime, definition(call), call.site)]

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

/** A ref whose value `derive` works out from the call. */
export const derivedRef =
  (derive: Selector): Selector =>
  (call) => [
    ref(cachedResult(call.runtime, () => derive(call), call.site.scope.store, stepOf(call.site))),
  ]
