// Shows a witness the state and the derivations of a program. Vue's own code does all the work.
import * as vue from 'vue'
import type { Store } from 'vuex'
import type { Derivation, Witness } from './witness.ts'

type Computed = Derivation | { get: Derivation }

/** Vue's exports, as a program imports them. */
export function witnessedVue(witness: Witness) {
  const { ref, shallowRef, reactive, shallowReactive, computed } = vue
  return {
    // Copying all exports for each run would slow the generated programs down.
    __proto__: vue,
    ...witnessedLibrary(witness, { ref, shallowRef, reactive, shallowReactive, computed }),
    ...effectsIn(witness, vue, 'watchEffect onMounted onUnmounted onBeforeUnmount onScopeDispose'),
    ...effectsIn(witness, vue, 'inject useAttrs useSlots getCurrentInstance', true),
    watch(source: unknown, ...rest: unknown[]) {
      witness.noteEffect()
      const unread = new Set<Derivation>()
      const witnessSource = (item: unknown) => {
        if (typeof item !== 'function') return item
        const getter = witness.deriving(() => {
          unread.delete(getter)
          return item()
        })
        unread.add(getter)
        return getter
      }
      const isList = Array.isArray(source) && !vue.isReactive(source)
      const sources = isList ? source.map(witnessSource) : witnessSource(source)
      const handle: unknown = Reflect.apply(vue.watch, undefined, [sources, ...rest])
      // A server render starts no watcher.
      for (const getter of unread) getter()
      return handle
    },
  }
}

export function effectsIn(witness: Witness, exports: object, names: string, isContext = false) {
  return Object.fromEntries(
    names.split(' ').map((name) => [name, witness.effectful(exports[name], isContext)]),
  )
}

/** A library whose functions make state. What a derivation makes is its own, and is not kept. */
export function witnessedLibrary(witness: Witness, exports: object): object {
  const apply = (create: Derivation, self: unknown, args: unknown[]) => {
    // A query reads its options in a computed of its own.
    const given = create.name === 'useQuery' ? args.map((arg) => asOptions(witness, arg)) : args
    if (witness.isDeriving) {
      const scope = vue.effectScope()
      const own = scope.run(() => create.apply(self, given))
      if (scope.effects.length + scope.cleanups.length > 0) witness.noteEffect()
      return own
    }
    const made = create.apply(self, given)
    // A computed ref has its getter in `fn`.
    if (vue.isRef(made) && 'fn' in made) made.fn = witness.computing(made.fn as Derivation)
    return witness.keep(made)
  }
  return Object.fromEntries(
    Object.entries(exports).map(([name, value]) => [
      name,
      typeof value === 'function' ? new Proxy(value, { apply }) : value,
    ]),
  )
}

function asOptions(witness: Witness, given: unknown): unknown {
  if (typeof given === 'function') return witness.deriving(given as Derivation)
  const { key } = given as { key?: unknown }
  return typeof key === 'function' ? { ...(given as object), key: asOptions(witness, key) } : given
}

export function witnessVuex(witness: Witness, store: Store<unknown>) {
  witness.keep(store.state)
  const getters = new Proxy(store.getters, { get: (all, name) => witness.keep(all[name]) })
  Object.assign(store, { getters })
}

/** A mixin for each component's props, data, provided values, computeds and render function. */
export function witnessedComponents(witness: Witness): vue.ComponentOptions {
  const witnessComputed = (option: Computed) =>
    typeof option === 'function'
      ? witness.computing(option)
      : { ...option, get: witness.computing(option.get) }
  return {
    beforeCreate() {
      const { $: instance, $options: options } = this
      for (const [name, option] of Object.entries<Computed>(options.computed ?? {}))
        options.computed[name] = witnessComputed(option)
      instance.render &&= witness.deriving(instance.render, true)
      instance.emit = witness.effectful(instance.emit)
      witness.keep(instance.props)
    },
    created() {
      const { data, provides, appContext } = this.$
      witness.keep(data)
      // What plugins provide is their machinery, and no state of the program.
      for (const key of Reflect.ownKeys(provides))
        if (!(key in appContext.provides)) witness.keep(provides[key])
    },
  }
}
