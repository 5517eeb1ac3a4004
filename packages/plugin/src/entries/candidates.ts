// ESLint's own traversal hands us the nodes, so that we need none of our own.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { DERIVERS, ELEMENT_MAKERS } from '../libraries/packages.ts'
import { append } from '../syntax/collections.ts'
import { exportedName } from '../syntax/declarations.ts'
import { holdsGetters, mayDefineStore, mayGiveService, mayGiveStore } from '../syntax/guesses.ts'
import { type Node, type Source, calledBy, isFunction, lastName } from '../syntax/nodes.ts'
import { enclosingFunction } from '../syntax/parents.ts'
import { walk } from '../syntax/walk.ts'
import { isComponentOptions } from './component-options.ts'

type Call = TSESTree.CallExpression

type CallKind = 'computed' | 'store' | 'component' | 'element' | 'composable'

const KINDS = new Map<string | undefined, CallKind>([
  ...[...DERIVERS.keys()].map((name) => [name, 'computed'] as const),
  ...[...ELEMENT_MAKERS.keys()].map((name) => [name, 'element'] as const),
  ['defineComponent', 'component'],
])

/** What a call of a function of some name may be. */
const kindOf = (name: string | undefined): CallKind | undefined =>
  KINDS.get(name) ?? (name?.includes('tore') && mayDefineStore(name) ? 'store' : undefined)

/** A wrapper by any name shows in what it makes: `const useCart = persisted('cart', () => { … })`. */
function isNamedAsStore(call: Call): boolean {
  return (
    call.parent.type === 'VariableDeclarator' &&
    call.parent.id.type === 'Identifier' &&
    mayGiveStore(call.parent.id.name) &&
    call.arguments.some((node) => isFunction(node) || node.type === 'ObjectExpression') &&
    !enclosingFunction(call)
  )
}

const NO_CALLS: readonly Call[] = []

/** The nodes of the linted file from which the analysis may start. */
export class Candidates {
  readonly allCalls: Call[] = []
  readonly components: TSESTree.ObjectExpression[] = []
  readonly getterObjects: TSESTree.ObjectExpression[] = []
  readonly classes: TSESTree.ClassBody[] = []
  readonly elements: (TSESTree.JSXElement | TSESTree.JSXFragment)[] = []
  readonly #source: Source
  #byName: Map<string | undefined, Call[]> | undefined
  #byKind: Map<CallKind, Call[]> | undefined

  constructor(source: Source) {
    this.#source = source
  }

  /** For a file that ESLint does not traverse. */
  static of(source: Source): Candidates {
    const candidates = new Candidates(source)
    const listeners = candidates.listeners() as Record<string, ((node: Node) => void) | undefined>
    walk(source.program, (node) => {
      listeners[node.type]?.(node)
      return true
    })
    return candidates
  }

  listeners(): TSESLint.RuleListener {
    return {
      CallExpression: (node) => void this.allCalls.push(node),
      ObjectExpression: (node) => this.#addObject(node),
      ClassBody: (node) => void this.classes.push(node),
      JSXElement: (node) => void this.elements.push(node),
      JSXFragment: (node) => void this.elements.push(node),
    }
  }

  calls(kind: CallKind): readonly Call[] {
    return (this.#byKind ??= this.#sortCalls()).get(kind) ?? NO_CALLS
  }

  /** The calls of the functions and methods of one name. */
  callsNamed(name: string): readonly Call[] {
    if (!this.#byName) {
      this.#byName = new Map()
      for (const call of this.allCalls) append(this.#byName, lastName(calledBy(call)), call)
    }
    return this.#byName.get(name) ?? NO_CALLS
  }

  #sortCalls(): Map<CallKind, Call[]> {
    const renamed = new Map<string | undefined, CallKind | undefined>()
    for (const node of this.#source.program.body) {
      for (const clause of node.type === 'ImportDeclaration' ? node.specifiers : [])
        if (
          clause.type === 'ImportSpecifier' &&
          exportedName(clause.imported) !== clause.local.name
        )
          renamed.set(clause.local.name, kindOf(exportedName(clause.imported)))
    }
    const byKind = new Map<CallKind, Call[]>()
    for (const call of this.allCalls) {
      const name = lastName(calledBy(call))
      const kind = kindOf(name) ?? renamed.get(name) ?? (isNamedAsStore(call) && 'store')
      if (kind) append(byKind, kind, call)
      if (
        kind !== 'store' &&
        call.arguments.length > 0 &&
        call.callee.type === 'Identifier' &&
        mayGiveService(name)
      )
        append(byKind, 'composable', call)
    }
    return byKind
  }

  #addObject(object: TSESTree.ObjectExpression): void {
    if (isComponentOptions(object)) this.components.push(object)
    if (holdsGetters(object, this.#source)) this.getterObjects.push(object)
  }
}
