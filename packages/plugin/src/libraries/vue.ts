import { markedRaw } from '../builtins/globals.ts'
import { arg, argsFrom, first, gives, keyAt, rows, unknown } from '../builtins/selectors.ts'
import { ref } from '../domain/refs.ts'
import type { Selector, Signature, Signatures } from '../domain/runtime.ts'
import { stateOf, variantOf } from '../domain/state.ts'
import { UNKNOWN, isCallable, isFresh, isRef, isState, joinEach } from '../domain/values.ts'
import { renderSlots } from '../interpreter/slots.ts'
import { propsOf } from './props.ts'
import {
  computedOf,
  derivedRef,
  memberRef,
  reactiveOf,
  refOf,
  refsOf,
  sharedRef,
  valueOf,
} from './refs.ts'

const defineProps: Selector = (call) => {
  const { node } = call.site
  const type = node.type === 'CallExpression' ? node.typeArguments?.params[0] : undefined
  return [propsOf(call.runtime, first(call), call.site, type)]
}

/** It may or may not be a ref, which makes no difference to a path. */
const inject: Selector = ({ site }) => stateOf('injected', site.name ?? 'inject', site.scope.source)

const toRef: Selector = (call) => {
  if (call.args.values.length > 1)
    return [memberRef(call.runtime, first(call), keyAt(call, 1), call.site)]
  return (first(call).some(isCallable) ? derivedRef(valueOf(first)) : refOf(first))(call)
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
  withDefaults: gives(first),
  defineModel: gives(sharedRef('prop')),
  inject: gives(inject),
  customRef: gives(refOf(unknown, 'plain')),
  shallowReadonly: gives(first),
  watch: { ...gives(unknown), derives: { at: 0, takesValues: true } },
  h: { ...gives(createElement), renders: true },
  createVNode: { ...gives(createElement), renders: true },
  // Vue 2
  set: { mutates: first, sets: [1, arg(2)], returns: arg(2) },
  del: { mutates: first },
  delete: { mutates: first },
}
