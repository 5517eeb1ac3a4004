import { markedRaw } from '../builtins/globals.ts'
import { arg, argsFrom, first, gives, keyAt, rows, unknown } from '../builtins/selectors.ts'
import { TYPE_ARGUMENT } from '../builtins/type-names.ts'
import { ref } from '../domain/refs.ts'
import type { Selector, Signature, Signatures } from '../domain/runtime.ts'
import { rootFor, stateOf, variantOf, withShape } from '../domain/state.ts'
import {
  NOTHING,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isCallable,
  isFresh,
  isRef,
  isState,
  joinEach,
  native,
} from '../domain/values.ts'
import { renderSlots } from '../interpreter/slots.ts'
import { propsOf, withDefaults } from './props.ts'
import {
  computedOf,
  memberRef,
  reactiveOf,
  refOf,
  refsOf,
  sharedRef,
  uncachedRef,
  valueOf,
} from './refs.ts'

const defineProps: Selector = (call) => {
  const { node } = call.site
  const type = node.type === 'CallExpression' ? node.typeArguments?.params[0] : undefined
  return [propsOf(call.runtime, first(call), call.site, type)]
}

/** It may or may not be a ref, which makes no difference to a path. A type or a default may show more. */
const inject: Selector = (call) => {
  const { runtime, site } = call
  const injected = stateOf('injected', site.name ?? 'inject', site.scope.source)
  const type = site.node.type === 'CallExpression' ? site.node.typeArguments?.params[0] : undefined
  if (type) return runtime.silently(() => runtime.annotate(injected, type, site.scope))
  const fallback = arg(1)(call).filter((atom) => isState(atom) && atom.type === 'store')
  const ofKey = runtime.heap.declared(first(call).filter(isFresh), TYPE_ARGUMENT)
  return withShape(injected, ofKey ?? fallback)
}

const modelProp: Selector = ({ site }) => stateOf('prop', 'modelValue', site.scope.source)

/** `[model, modifiers]` takes it apart, and its `get` stands between the prop and each reader. */
const defineModel: Selector = (call) => {
  const { args, runtime, site } = call
  const prop = sharedRef('prop')(call)
  const get = runtime.heap.declared((args.values.at(-1) ?? NOTHING).filter(isFresh), 'get')
  const read: Selector = () =>
    runtime.call(get ?? NOTHING, UNDEFINED, { values: [runtime.heap.unref(prop)] }, site)
  const content = get ? uncachedRef(read)(call) : prop
  const model: Value = [
    native({
      isRef: true,
      get: (name) =>
        name === 'value' ? runtime.heap.unref(content) : name === '0' ? model : undefined,
      set: (name, value, at) => runtime.write(prop, name, value, at),
    }),
  ]
  return model
}

const toRef: Selector = (call) => {
  if (call.args.values.length > 1)
    return [memberRef(call.runtime, first(call), keyAt(call, 1), call.site)]
  return (first(call).some(isCallable) ? uncachedRef(valueOf(first)) : refOf(first))(call)
}

const toRaw: Selector = (call) =>
  joinEach(first(call), (atom) => [isState(atom) && !atom.isCached ? variantOf(atom, 'raw') : atom])

export const readonlyOf =
  (source: Selector): Selector =>
  (call) =>
    joinEach(source(call), (atom) => {
      // `readonly(reactive({ … }))`, whose object is state from now on.
      if (isFresh(atom) && atom.type !== 'ref' && atom.owned?.state)
        return readonlyOf(atom.owned.state)(call)
      if (isState(atom)) return atom.type === 'store' ? UNKNOWN : [variantOf(atom, 'readonly')]
      return isRef(atom)
        ? [ref(() => readonlyOf(() => call.runtime.heap.unref([atom]))(call))]
        : UNKNOWN
    })

/** `h(type, props, ...children)`, where the props may be left out. */
const createElement: Selector = (call) => {
  const { args, runtime, site } = call
  const second = arg(1)(call)
  renderSlots(runtime, second, args.values.length === 2 && second.some(isCallable), site)
  renderSlots(runtime, argsFrom(2)(call), true, site)
  return UNKNOWN
}

export const toRefRow: Signature = { ...gives(toRef), derives: { at: 0, takesValues: true } }

export const vue: Signatures = {
  ref: gives(refOf(first)),
  shallowRef: gives(refOf(first, 'plain')),
  reactive: gives(reactiveOf(first)),
  shallowReactive: gives(reactiveOf(first, 'shallow')),
  computed: { ...gives(computedOf(first)), derives: { at: 0 } },
  toRef: toRefRow,
  toRefs: gives(refsOf(first)),
  unref: gives((call) => call.runtime.heap.unref(first(call))),
  toValue: gives(valueOf(first)),
  toRaw: gives(toRaw),
  ...rows('isProxy isReactive', { isShallow: true }),
  markRaw: gives(markedRaw),
  readonly: gives(readonlyOf(first)),
  defineComponent: gives(first),
  defineProps: gives(defineProps),
  withDefaults: gives((call) => withDefaults(call.runtime, first(call), arg(1)(call), call.site)),
  defineModel: { ...gives(defineModel), derives: { at: -1, with: modelProp } },
  useModel: gives((call) => [memberRef(call.runtime, first(call), keyAt(call, 1), call.site)]),
  useAttrs: gives(({ site }) => [rootFor('prop', site.scope.source)]),
  inject: gives(inject),
  customRef: gives(refOf(unknown, 'plain')),
  shallowReadonly: gives(first),
  watch: { ...gives(unknown), derives: { at: 0, takesValues: true } },
  h: { ...gives(createElement), renders: true },
  createVNode: { ...gives(createElement), renders: true },
  // Vue 2
  observable: gives(reactiveOf(first)),
  set: { mutates: first, sets: [1, arg(2)], returns: arg(2) },
  del: { mutates: first },
  delete: { mutates: first },
}
