// A file with `parent` links, with the machine that runs it and the stores and components that it defines.
import type { Context, Site, Surroundings } from '../domain/runtime.ts'
import {
  type Closure,
  type Host,
  OUTSIDE,
  type State,
  type Store,
  type Value,
  isClosure,
} from '../domain/values.ts'
import { Machine } from '../interpreter/machine.ts'
import { moduleScope, scopeAt } from '../interpreter/setup/lazy.ts'
import { closureOf, readVariable } from '../interpreter/variables.ts'
import { componentInstance } from '../libraries/instance.ts'
import { type StoreDefinition, definedStores } from '../libraries/pinia.ts'
import type { StoreOptions } from '../libraries/store-roots.ts'
import { Linker } from '../modules/linker.ts'
import type { Project } from '../modules/project.ts'
import { Screen } from '../screen/screen.ts'
import { type FunctionNode, type Node, type Source, isFunction } from '../syntax/nodes.ts'
import { enclosingFunction, isReference, nameOf } from '../syntax/parents.ts'
import { References } from '../syntax/references.ts'
import { templateOf } from '../syntax/template.ts'
import { someNode } from '../syntax/walk.ts'
import type { Candidates } from './candidates.ts'
import { callbackContext, classContext, componentContext } from './contexts.ts'
import { Template } from './templates.ts'

export class SourceFile implements Surroundings {
  readonly source: Source
  readonly candidates: Candidates
  readonly template: Template | undefined
  readonly #createProject: () => Project
  readonly #instances = new Map<Node, Host>()
  readonly #storeMembers = new Map<Node, Context>()
  #stores: readonly StoreDefinition[] | undefined
  // Made on first use, since the syntax alone settles most files.
  #project: Project | undefined
  #machine: Machine | undefined
  #screen: Screen | undefined
  #linker: Linker | undefined
  #references: References | undefined

  constructor(source: Source, candidates: Candidates, createProject: () => Project) {
    this.source = source
    this.candidates = candidates
    this.#createProject = createProject
    const element = templateOf(source.program)
    this.template = element && new Template(this, element)
  }

  get project(): Project {
    return (this.#project ??= this.#createProject())
  }

  get machine(): Machine {
    return (this.#machine ??= new Machine(this.source, this))
  }

  get steps(): number {
    return this.#machine?.steps ?? 0
  }

  get screen(): Screen {
    return (this.#screen ??= new Screen(this.machine))
  }

  get imports(): Linker {
    return (this.#linker ??= new Linker(this.machine, this.project))
  }

  get references(): References {
    return (this.#references ??= new References(this.source))
  }

  siteOf(node: Node): Site {
    return { node, scope: scopeAt(this.machine, node, moduleScope(this.machine, this.source)) }
  }

  valueOf(node: Node): Value {
    return this.machine.silently(() =>
      this.machine.evaluate(node, this.siteOf(node).scope, nameOf(node)),
    )
  }

  /** As `valueOf`, for a node that may stand in the template. The template's own variables are unknown. */
  valueAt(node: Node): Value {
    const { machine, references, template } = this
    if (!template || !references.partAround(node)) return this.valueOf(node)
    const isLocal = (inner: Node): boolean =>
      isReference(inner) &&
      (references.homeOf(inner) ?? this.source.program) !== this.source.program
    return !isFunction(node) && someNode(node, isLocal)
      ? OUTSIDE
      : machine.silently(() => machine.evaluate(node, template.scope))
  }

  defines(store: Store): boolean {
    return !store.isPinia || this.stores().some(({ root }) => root.store === store)
  }

  definesStore(call: Node): boolean {
    return this.candidates.calls('store').some((candidate) => candidate === call)
  }

  /** The value of a variable at the top of the file. */
  variable(name: string): Value {
    return readVariable(this.machine, name, moduleScope(this.machine, this.source))
  }

  closureOf(node: FunctionNode): Closure {
    return closureOf(node, this.siteOf(node).scope, nameOf(node))
  }

  /** The qualified name of the library function that a callee is, such as `vue.computed`. */
  libraryName(callee: Node): string | undefined {
    return this.valueOf(callee).find((atom) => atom.kind === 'host')?.name
  }

  /** The stores that this file defines. Once this has run, their setups have their scopes. */
  stores(): readonly StoreDefinition[] {
    if (this.#stores) return this.#stores
    this.#stores = []
    const { machine } = this
    for (const call of this.candidates.calls('store')) {
      // Through its variable, so that code which uses the store gets this very one.
      const name = call.parent.type === 'VariableDeclarator' ? nameOf(call) : undefined
      if (name === undefined) this.valueOf(call)
      else machine.silently(() => readVariable(machine, name, this.siteOf(call).scope))
    }
    this.#stores = [...definedStores(machine)].filter(({ source }) => source === this.source)
    for (const { options, root } of this.#stores) {
      if (options) this.noteMembers(root, options)
      else machine.silently(() => root.shape)
    }
    return this.#stores
  }

  /** Notes what the actions and getters of a store are called with. */
  noteMembers(root: State, options: StoreOptions): void {
    const self = [root]
    const note = (members: Value, context: Context): void => {
      for (const { node } of this.functionsIn(members).values()) {
        if (!this.#storeMembers.has(node)) this.#storeMembers.set(node, context)
      }
    }
    note(options.actions(), { self })
    note(options.getters(), { self, args: { values: root.store.isProven ? [self] : [self, self] } })
  }

  /** The members of an object that are functions, by name. */
  functionsIn(object: Value): Map<string, Closure> {
    const { heap } = this.machine
    const entries = heap.names(object).flatMap((name) => {
      const closure = heap.declared(object, name)?.find(isClosure)
      return closure ? [[name, closure] as const] : []
    })
    return new Map(entries)
  }

  /** Whether code stands in the setup of a store, or in one of its actions. */
  isInsideStore({ node }: Site, store: Store): boolean {
    for (let outer = enclosingFunction(node); outer; outer = enclosingFunction(outer)) {
      const [self] = this.#storeMembers.get(outer)?.self ?? []
      const root = self?.kind === 'state' ? self : this.machine.standingScopes.get(outer)?.owner
      if (root?.store === store) return true
    }
    return false
  }

  contextOf(node: FunctionNode, source = this.source): Context | undefined {
    if (source !== this.source) return undefined
    const asMember = componentContext(this, node) ?? classContext(this, node)
    if (asMember) return asMember
    this.stores()
    return this.#storeMembers.get(node) ?? callbackContext(this, node)
  }

  instanceOf(options: Node): Host {
    let instance = this.#instances.get(options)
    if (!instance) {
      instance = componentInstance(this.machine, () => this.valueOf(options), this.siteOf(options))
      this.#instances.set(options, instance)
    }
    return instance
  }
}
