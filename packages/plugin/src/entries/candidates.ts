// ESLint's own traversal hands us the nodes, so that we need none of our own. Sorting them as they
// come costs less than any later pass, or a search of the text, and most files have none that matter.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { DERIVERS, ELEMENT_MAKERS } from '../libraries/packages.ts'
import { append } from '../syntax/collections.ts'
import { exportedName } from '../syntax/declarations.ts'
import { holdsGetters, mayDefineStore, mayGiveStore } from '../syntax/guesses.ts'
import { type Node, type Source, calledBy, isFunction, lastName } from '../syntax/nodes.ts'
import { enclosingFunction, nameOf } from '../syntax/parents.ts'
import { walk } from '../syntax/walk.ts'
import { isComponentOptions } from './component-options.ts'

type Call = TSESTree.CallExpression

/** What a call of a function of some name may be. */
const KINDS = {
  computed: (name) => DERIVERS.has(name),
  store: mayDefineStore,
  component: (name) => name === 'defineComponent',
  element: (name) => ELEMENT_MAKERS.has(name),
} satisfies Record<string, (name: string) => boolean>
type CallKind = keyof typeof KINDS

const kindsOf = (name: string): CallKind[] =>
  (Object.keys(KINDS) as CallKind[]).filter((kind) => KINDS[kind](name))

/** Most calls are of none of these kinds, which one lookup and one pattern show. */
const NAMES = new Set([...DERIVERS.keys(), ...ELEMENT_MAKERS.keys(), 'defineComponent'])

/** A wrapper by any name shows in what it makes: `const useCart = persisted('cart', () => { … })`. */
function isNamedAsStore(call: Call): boolean {
  return (
    call.parent.type === 'VariableDeclarator' &&
    call.arguments.some((node) => isFunction(node) || node.type === 'ObjectExpression') &&
    mayGiveStore(nameOf(call)) &&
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
  #byKind: Map<CallKind, Call[]> | undefined
  #byName: Map<string | undefined, Call[]> | undefined
  /** What a renamed import is called where it comes from. */
  #originalNames: Map<string, string> | undefined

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
      CallExpression: (node) => this.#addCall(node),
      ImportSpecifier: (node) => this.#addImport(node),
      ObjectExpression: (node) => this.#addObject(node),
      ClassBody: (node) => void this.classes.push(node),
      JSXElement: (node) => void this.elements.push(node),
      JSXFragment: (node) => void this.elements.push(node),
    }
  }

  calls(kind: CallKind): readonly Call[] {
    return this.#byKind?.get(kind) ?? NO_CALLS
  }

  /** The calls of the functions and methods of one name. */
  callsNamed(name: string): readonly Call[] {
    if (!this.#byName) {
      this.#byName = new Map()
      for (const call of this.allCalls) append(this.#byName, lastName(calledBy(call)), call)
    }
    return this.#byName.get(name) ?? NO_CALLS
  }

  #addCall(call: Call): void {
    this.allCalls.push(call)
    if (isNamedAsStore(call)) this.#add('store', call)
    const name = lastName(calledBy(call))
    if (name !== undefined && (NAMES.has(name) || mayDefineStore(name) || this.#originalNames))
      this.#sort(call, name)
  }

  #sort(call: Call, name: string): void {
    for (const kind of kindsOf(name)) this.#add(kind, call)
    const original = this.#originalNames?.get(name)
    if (original !== undefined) for (const kind of kindsOf(original)) this.#add(kind, call)
  }

  #add(kind: CallKind, call: Call): void {
    if (this.calls(kind).at(-1) !== call)
      append((this.#byKind ??= new Map<CallKind, Call[]>()), kind, call)
  }

  #addImport({ imported, local }: TSESTree.ImportSpecifier): void {
    const original = exportedName(imported)
    if (original === local.name || kindsOf(original).length === 0) return
    ;(this.#originalNames ??= new Map()).set(local.name, original)
    // An import may stand below its uses.
    for (const call of this.allCalls) {
      if (lastName(call.callee) === local.name) this.#sort(call, local.name)
    }
  }

  #addObject(object: TSESTree.ObjectExpression): void {
    if (isComponentOptions(object)) this.components.push(object)
    if (holdsGetters(object, this.#source)) this.getterObjects.push(object)
  }
}
