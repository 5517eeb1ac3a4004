// Props are the parent's data, whatever the parent passes.
import { TYPE_ARGUMENT, TYPE_NAMES } from '../builtins/type-names.ts'
import type { Runtime, Site } from '../domain/runtime.ts'
import { createRoot } from '../domain/state.ts'
import {
  NOTHING,
  PRIMITIVE,
  type State,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isClosure,
  isFresh,
  isNullish,
  isState,
  join,
  joinEach,
  stringOf,
} from '../domain/values.ts'
import { once } from '../syntax/collections.ts'
import type { Node } from '../syntax/nodes.ts'

/** `declared` is the array or object of a run-time declaration, and `type` the type of one. */
export function propsOf(runtime: Runtime, declared: Value, site: Site, type?: Node): State {
  const { heap } = runtime
  const shape = (): Value =>
    runtime.silently(() => {
      if (type) return runtime.annotate(UNDEFINED, type, site.scope).filter(isFresh)
      const object = heap.allocate('object', site.node)
      for (const name of listedNames(runtime, declared))
        heap.define(object, name, () =>
          shapeOfProp(runtime, heap.declared(declared, name) ?? UNKNOWN, site),
        )
      return [object]
    })
  const owner = { kind: 'prop', source: site.scope.source } as const
  return createRoot(owner, once(shape), { type: 'object', reactivity: 'shallow' })
}

/** The names in `['a', 'b']` or `{ a: …, b: … }`. */
export function listedNames({ heap }: Runtime, list: Value): string[] {
  return list
    .filter(isFresh)
    .flatMap((object) =>
      object.type === 'array'
        ? [
            ...[...object.fields.values()].flatMap(({ value }) => value),
            ...object.items.value,
          ].flatMap((atom) => stringOf([atom]) ?? [])
        : heap.names([object]),
    )
}

/** `Array`, `[String, Array]` or `{ type: Array }` */
function shapeOfProp(runtime: Runtime, declared: Value, { node }: Site): Value {
  const { heap } = runtime
  const options = declared.filter(isFresh)
  const type = heap.declared(options, 'type') ?? declared
  const typed = heap.declared(type.filter(isFresh), TYPE_ARGUMENT)?.filter(isFresh)
  if (typed?.length) return typed
  if (type.some((atom) => atom.kind === 'native' && atom.name === 'Function'))
    return withDefault(heap.declared(options, 'default'))
  const constructors = joinEach(type, (atom) =>
    isFresh(atom) && atom.type === 'array' ? heap.members([atom]) : [atom],
  )
  return joinEach(constructors, (atom) => {
    const name = atom.kind === 'native' ? (atom.name ?? '') : ''
    const builtin = TYPE_NAMES.get(name)
    if (builtin && builtin !== 'same') return [heap.allocate(builtin, node)]
    if (/^(String|Number|Boolean)$/.test(name)) return PRIMITIVE
    const instance = runtime.anyInstance([atom])
    return instance.length > 0 ? instance : UNKNOWN
  })
}

/** A function prop is its default, or whatever the parent passes. */
const withDefault = (value = NOTHING): Value => join(value.filter(isClosure), UNKNOWN)

/** A prop with a default is never missing, and one that is a function may be that default. */
export function withDefaults(
  { heap }: Runtime,
  props: Value,
  defaults: Value,
  { node }: Site,
): Value {
  return props.filter(isState).map((root) => {
    const shape = heap.allocate('object', node)
    shape.bases.defer(() => root.shape)
    for (const name of heap.names(defaults)) {
      heap.define(shape, name, () => {
        const given = heap.read(defaults, name)
        // Any other function there makes the default.
        return given.some((it) => isClosure(it) && it.node.params.length > 0)
          ? withDefault(given)
          : (heap.declared(root.shape, name)?.filter((it) => !isNullish(it)) ?? UNKNOWN)
      })
    }
    return createRoot(root.owner, () => [shape], { type: 'object', reactivity: 'shallow' })
  })
}
