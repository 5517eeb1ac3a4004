// Where the names of a file are used, in its script and its template. This needs `parent` links.
import type { TSESTree } from '@typescript-eslint/utils'
import { append, remember } from './collections.ts'
import { boundNames, declarationsOf, opensScope } from './declarations.ts'
import { type Node, type Source, isFunction, textOf } from './nodes.ts'
import { isReference, isWritten } from './parents.ts'
import { type Binding, type Block, outlineOf } from './template-outline.ts'
import { hasScriptSetup, templateOf } from './template.ts'
import { walk } from './walk.ts'

/** What declares a variable: a function, a block, the program, or a `v-for` or slot. */
type Home = Node | Block

export class References {
  readonly #program: TSESTree.Program
  readonly #seesScript: boolean
  readonly #named = new Map<string, Node[]>()
  readonly #mentions = new Map<string, Map<Home | undefined, Node[]>>()
  readonly #parts = new Map<Node, { part: Binding | Block; block: Block }>()

  constructor({ program }: Source, isVue2: () => boolean) {
    const template = templateOf(program)
    this.#program = program
    this.#seesScript = template !== undefined && hasScriptSetup(template)
    this.#index(program)
    if (template) this.#indexBlock(outlineOf(template, isVue2), undefined)
  }

  /** The identifiers and the strings of a name, or each `this`. */
  named(name: string): readonly Node[] {
    return this.#named.get(name) ?? []
  }

  /** The uses of a name that the file does not declare. */
  free(name: string): Node[] {
    return this.named(name).filter((node) =>
      isReference(node) ? !this.homeOf(node) : node.type === 'ThisExpression',
    )
  }

  /** The binding or the loop that has this very expression. */
  partOf(node: Node): Binding | Block | undefined {
    return this.#parts.get(node)?.part
  }

  /** The binding or the loop in whose expression a node stands. */
  partAround(node: Node): Binding | Block | undefined {
    for (let outer: Node | undefined = node; outer; outer = outer.parent) {
      const part = this.partOf(outer)
      if (part) return part
    }
    return undefined
  }

  homeOf(identifier: TSESTree.Identifier): Home | undefined {
    const { name } = identifier
    for (let node = identifier as Node | undefined; node; node = node.parent) {
      const isScope = node.type === 'Program' || opensScope(node)
      const isBody = node.parent && isFunction(node.parent) && node.type === 'BlockStatement'
      const isOwnName = node.type === 'FunctionDeclaration' && node.id === identifier
      if (isScope && !isBody && !isOwnName && declarationsOf(node).has(name)) return node
      let block = this.#parts.get(node)?.block
      if (!block) continue
      while (block && !block.patterns.flatMap(boundNames).includes(name)) block = block.outer
      const isInScript = this.#seesScript && declarationsOf(this.#program).has(name)
      return block ?? (isInScript ? this.#program : undefined)
    }
    return undefined
  }

  /** The identifiers that name the same variable, its declaration among them. */
  mentionsOf(variable: TSESTree.Identifier): readonly Node[] {
    const byHome = remember(this.#mentions, variable.name, () => {
      const mentions = new Map<Home | undefined, Node[]>()
      for (const node of this.named(variable.name))
        if (node.type === 'Identifier') append(mentions, this.homeOf(node), node)
      return mentions
    })
    return byHome.get(this.homeOf(variable)) ?? []
  }

  /** The places that read or assign the variable which an identifier names. */
  usesOf(variable: TSESTree.Identifier): TSESTree.Identifier[] {
    return this.mentionsOf(variable)
      .filter(isReference)
      .filter((node) => node !== variable)
  }

  /** What a variable is declared with, if nothing else is ever assigned to it. */
  soleValueOf(variable: TSESTree.Identifier): Node | undefined {
    const home = this.homeOf(variable)
    const declaration = home && 'type' in home ? declarationsOf(home).get(variable.name) : undefined
    if (declaration?.kind !== 'variable' || declaration.node.id.type !== 'Identifier')
      return undefined
    const isAssigned = !declaration.isConstant && this.usesOf(variable).some(isWritten)
    return (!isAssigned && declaration.node.init) || undefined
  }

  #indexBlock(block: Block, outer: Block | undefined): void {
    if (block.collection && outer) this.#addPart(block.collection, block, outer)
    for (const pattern of block.patterns) this.#addPart(pattern, block, block)
    for (const part of block.parts) {
      if (part.kind === 'block') this.#indexBlock(part, block)
      else this.#addPart(part.node, part, block)
    }
  }

  #addPart(node: Node, part: Binding | Block, block: Block): void {
    this.#parts.set(node, { part, block })
    this.#index(node)
  }

  #index(root: Node): void {
    walk(root, (node) => {
      const name =
        node.type === 'ThisExpression' ? 'this' : 'name' in node ? node.name : textOf(node)
      if (typeof name === 'string') append(this.#named, name, node)
      return true
    })
  }
}
