// The entries of a template: rendering it, its handlers, and its `v-model`s.
import { UNKNOWN_ARGUMENTS } from '../domain/runtime.ts'
import type { Scope } from '../domain/scope.ts'
import { NOTHING, UNKNOWN, isClosure } from '../domain/values.ts'
import { assign } from '../interpreter/patterns.ts'
import { runTemplate } from '../interpreter/template.ts'
import { type Node, isFunction, lastName } from '../syntax/nodes.ts'
import { type Binding, type Block, outlineOf, prune } from '../syntax/template-outline.ts'
import { templateOf } from '../syntax/template.ts'
import { someNode } from '../syntax/walk.ts'
import type { Entry } from './entry.ts'
import type { LintedFile } from './file.ts'
import { summarize } from './summary.ts'

/** A function given to a prop is a handler. */
const isRendered = ({ node, use }: Binding): boolean =>
  (use === 'render' || use === 'prop') && !isFunction(node)

export class Template {
  readonly outline: Block
  readonly #file: LintedFile
  readonly #node: Node
  readonly #makeScope: () => Scope
  #scope: Scope | undefined

  static of(file: LintedFile): Template | undefined {
    const template = templateOf(file.source.program)
    return (
      template &&
      new Template(file, template as unknown as Node, outlineOf(template), () =>
        file.templateScope(template),
      )
    )
  }

  private constructor(file: LintedFile, node: Node, outline: Block, makeScope: () => Scope) {
    this.#file = file
    this.#node = node
    this.outline = outline
    this.#makeScope = makeScope
  }

  get scope(): Scope {
    return (this.#scope ??= this.#makeScope())
  }

  /** Rendering, if any part of it may act. */
  renderEntry(): Entry | undefined {
    const suspects = prune(this.outline, (part, outer) => {
      if (part.kind === 'block')
        return part.collection !== undefined && this.#mayAct(part.collection, outer)
      return isRendered(part) && this.#mayAct(part.node, outer)
    })
    // Only a trace has to see the harmless expressions too.
    return (
      suspects &&
      this.#rendering(() => (this.#file.machine.run.options.tracer ? this.outline : suspects))
    )
  }

  wholeEntry(): Entry {
    return this.#rendering(() => this.outline)
  }

  #rendering(outline: () => Block): Entry {
    const { machine } = this.#file
    const binding = (part: Binding, scope: Scope): void => {
      const value = isRendered(part) ? machine.evaluate(part.node, scope) : NOTHING
      machine.observe(
        value.filter((atom) => !isClosure(atom)),
        'deep',
      )
    }
    const run = (): void => runTemplate(machine, outline(), this.scope, { binding })
    return { kind: 'template', name: undefined, node: this.#node, run }
  }

  /** `calls` picks the handlers to run by the name of a function that they call. */
  handlerEntry(calls?: (name: string) => boolean): Entry | undefined {
    const { machine } = this.#file
    const isHandler = ({ node, use }: Binding): boolean => use === 'handler' || isFunction(node)
    const accepts = (handler: Node): boolean =>
      !calls ||
      someNode(
        handler,
        (node) =>
          node.type === 'CallExpression' &&
          node.arguments.length > 0 &&
          calls(lastName(node.callee) ?? ''),
      )
    return this.#entry(
      'handler',
      (part, outer) => isHandler(part) && accepts(part.node) && this.#mayAct(part.node, outer),
      ({ node }, scope) => {
        if (node.type.endsWith('Statement')) machine.execute(node, scope)
        else
          machine.call(
            machine.evaluate(node, scope).filter(isClosure),
            UNKNOWN,
            UNKNOWN_ARGUMENTS,
            { node, scope },
          )
      },
    )
  }

  modelEntry(): Entry | undefined {
    return this.#entry(
      'model',
      ({ use }) => use === 'model',
      ({ node }, scope) => assign(this.#file.machine, node, UNKNOWN, scope),
    )
  }

  #entry(
    kind: Entry['kind'],
    keeps: (part: Binding, outer: Block) => boolean,
    binding: (part: Binding, scope: Scope) => void,
  ): Entry | undefined {
    const outline = prune(
      this.outline,
      (part, outer) => part.kind === 'binding' && keeps(part, outer),
    )
    return (
      outline && {
        kind,
        name: undefined,
        node: this.#node,
        run: () => runTemplate(this.#file.machine, outline, this.scope, { binding }),
      }
    )
  }

  #mayAct(node: Node, { names }: Block): boolean {
    return this.#file.screen.mayAct(summarize(node, names), () => this.scope)
  }
}
