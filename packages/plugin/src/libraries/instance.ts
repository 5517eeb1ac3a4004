// `this` in a component that is written as options, or as a class.
import { ref } from '../domain/refs.ts'
import type { Runtime, Site } from '../domain/runtime.ts'
import { createRoot, rootFor } from '../domain/state.ts'
import {
  type Atom,
  DOM,
  type Fresh,
  NOTHING,
  type Native,
  OUTSIDE,
  UNDEFINED,
  type Value,
  isClosure,
  isFresh,
  isRef,
  join,
  joinEach,
  native,
} from '../domain/values.ts'
import { assignmentsTo } from '../syntax/assignments.ts'
import { once, remember } from '../syntax/collections.ts'
import { EMIT, method } from './effects.ts'
import { listedNames, propsOf } from './props.ts'
import { computedRef, contentOf, localRef, memberRef, own } from './refs.ts'
import { routeAt, routerAt } from './router.ts'
import { vue } from './vue.ts'
import { VuexStore } from './vuex-store.ts'

const MAX_MIXINS = 16

/** The options are evaluated when a member is first read. */
export function componentInstance(
  runtime: Runtime,
  evaluateOptions: (self: Value) => Value,
  site: Site,
): Native {
  const { heap } = runtime
  const { source } = site.scope
  const refs = new Map<string, Atom | undefined>()
  const results = new Map<Atom, Value>()
  const parts = once(() =>
    withMixins(
      runtime,
      runtime.silently(() => evaluateOptions(self)),
    ),
  )
  const props = once(() => [
    propsOf(
      runtime,
      joinEach(parts(), (part) => optionOf(part, 'props')),
      site,
    ),
  ])

  /** Another component, of which we know only that its members are state. */
  const other = once((): Value => {
    const members = (name: string): Value | undefined =>
      /^[$_]/.test(name)
        ? (/^\$(emit|parent|root|store)$/.test(name) && builtIn.get(name)?.()) || OUTSIDE
        : undefined
    return [
      createRoot({ kind: 'component' }, () => NOTHING, {
        type: 'object',
        reactivity: 'proxy',
        members,
      }),
    ]
  })
  const filters = [
    native({
      get: (name) =>
        parts()
          .map((part) => heap.declared(optionOf(part, 'filters'), name))
          .find(Boolean),
    }),
  ]

  const builtIn: ReadonlyMap<string, () => Value> = new Map<string, () => Value>([
    ['$data', () => self],
    ['$props', props],
    ['$store', () => VuexStore.of(runtime, site).value],
    ['$set', () => [native({ name: 'vue.$set', signature: vue.set })]],
    ['$delete', () => [native({ name: 'vue.$delete', signature: vue.del })]],
    ['$emit', () => EMIT],
    ['$watch', () => method('$watch', 'subscription')],
    ['$el', () => DOM],
    ['$refs', () => DOM],
    ['$attrs', once(() => [rootFor('prop', source)])],
    ['$parent', other],
    ['$root', other],
    ['$route', once(() => routeAt(site))],
    ['$router', () => routerAt(site.scope.source)],
    ['$options', () => [native({ get: (name) => (name === 'filters' ? filters : undefined) })]],
  ])
  const instance: Native = native({
    get: (name) =>
      name.startsWith('$') ? builtIn.get(name)?.() : mapRef(name, (member) => heap.unref([member])),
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

  function optionOf(part: Fresh, option: string): Value {
    return heap.declared([part], option) ?? NOTHING
  }

  /** What `setup` or `data` returns. */
  function resultOf(part: Fresh, option: string, argument: () => Value): Value {
    return joinEach(optionOf(part, option), (atom) =>
      isClosure(atom)
        ? remember(results, atom, () =>
            runtime.setUp({ ...atom, self }, { values: [argument()], rest: OUTSIDE }),
          )
        : [atom],
    )
  }

  /** Every kind of member, as a ref. */
  function findMember(name: string): Value {
    const named = { ...site, name }
    for (const part of parts()) {
      const declaredIn = (option: string): Value | undefined =>
        heap.declared(optionOf(part, option), name)
      const lists = (option: string): boolean =>
        listedNames(runtime, optionOf(part, option)).includes(name)
      const methods = declaredIn('methods')?.map((atom) =>
        isClosure(atom) && !atom.self ? { ...atom, self } : atom,
      )
      if (methods) return [ref(() => methods)]

      const bindings = resultOf(part, 'setup', props)
      const binding = heap.declared(bindings, name)
      if (binding)
        return binding.every(isRef) ? binding : [memberRef(runtime, bindings, name, site)]
      if (lists('props')) return [memberRef(runtime, props(), name, site)]

      const data = heap.declared(
        resultOf(part, 'data', () => self),
        name,
      )
      if (data) {
        const holder = localRef(runtime, heap.unref(data), named)
        // Vue 2 leaves such a member out of the instance.
        if (name.startsWith('_') && runtime.imports.isVue2()) return [holder]
        own(
          runtime,
          holder,
          named,
          'proxy',
          () =>
            join(
              runtime.reassigned(contentOf(holder), name, instance, source),
              data.filter(isFresh),
            ),
          'component',
        )
        return [holder]
      }

      const computed = declaredIn('computed')
      if (computed)
        return computed.every(isRef)
          ? computed
          : [computedRef(runtime, computed, named, self, { values: [self] })]
      if (lists('inject')) return [memberRef(runtime, [rootFor('injected', source)], name, site)]
    }
    // A hook may set a member that no option declares. That is not reactive.
    const isSet = assignmentsTo('this', source.program).some(({ key }) => key === name)
    return isSet
      ? [localRef(runtime, runtime.reassigned(UNDEFINED, name, instance, source), site)]
      : NOTHING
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
