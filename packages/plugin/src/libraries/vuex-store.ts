// A Vuex store: its modules, and what `state`, `getters`, `commit` and `dispatch` lead to.
import { arg, first } from '../builtins/selectors.ts'
import type { Runtime, Selector, Signature, Site } from '../domain/runtime.ts'
import {
  type Atom,
  NOTHING,
  type Native,
  type State,
  UNKNOWN,
  type Value,
  constantOf,
  isClosure,
  native,
  stringOf,
} from '../domain/values.ts'
import { once, remember } from '../syntax/collections.ts'
import { optionsStore } from './store-roots.ts'

/** The name of the effect of a mutation that cannot be found. */
export const COMMIT = 'Vuex.commit'

const MAX_MODULES = 200

/** Where apps keep the store that `$store` and `useStore` give, seen from any of their folders. */
const USUAL_PLACES = [
  '',
  '../',
  '../../',
  '../../../',
  '../../../../',
  '../../../../../',
  '@/',
].flatMap((folder) => ['store', 'store/store'].map((name) => (folder || './') + name))

class Module {
  readonly root: State
  readonly #options: () => Value
  readonly #runtime: Runtime
  readonly #site: Site
  readonly #children = new Map<string, Module | undefined>()

  constructor(runtime: Runtime, options: () => Value, site: Site) {
    this.#options = once(options)
    this.#runtime = runtime
    this.#site = site
    const parts = {
      state: () => this.part('state'),
      getters: () => this.part('getters'),
      actions: () => NOTHING,
      module: (name: string) => {
        const child = this.child(name)
        return child && [child.root]
      },
    }
    this.root = optionsStore(runtime, { kind: 'vuex' }, parts, site)
  }

  part(name: string): Value {
    return this.#runtime.heap.declared(this.#options(), name) ?? NOTHING
  }

  /** A module's members may be the exports of a file: `import * as getters`. */
  member(part: string, name: string): Value {
    return this.#runtime.heap.declared(this.part(part), name)?.filter(isClosure) ?? NOTHING
  }

  child(name: string): Module | undefined {
    return remember(this.#children, name, () => {
      const options = this.#runtime.heap.declared(this.part('modules'), name)
      return options && new Module(this.#runtime, () => options, this.#site)
    })
  }

  /** The module that has `cart/add` among its getters, mutations or actions. */
  find(
    part: string,
    type: string,
  ): { module: Module; name: string; namespace: string } | undefined {
    const path = type.split('/')
    const name = path.pop() ?? ''
    const named = path.reduce<Module | undefined>((outer, step) => outer?.child(step), this)
    // A module without a namespace of its own adds to its parent's.
    const modules = named ? [named] : []
    for (const module of modules) {
      if (module.member(part, name).length > 0) return { module, name, namespace: path.join('/') }
      if (modules.length > MAX_MODULES) break
      const children = this.#runtime.heap
        .names(module.part('modules'))
        .flatMap((child) => module.child(child) ?? [])
      modules.push(...children.filter((child) => constantOf(child.part('namespaced')) !== true))
    }
    return undefined
  }
}

export class VuexStore {
  /** What the code gets as `$store`. */
  readonly value: Value
  readonly #runtime: Runtime
  readonly #root: Module

  constructor(runtime: Runtime, options: () => Value, site: Site) {
    this.#runtime = runtime
    this.#root = new Module(runtime, options, site)
    const store = this.#context(this.#root, '')
    this.value = [store]
    stores.set(store, this)
  }

  /** The store of the app in which some code stands. Where it cannot be found, all its data is state. */
  static of(runtime: Runtime, site: Site): VuexStore {
    return remember(appStores, runtime, () => {
      for (const specifier of USUAL_PLACES) {
        for (const name of ['default', 'store']) {
          const found = runtime.imports
            .import(specifier, name, site.scope.source)
            .map((atom) => stores.get(atom))
            .find(Boolean)
          if (found) return found
        }
      }
      return new VuexStore(runtime, () => NOTHING, site)
    })
  }

  state(namespace: string): Value {
    return namespace
      .split('/')
      .filter(Boolean)
      .reduce<Value>((outer, name) => this.#runtime.heap.read(outer, name), [this.#root.root])
  }

  getters(namespace: string): Value {
    const get = (name: string): Value => {
      const type = within(namespace, name)
      const found = this.#root.find('getters', type)
      if (found) return this.#runtime.heap.read([found.module.root], found.name)
      // It may read any state.
      this.#runtime.observe([this.#root.root], 'deep')
      return this.state(type)
    }
    return [native({ get })]
  }

  /** `commit` or `dispatch`. With a `type` it is a mapped method, which takes the payload alone. */
  caller(method: 'commit' | 'dispatch', namespace: string, type?: string): Value {
    const returns: Selector = (call) => {
      const { runtime, site } = call
      const given = type ?? stringOf(first(call))
      const isFromRoot = constantOf(runtime.heap.declared(arg(2)(call), 'root') ?? NOTHING) === true
      const found =
        given === undefined
          ? undefined
          : this.#root.find(
              method === 'commit' ? 'mutations' : 'actions',
              within(isFromRoot ? '' : namespace, given),
            )
      if (found) {
        const { module, name } = found
        const subject = method === 'commit' ? module.root : this.#context(module, found.namespace)
        const handler = module.member(method === 'commit' ? 'mutations' : 'actions', name)
        const payload = arg(type === undefined ? 1 : 0)(call)
        runtime.call(
          handler.map((atom) => ({ ...atom, name, role: 'action' as const })),
          this.value,
          { values: [[subject], payload] },
          site,
        )
      } else if (method === 'commit') {
        // A mutation writes by definition. An action may only read.
        runtime.record({
          kind: 'write',
          builtin: { name: COMMIT, signature },
          site,
          target: [this.#root.root],
        })
      }
      return UNKNOWN
    }
    const signature: Signature = { returns }
    return [native({ signature, wraps: UNKNOWN })]
  }

  #context(module: Module, namespace: string): Native {
    const members = new Map<string, () => Value>([
      ['state', () => [module.root]],
      ['rootState', () => this.state('')],
      ['getters', () => this.getters(namespace)],
      ['rootGetters', () => this.getters('')],
      ['commit', () => this.caller('commit', namespace)],
      ['dispatch', () => this.caller('dispatch', namespace)],
    ])
    return native({ get: (name) => members.get(name)?.() })
  }
}

const stores = new WeakMap<Atom, VuexStore>()
const appStores = new WeakMap<Runtime, VuexStore>()

const within = (namespace: string, name: string): string =>
  namespace ? `${namespace.replace(/\/$/, '')}/${name}` : name
