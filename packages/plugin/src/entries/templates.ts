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
import { type Node, contains, isFunction, textOf } from '../syntax/nodes.ts'
import { type Binding, type Block, outlineOf, prune } from '../syntax/template-outline.ts'
import {
  type VTemplate,
  hasScriptSetup,
  isFunctional,
  scriptSourceOf,
  stylesOf,
} from '../syntax/template.ts'
import { someNode } from '../syntax/walk.ts'
import { defaultComponent } from './component-options.ts'
import { anyProps } from './contexts.ts'
import type { Entry } from './entry.ts'
import type { SourceFile } from './file.ts'

/** A function given to a prop is a handler. What `v-model` is bound to is rendered too. */
const isRendered = (node: Node, use: Binding['use']): boolean =>
  use !== 'handler' && !isFunction(node)

export class Template {
  #outline: Block | undefined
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

  contains(node: Node): boolean {
    const blocks = [this.#element, ...stylesOf(this.#element)]
    return node.type !== 'Program' && blocks.some((block) => contains(block, node))
  }

  /** Rendering, if any part of it may act. */
  renderEntry(): Entry | undefined {
    const { isAccessor, isVue2 } = this.#file
    const active = outlineOf(
      this.#element,
      isVue2,
      (node, use) => isRendered(node, use) && !isPlainlyInert(node, isAccessor),
    )
    const suspects = prune(active, (part, outer) =>
      this.#mayAct(part.kind === 'block' ? part.collection : part.node, outer),
    )
    return suspects && { ...this.#rendering(suspects), runAll: () => this.wholeEntry().run() }
  }

  wholeEntry(outline = this.outline): Entry {
    return this.#rendering(outline)
  }

  #rendering(outline: Block): Entry {
    const { machine } = this.#file
    return this.#entry('template', outline, ({ node, use }, scope) => {
      const value = isRendered(node, use) ? machine.evaluate(node, scope) : NOTHING
      machine.observe(withoutClosures(value), 'deep')
    })
  }

  /** `calls` picks the handlers to run by a call that they hold. */
  handlerEntry(
    calls?: (call: TSESTree.CallExpression) => boolean,
    outline = this.outline,
  ): Entry | undefined {
    const handlers = prune(
      outline,
      (part, outer) =>
        part.kind === 'binding' &&
        !isRendered(part.node, part.use) &&
        (!calls || someNode(part.node, (node) => node.type === 'CallExpression' && calls(node))) &&
        (part.node.type === 'MemberExpression' || this.#mayAct(part.node, outer)),
    )
    const run = ({ node }: Binding, scope: Scope): void => {
      const { machine } = this.#file
      if (node.type.endsWith('Statement')) machine.execute(node, scope)
      else callReference(machine, node, UNKNOWN_ARGUMENTS, scope)
    }
    return handlers && this.#entry('handler', handlers, run)
  }

  modelEntry(outline = this.outline): Entry | undefined {
    const models = prune(outline, (part) => part.kind === 'binding' && part.use === 'model')
    const run = ({ node }: Binding, scope: Scope): void =>
      assign(this.#file.machine, node, UNKNOWN, scope)
    return models && this.#entry('model', models, run)
  }

  #entry(kind: Entry['kind'], outline: Block, visit: (part: Binding, scope: Scope) => void): Entry {
    const run = (): void => runTemplate(this.#file.machine, outline, this.scope, visit)
    // It has a range and a place like any node, and that is all that an entry needs.
    return { kind, name: undefined, node: this.#element as unknown as Node, run }
  }

  #mayAct(node: Node | undefined, { names }: Block): boolean {
    const summary = node && summarize(node, this.#file.isAccessor, names)
    return !!summary && !isInert(summary) && this.#file.screen.mayAct(summary, () => this.scope)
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
  const binding = (name: string): Value | undefined => {
    if (name === 'props' && isFunctional(element)) return anyProps(file)
    if (!isSetup) return undefined
    if (module.declarations.has(name)) return file.variable(name)
    // `defineModel('rows')` declares the prop, whether or not its result is kept.
    const model = file.candidates
      .callsNamed('defineModel')
      .find(({ arguments: [first] }) => ((first && textOf(first)) ?? 'modelValue') === name)
    return model && machine.silently(() => machine.evaluate(model, module, name))
  }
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
