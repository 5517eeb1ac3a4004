// The variables, writes and calls in a piece of code, from one walk over it.
import type { TSESTree } from '@typescript-eslint/utils'
import { remember } from '../syntax/collections.ts'
import { boundNames } from '../syntax/declarations.ts'
import { type Node, contains, isFunction, keyName, lastName, unwrap } from '../syntax/nodes.ts'
import { isFilterSequence } from '../syntax/template.ts'
import { resultsOf, walk } from '../syntax/walk.ts'

export interface CallSyntax {
  readonly callee: Node
  readonly args: readonly Node[]
}

interface Local {
  /** Where variables of this name are declared. Elsewhere the name means one from outside. */
  readonly blocks: Node[]
  /** All that it is given, where that is a plain expression. */
  readonly values: (Node | undefined)[]
}

export class Survey {
  /** The objects whose members the code sets. */
  readonly written: Node[] = []
  readonly calls: CallSyntax[] = []
  /** The names of the members that it reads, with a dot or a pattern. */
  readonly reads: (string | undefined)[] = []
  readonly #root: Node
  readonly #locals = new Map<string, Local>()
  /** The block of each declarator, and the first value of each accumulator. */
  readonly #notes = new Map<Node, Node>()

  constructor(root: Node) {
    this.#root = root
    walk(root, (node) => {
      this.#visit(node)
      return true
    })
  }

  /** Whether the code declares or assigns a variable of this name. */
  has(name: string): boolean {
    return this.#locals.has(name)
  }

  /** Every expression that a variable of the code is given, if we know them all. */
  valuesOf(reference: TSESTree.Identifier): readonly Node[] | undefined {
    const local = this.#locals.get(reference.name)
    if (!local?.blocks.some((block) => contains(block, reference))) return undefined
    const { values } = local
    return values.every((value) => value !== undefined) ? values : undefined
  }

  #visit(node: Node): void {
    switch (node.type) {
      case 'MemberExpression':
        return void this.reads.push(keyName(node.property, node.computed))
      case 'ObjectPattern':
        for (const part of node.properties)
          if (part.type === 'Property') this.reads.push(keyName(part.key, part.computed))
        return
      case 'BlockStatement':
        for (const statement of node.body) {
          if (statement.type === 'FunctionDeclaration') this.#declare(statement.id, statement, node)
          if (statement.type !== 'VariableDeclaration') continue
          for (const declarator of statement.declarations) this.#notes.set(declarator, node)
        }
        return
      case 'VariableDeclarator':
        return this.#declare(node.id, node.init ?? undefined, this.#notes.get(node))
      case 'ArrowFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        for (const parameter of node.params)
          this.#declare(parameter, this.#notes.get(parameter), node)
        return
      case 'CatchClause':
        return this.#declare(node.param)
      case 'ClassDeclaration':
        return this.#declare(node.id)
      case 'AssignmentExpression':
        return this.#write(node.left, node.right)
      case 'ForInStatement':
      case 'ForOfStatement':
        if (node.left.type !== 'VariableDeclaration') this.#write(node.left)
        return
      case 'UpdateExpression':
        return this.#write(node.argument)
      case 'UnaryExpression':
        if (node.operator === 'delete') this.#write(node.argument)
        return
      case 'CallExpression':
      case 'NewExpression':
        this.calls.push({ callee: unwrap(node.callee), args: node.arguments })
        if (lastName(node.callee) === 'reduce') this.#noteAccumulator(node.arguments)
        return
      case 'TaggedTemplateExpression':
        this.calls.push({ callee: unwrap(node.tag), args: [] })
        return
      default:
        // Only a run can tell which function a filter is.
        if (isFilterSequence(node)) this.written.push(node)
    }
  }

  #declare(pattern: Node | null, value?: Node, block?: Node): void {
    for (const name of boundNames(pattern)) {
      const local = this.#localNamed(name)
      if (block) local.blocks.push(block)
      local.values.push(pattern?.type === 'Identifier' ? value : undefined)
    }
  }

  #write(target: Node, value?: Node): void {
    const node = unwrap(target)
    if (node.type === 'MemberExpression') this.written.push(node.object)
    // In a template, assigning to a name writes to a ref.
    else if (node.type !== 'Identifier' || !isFunction(this.#root)) this.written.push(node)
    else this.#localNamed(node.name).values.push(value)
  }

  /** An accumulator that the callback hands on as it is stays the seed. */
  #noteAccumulator([callback, seed]: readonly Node[]): void {
    if (!callback || !seed || !isFunction(callback)) return
    const [accumulator] = callback.params
    if (accumulator?.type !== 'Identifier') return
    const isHandedOn = resultsOf(callback.body).every(
      (result) => result.type === 'Identifier' && result.name === accumulator.name,
    )
    if (isHandedOn) this.#notes.set(accumulator, seed)
  }

  #localNamed(name: string): Local {
    return remember(this.#locals, name, () => ({ blocks: [], values: [] }))
  }
}
