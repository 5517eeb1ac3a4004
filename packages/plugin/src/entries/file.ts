// A file with `parent` links, with the machine that runs it and the stores and components that it defines.
import type { Context, Signature, Site, StoreDefinition } from '../domain/runtime.ts'
import { type Closure, type Native, OUTSIDE, type Value, isClosure } from '../domain/values.ts'
import { Machine } from '../interpreter/machine.ts'
import { moduleScope, scopeAt } from '../interpreter/setup/lazy.ts'
import { closureOf, readVariable } from '../interpreter/variables.ts'
import { optionsOfClass } from '../libraries/class-component.ts'
import { componentInstance } from '../libraries/instance.ts'
import { Linker } from '../modules/linker.ts'
import type { Project } from '../modules/project.ts'
import { type ModuleFacts, factsNear, plainAccessorsIn } from '../screen/module-facts.ts'
import { factsOf } from '../screen/function-facts.ts'
import type { IsAccessor } from '../screen/harmless.ts'
import { Screen } from '../screen/screen.ts'
import { remember } from '../syntax/collections.ts'
import { type FunctionNode, type Node, type Source, isFunction } from '../syntax/nodes.ts'
import { isReference, nameOf } from '../syntax/parents.ts'
import { References } from '../syntax/references.ts'
import { templateOf } from '../syntax/template.ts'
import { someNode } from '../syntax/walk.ts'
import type { Candidates } from './candidates.ts'
import { noteContexts } from './contexts.ts'
import { defineStores } from './stores.ts'
import { Template } from './templates.ts'

export class SourceFile {
  readonly source: Source
  readonly candidates: Candidates
  readonly template: Template | undefined
  /** Whether a rule is on that asks for what touches no state. All rules say so before any reports. */
  recordsEffects = false
  readonly #createProject: () => Project
  readonly #host: SourceFile | undefined
  readonly #instances = new Map<Node, Native>()
  // Made on first use, since the syntax alone settles most files.
  #project: Project | undefined
  #machine: Machine | undefined
  #screen: Screen | undefined
  #facts: readonly ModuleFacts[] | undefined
  #accessors: ReadonlySet<unknown>[] | undefined
  #references: References | undefined

  /** With a `host`, it runs on the machine of that file, and so shares its values. */
  constructor(
    source: Source,
    candidates: Candidates,
    createProject: () => Project,
    host?: SourceFile,
  ) {
    this.#host = host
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
    if (!this.#machine) {
      this.#machine =
        this.#host?.machine ??
        new Machine(this.source, (machine) => new Linker(machine, this.project), {
          factsOf: (code) => factsOf(code, this.source, this.project.files),
          isAccessor: this.isAccessor,
        })
      noteContexts(this)
      defineStores(this)
    }
    return this.#machine
  }

  /** The stores that this file defines. */
  get stores(): StoreDefinition[] {
    if (this.candidates.calls('store').length === 0) return []
    return this.machine.stores.filter(({ root }) => root.owner.source === this.source)
  }

  get steps(): number {
    return this.#machine?.steps ?? 0
  }

  get screen(): Screen {
    return (this.#screen ??= new Screen(this.machine, this.isAccessor, this.recordsEffects))
  }

  /** Of the modules around this file. */
  get facts(): readonly ModuleFacts[] {
    return (this.#facts ??= factsNear(this.source, this.candidates.allCalls, this.project))
  }

  get references(): References {
    return (this.#references ??= new References(this.source, this.isVue2))
  }

  readonly isVue2 = (): boolean => this.project.isVue2()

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
    const { machine, template } = this
    if (!template?.contains(node)) return this.valueOf(node)
    const { references } = this
    const isLocal = (inner: Node): boolean =>
      isReference(inner) &&
      (references.homeOf(inner) ?? this.source.program) !== this.source.program
    return !isFunction(node) && someNode(node, isLocal)
      ? OUTSIDE
      : machine.silently(() => machine.evaluate(node, template.scope))
  }

  /** The value of a variable at the top of the file. */
  variable(name: string): Value {
    return readVariable(this.machine, name, moduleScope(this.machine, this.source))
  }

  closureOf(node: FunctionNode): Closure {
    return closureOf(node, this.siteOf(node).scope, nameOf(node))
  }

  /** The row of the library function that a callee is. */
  rowOf(callee: Node): Signature | undefined {
    return this.valueOf(callee).find((atom) => atom.kind === 'native')?.signature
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

  contextOf(node: FunctionNode): Context | undefined {
    return this.machine.contexts.get(node)
  }

  /** `this` in a component, given its options or its class. */
  instanceOf(component: Node): Native {
    return remember(this.#instances, component, () => {
      const site = this.siteOf(component)
      const options = (self: Value): Value =>
        component.type === 'ClassDeclaration' || component.type === 'ClassExpression'
          ? optionsOfClass(this.machine, component, site.scope, self)
          : this.valueOf(component)
      return componentInstance(this.machine, options, site)
    })
  }

  /** In this file, or in those around it. */
  readonly isAccessor: IsAccessor = (name) => {
    this.#accessors ??= [
      plainAccessorsIn(this.source.text),
      ...this.facts.map(({ accessors }) => accessors),
    ].filter(({ size }) => size > 0)
    return this.#accessors.some((names) => names.has(name))
  }
}
