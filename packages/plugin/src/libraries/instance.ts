// `this` in a component of the Options API.
import type { Runtime, Site } from '../domain/runtime.ts'
import {
  type Atom,
  type Fresh,
  NOTHING,
  type Native,
  OUTSIDE,
  UNDEFINED,
  type Value,
  isClosure,
  isFresh,
  isRef,
  joinEach,
  native,
} from '../domain/values.ts'
import { assignmentsTo } from '../syntax/assignments.ts'
import { remember } from '../syntax/collections.ts'
import { computedRef, memberRef, ref } from './refs.ts'

const MAX_MIXINS = 16

/** The options are evaluated when a member is first read. */
export function componentInstance(
  runtime: Runtime,
  evaluateOptions: () => Value,
  site: Site,
): Native {
  const { heap } = runtime
  const refs = new Map<string, Atom | undefined>()
  const results = new Map<Atom, Value>()
  let parts: Fresh[] | undefined

  const instance: Native = native({
    get: (name) =>
      name === '$data'
        ? self
        : name.startsWith('$')
          ? undefined
          : mapRef(name, (member) => heap.unref([member])),
    set: (name, value, at) => mapRef(name, (member) => runtime.write([member], 'value', value, at)),
  })
  const self: Value = [instance]

  function mapRef<Result>(name: string, use: (member: Atom) => Result): Result | undefined {
    if (!refs.has(name)) {
      refs.set(name, undefined)
      refs.set(name, runtime.silently(() => findMember(name)).find(isRef))
    }
    const member = refs.get(name)
    return member && use(member)
  }

  /** What `setup` or `data` returns. */
  function resultOf(part: Fresh, option: string, argument: Value): Value {
    return joinEach(heap.declared([part], option)?.filter(isClosure) ?? [], (closure) =>
      remember(results, closure, () =>
        runtime.setUp({ ...closure, self }, { values: [argument], rest: OUTSIDE }),
      ),
    )
  }

  /** Every kind of member, as a ref. */
  function findMember(name: string): Value {
    parts ??= withMixins(runtime, evaluateOptions())
    for (const part of parts) {
      const declaredIn = (option: string): Value | undefined =>
        heap.declared(heap.declared([part], option) ?? NOTHING, name)
      const method = declaredIn('methods')?.map((atom) =>
        isClosure(atom) && !atom.self ? { ...atom, self } : atom,
      )
      if (method) return [ref(() => method)]

      const bindings = resultOf(part, 'setup', OUTSIDE)
      const binding = heap.declared(bindings, name)
      if (binding)
        return binding.every(isRef) ? binding : [memberRef(runtime, bindings, name, site)]

      const data = heap.declared(resultOf(part, 'data', self), name)
      if (data)
        return [dataRef(runtime.reassigned(heap.unref(data), name, instance, site.scope.source))]

      const computed = declaredIn('computed')
      if (computed)
        return computed.every(isRef)
          ? computed
          : [computedRef(runtime, computed, site, self, { values: [self] })]
    }
    // A hook may set a member that no option declares.
    const { source } = site.scope
    const isSet = assignmentsTo('this', source.program).some(({ key }) => key === name)
    return isSet ? [dataRef(runtime.reassigned(UNDEFINED, name, instance, source))] : NOTHING
  }

  function dataRef(value: Value): Fresh {
    const holder = heap.allocate('ref', site.node)
    heap.define(holder, 'value', value)
    holder.isReactive = true
    return holder
  }

  return instance
}

/** A component's options, then those that it takes in: the first to have a member wins. */
function withMixins({ heap }: Runtime, options: Value): Fresh[] {
  const parts = new Set(options.filter(isFresh))
  for (const part of parts) {
    if (parts.size > MAX_MIXINS) break
    const mixins = heap.members(heap.declared([part], 'mixins') ?? NOTHING).toReversed()
    for (const mixin of [...mixins, ...(heap.declared([part], 'extends') ?? [])].filter(isFresh))
      parts.add(mixin)
  }
  return [...parts]
}
