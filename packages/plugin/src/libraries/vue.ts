import { markedRaw } from '../builtins/globals.ts'
import { arg, argsFrom, first, gives, keyAt, rows } from '../builtins/selectors.ts'
import type { Selector, Signature, Signatures } from '../domain/runtime.ts'
import { variantOf } from '../domain/state.ts'
import { OUTSIDE, UNKNOWN, isCallable, isRef, isState, joinEach } from '../domain/values.ts'
import { renderSlots } from '../interpreter/slots.ts'
import {
  computedOf,
  derivedRef,
  memberRef,
  reactiveOf,
  ref,
  refOf,
  refsOf,
  valueOf,
} from './refs.ts'

const passes = (returns: Selector): Signature => ({ ...gives(returns), order: 'passes' })
const holds = (returns: Selector): Signature => ({ ...gives(returns), order: 'holds' })

const outside: Selector = () => OUTSIDE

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

export const vue: Signatures = {
  ref: holds(refOf(first)),
  shallowRef: holds(refOf(first, 'plain')),
  reactive: holds(reactiveOf(first)),
  shallowReactive: holds(reactiveOf(first, 'plain')),
  computed: { ...passes(computedOf(first)), derives: 0 },
  toRef: { ...passes(toRef), derives: 0 },
  toRefs: passes(refsOf(first)),
  unref: passes((call) => call.runtime.heap.unref(first(call))),
  toValue: passes(valueOf(first)),
  toRaw: gives(toRaw),
  ...rows('isProxy isReactive', { isShallow: true }),
  markRaw: gives(markedRaw),
  readonly: passes(readonlyOf(first)),
  defineComponent: gives(first),
  defineProps: gives(outside),
  withDefaults: passes(outside),
  defineModel: gives(outside),
  inject: gives(outside),
  h: { ...gives(createElement), order: 'shows' },
  createVNode: { ...gives(createElement), order: 'shows' },
  // Vue 2
  set: { mutates: first, sets: [1, arg(2)], returns: arg(2) },
  del: { mutates: first },
  delete: { mutates: first },
}
