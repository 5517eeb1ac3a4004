// Props are the parent's data, whatever the parent passes.
import { TYPE_NAMES } from '../builtins/type-names.ts'
import type { Runtime, Site } from '../domain/runtime.ts'
import { rootFor } from '../domain/state.ts'
import {
  PRIMITIVE,
  type State,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isFresh,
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
  return rootFor('prop', site.scope.source, once(shape))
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
function shapeOfProp({ heap }: Runtime, declared: Value, { node }: Site): Value {
  const type = heap.declared(declared.filter(isFresh), 'type') ?? declared
  const constructors = joinEach(type, (atom) =>
    isFresh(atom) && atom.type === 'array' ? heap.members([atom]) : [atom],
  )
  return joinEach(constructors, (atom) => {
    const name = atom.kind === 'native' ? (atom.name ?? '') : ''
    const builtin = TYPE_NAMES.get(name)
    if (builtin && builtin !== 'same') return [heap.allocate(builtin, node)]
    return /^(String|Number|Boolean)$/.test(name) ? PRIMITIVE : UNKNOWN
  })
}
