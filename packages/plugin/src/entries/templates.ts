// The entries of a template: rendering it, its handlers, and its `v-model`s.
import type { TSESTree } from '@typescript-eslint/utils'
import { UNKNOWN_ARGUMENTS } from '../domain/runtime.ts'
import { type Scope, createScope } from '../domain/scope.ts'
import {
  NOTHING,
  UNKNOWN,
  type Value,
  isRef,
  joinEach,
  native,
  withoutClosures,
} from '../domain/values.ts'
import { callReference } from '../interpreter/calls.ts'
import { assign } from '../interpreter/patterns.ts'
import { runTemplate } from '../interpreter/rendering.ts'
import { moduleScope } from '../interpreter/setup/lazy.ts'
import { isClassComponent } from '../libraries/class-component.ts'
import { componentInstance } from '../libraries/instance.ts'
import { isPlainlyInert } from '../screen/harmless.ts'
import { isInert, summarize } from '../screen/summary.ts'
import { once } from '../syntax/collections.ts'
import { type Node, contains, isFunction } from '../syntax/nodes.ts'
import { type Binding, type Block, outlineOf, prune } from '../syntax/template-outline.ts'
import { type VTemplate, hasScriptSetup, scriptSourceOf, stylesOf } from '../syntax/template.ts'
import { someNode } from '../syntax/walk.ts'
import { defaultComponent } from './component-options.ts'
import type { Entry } from './entry.ts'
import type { SourceFile } from './file.ts'

/** A function given to a prop is a handler. What `v-model` is bound to is rendered too. */
const isRendered = ({ node, use }: Pick<Binding, 'node' | 'use'>): boolean =>
  use !== 'handler' && !isFunction(node)

export class Template {
  #outline: Block | undefined
  #activeOutline: Block | undefined
  readonly #file: SourceFile
  readonly #element: VTemplate
  #scope: Scope | undefined

  constructor(file: SourceFile, element: VTemplate) {
    this.#file = file
    this.#element = element
  }

  get outline(): Block {
    return (this.#outline ??= outlineOf(this.#element, this.#file.isVue2))
  }

  get scope(): Scope {
    return (this.#scope ??= scopeOf(this.#file, this.#element))
  }

  /** It has a range and a place like any node, and that is all that an entry needs. */
  get #node(): Node {
    return this.#element as unknown as Node
  }

  /** The part of the outline in which something is called or written. */
  get #active(): Block {
    return (this.#activeOutline ??= outlineOf(
      this.#element,
      this.#file.isVue2,
      (node) => !isPlainlyInert(node) || this.#file.readsAccessor(node),
    ))
  }

  contains(node: Node): boolean {
    const blocks = [this.#element, ...stylesOf(this.#element)]
    return node.type !== 'Program' && blocks.some((block) => contains(block, node))
  }

  /** Rendering, if any part of it may act. */
  renderEntry(): Entry | undefined {
    const suspects = prune(this.#active, (part, outer) =>
      part.kind === 'block'
        ? part.collection !== undefined && this.#mayAct(part.collection, outer)
        : isRendered(part) && this.#mayAct(part.node, outer),
    )
    return suspects && { ...this.#rendering(suspects), runAll: () => this.wholeEntry().run() }
  }

  wholeEntry(): Entry {
    return this.#rendering(this.outline)
  }

  #rendering(outline: Block): Entry {
    const { machine } = this.#file
    const binding = (part: Binding, scope: Scope): void => {
      const value = isRendered(part) ? machine.evaluate(part.node, scope) : NOTHING
      machine.observe(withoutClosures(value), 'deep')
    }
    const run = (): void => runTemplate(machine, outline, this.scope, binding)
    return { kind: 'template', name: undefined, node: this.#node, run }
  }

  /** `calls` picks the handlers to run by a call that they hold. */
  handlerEntry(calls?: (call: TSESTree.CallExpression) => boolean): Entry | undefined {
    const isHandler = ({ node, use }: Binding): boolean => use === 'handler' || isFunction(node)
    const accepts = (handler: Node): boolean =>
      !calls || someNode(handler, (node) => node.type === 'CallExpression' && calls(node))
    return this.#entry(
      'handler',
      calls ? this.#active : this.outline,
      (part, outer) =>
        isHandler(part) &&
        accepts(part.node) &&
        (part.node.type === 'MemberExpression' || this.#mayAct(part.node, outer)),
      ({ node }, scope) => {
        const { machine } = this.#file
        if (node.type.endsWith('Statement')) machine.execute(node, scope)
        else callReference(machine, node, UNKNOWN_ARGUMENTS, scope)
      },
    )
  }

  modelEntry(): Entry | undefined {
    return this.#entry(
      'model',
      this.outline,
      ({ use }) => use === 'model',
      ({ node }, scope) => assign(this.#file.machine, node, UNKNOWN, scope),
    )
  }

  #entry(
    kind: Entry['kind'],
    whole: Block,
    keeps: (part: Binding, outer: Block) => boolean,
    binding: (part: Binding, scope: Scope) => void,
  ): Entry | undefined {
    const outline = prune(whole, (part, outer) => part.kind === 'binding' && keeps(part, outer))
    return (
      outline && {
        kind,
        name: undefined,
        node: this.#node,
        run: () => runTemplate(this.#file.machine, outline, this.scope, binding),
      }
    )
  }

  #mayAct(node: Node, { names }: Block): boolean {
    const summary = summarize(node, names)
    if (this.#file.readsAccessor(node)) return true
    return !isInert(summary) && this.#file.screen.mayAct(summary, () => this.scope)
  }
}

/** What a template sees: the bindings of `<script setup>`, then the members of the component. */
function scopeOf(file: SourceFile, element: VTemplate): Scope {
  const { machine, source } = file
  const module = moduleScope(machine, source)
  const options =
    file.candidates.classes.find(({ parent }) => isClassComponent(parent, source))?.parent ??
    defaultComponent(source.program)
  // `<script src>`, or no options at all: the instance still has `$store`.
  const external = (): Value => {
    const src = scriptSourceOf(element)
    return src ? machine.imports.import(src, 'default', source) : NOTHING
  }
  const instance = options
    ? file.instanceOf(options)
    : componentInstance(machine, external, { node: source.program, scope: module })
  const props = once(() =>
    joinEach(file.candidates.callsNamed('defineProps'), (call) => file.valueOf(call)),
  )
  const isSetup = hasScriptSetup(element)
  const binding = (name: string): Value | undefined =>
    isSetup && module.declarations.has(name) ? file.variable(name) : undefined
  const subject = native({
    get(name) {
      const value = binding(name)
      if (value) return machine.heap.unref(value)
      return (
        (name === '$props' && props().length > 0
          ? props()
          : machine.heap.declared(props(), name)) ?? instance.get(name)
      )
    },
    set(name, value, site) {
      const refs = binding(name)?.filter(isRef)
      if (refs) machine.write(refs, 'value', value, site)
      else if (machine.heap.declared(props(), name)) machine.write(props(), name, value, site)
      else instance.set?.(name, value, site)
    },
  })
  const self = [instance]
  return createScope(source.program, module, module.born, {
    declarations: new Map(),
    subject,
    self,
  })
}
