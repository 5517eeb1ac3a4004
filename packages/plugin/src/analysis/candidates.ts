import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { declarationsOf } from '../syntax/declarations.ts'
import { lastName } from '../syntax/nodes.ts'

/** The nodes that ESLint's own traversal hands us, so that we need none of our own. */
export class Candidates {
  readonly objects: TSESTree.ObjectExpression[] = []
  readonly elements: (TSESTree.JSXElement | TSESTree.JSXFragment)[] = []
  readonly #program: TSESTree.Program
  readonly allCalls: TSESTree.CallExpression[] = []
  #callsByName: Map<string, TSESTree.CallExpression[]> | undefined

  constructor(program: TSESTree.Program) {
    this.#program = program
  }

  listeners(): TSESLint.RuleListener {
    return {
      CallExpression: (node) => void this.allCalls.push(node),
      ObjectExpression: (node) => void this.objects.push(node),
      JSXElement: (node) => void this.elements.push(node),
      JSXFragment: (node) => void this.elements.push(node),
    }
  }

  /** The calls of functions or methods by name. A renamed import goes by both its names. */
  calls(accepts: (name: string) => boolean): TSESTree.CallExpression[] {
    this.#callsByName ??= this.#index()
    const found = new Set<TSESTree.CallExpression>()
    for (const [name, calls] of this.#callsByName) {
      if (accepts(name)) for (const call of calls) found.add(call)
    }
    return [...found]
  }

  callsNamed(name: string): readonly TSESTree.CallExpression[] {
    return (this.#callsByName ??= this.#index()).get(name) ?? []
  }

  #index(): Map<string, TSESTree.CallExpression[]> {
    const index = new Map<string, TSESTree.CallExpression[]>()
    for (const call of this.allCalls) {
      const name = lastName(call.callee)
      if (name === undefined) continue
      const known = index.get(name)
      if (known) known.push(call)
      else index.set(name, [call])
    }
    for (const [local, declaration] of index.size > 0 ? declarationsOf(this.#program) : []) {
      const calls = index.get(local)
      if (calls && declaration.kind === 'import' && declaration.name !== local) {
        index.set(declaration.name, [...(index.get(declaration.name) ?? []), ...calls])
      }
    }
    return index
  }
}
