// A Vuex store: its modules, and what `state`, `getters`, `commit` and `dispatch` lead to.
import { arg, first } from '../builtins/selectors.ts'
import type { Runtime, Selector, Signature, Site } from '../domain/runtime.ts'
import {
  type Atom,
  NOTHING,
  type Native,
  type Owner,
  type State,
  UNKNOWN,
  type Value,
  constantOf,
  isClosure,
  isFresh,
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
  readonly #store: VuexStore
  readonly #children = new Map<string, Module | undefined>()

  constructor(runtime: Runtime, options: () => Value, site: Site, store: VuexStore) {
    this.#options = once(options)
    this.#store = store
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
      rootGetter: (name: string) => store.getter(name),
    }
    const mutations = (): Value => runtime.heap.members(this.part('mutations'))
    const owner: Owner = {
      kind: 'vuex',
      get source() {
        return mutations().find(isClosure)?.scope.source
      },
    }
    this.root = optionsStore(runtime, owner, parts, site)
  }

  part(name: string): Value {
    return this.#runtime.heap.declared(this.#options(), name) ?? NOTHING
  }

  /** A module's members may be the exports of a file: `import * as getters`. */
  member(part: string, name: string): { handler: Value; isAtRoot: boolean } | undefined {
    const { heap } = this.#runtime
    const declared = heap.declared(this.part(part), name) ?? NOTHING
    const options = declared.filter(isFresh)
    const handler = (heap.declared(options, 'handler') ?? declared).filter(isClosure)
    const isAtRoot = constantOf(heap.declared(options, 'root') ?? NOTHING) === true
    return handler.length > 0 ? { handler, isAtRoot } : undefined
  }

  child(name: string): Module | undefined {
    return remember(this.#children, name, () => {
      const options = this.#runtime.heap.declared(this.part('modules'), name)
      return options && new Module(this.#runtime, () => options, this.#site, this.#store)
    })
  }

  /** This module and those below it, with their namespaces. Only those that `enters` accepts count. */
  *modules(enters: (namespace: string) => boolean, first = ''): Generator<Placed> {
    const placed: Placed[] = [{ module: this, namespace: '' }]
    for (const { module, namespace } of placed) {
      yield { module, namespace }
      const [next = ''] = first.slice(namespace.length).split('/')
      const names = new Set([next, ...this.#runtime.heap.names(module.part('modules'))])
      for (const name of placed.length > MAX_MODULES ? [] : names) {
        const child = module.child(name)
        if (!child) continue
        // A module without a namespace of its own adds to its parent's.
        const flag = child.part('namespaced')
        const isNamespaced = flag.length > 0 && constantOf(flag) !== false
        const inner = isNamespaced ? `${namespace}${name}/` : namespace
        if (enters(inner)) placed.push({ module: child, namespace: inner })
        // Reading a module loads its file, and the others can hardly have this namespace too.
        if (isNamespaced && name === next) break
      }
    }
  }

  /** The modules that have `cart/add` among their getters, mutations or actions. */
  *find(part: string, type: string): Generator<Placed & { name: string; handler: Value }> {
    const mayBeAtRoot = part === 'actions' && !type.includes('/')
    for (const placed of this.modules((inner) => mayBeAtRoot || type.startsWith(inner), type)) {
      const name = type.startsWith(placed.namespace) ? type.slice(placed.namespace.length) : type
      const found = placed.module.member(part, name)
      const full = found?.isAtRoot ? name : placed.namespace + name
      if (found && full === type) yield { ...placed, name, handler: found.handler }
    }
  }
}

interface Placed {
  readonly module: Module
  /** Empty, or with a slash at its end. */
  readonly namespace: string
}

export class VuexStore {
  /** What the code gets as `$store`. */
  readonly value: Value
  readonly #runtime: Runtime
  readonly #root: Module

  constructor(runtime: Runtime, options: () => Value, site: Site) {
    this.#runtime = runtime
    this.#root = new Module(runtime, options, site, this)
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
    const prefix = within(namespace, '')
    for (const placed of this.#root.modules((inner) => prefix.startsWith(inner), prefix))
      if (placed.namespace === prefix) return [placed.module.root]
    return namespace
      .split('/')
      .filter(Boolean)
      .reduce<Value>((outer, name) => this.#runtime.heap.read(outer, name), [this.#root.root])
  }

  getter(type: string): Value | undefined {
    const [found] = this.#root.find('getters', type)
    return found && this.#runtime.heap.read([found.module.root], found.name)
  }

  getters(namespace: string): Value {
    const get = (name: string): Value => {
      const type = within(namespace, name)
      const result = this.getter(type)
      // One that is not found may read any state.
      if (!result) this.#runtime.observe([this.#root.root], 'deep')
      return result ?? this.state(type)
    }
    return [native({ get })]
  }

  /** `commit` or `dispatch`. With a `type` it is a mapped method, which takes the payload alone. */
  caller(method: 'commit' | 'dispatch', namespace: string, type?: string): Value {
    const returns: Selector = (call) => {
      const { runtime, site } = call
      // `dispatch({ type: 'add', item })` is its own payload.
      const ofObject = runtime.heap.declared(
        type === undefined ? first(call).filter(isFresh) : NOTHING,
        'type',
      )
      const given = type ?? stringOf(ofObject ?? first(call))
      const [payload, options] = [0, 1].map((at) =>
        arg(at + (type === undefined && !ofObject ? 1 : 0))(call),
      )
      const isFromRoot =
        constantOf(runtime.heap.declared(options ?? NOTHING, 'root') ?? NOTHING) === true
      const part = method === 'commit' ? 'mutations' : 'actions'
      const all =
        given === undefined
          ? []
          : [...this.#root.find(part, within(isFromRoot ? '' : namespace, given))]
      for (const { handler, module, name, namespace: own } of all) {
        const subject = method === 'commit' ? module.root : this.#context(module, own)
        runtime.call(
          handler.map((atom) => ({ ...atom, name, role: 'action' as const })),
          this.value,
          { values: [[subject], payload ?? NOTHING] },
          site,
        )
      }
      if (all.length === 0 && method === 'commit') {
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
      [
        'replaceState',
        () => [native({ name: 'Vuex.replaceState', signature: { mutates: () => [module.root] } })],
      ],
    ])
    return native({ get: (name) => members.get(name)?.() })
  }
}

const stores = new WeakMap<Atom, VuexStore>()
const appStores = new WeakMap<Runtime, VuexStore>()

const within = (namespace: string, name: string): string =>
  namespace ? `${namespace.replace(/\/$/, '')}/${name}` : name
