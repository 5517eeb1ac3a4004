// ESLint's own traversal hands us the nodes, so that we need none of our own. Sorting them as they
// come costs less than any later pass, or a search of the text, and most files have none that matter.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { append } from '../syntax/collections.ts'
import { exportedName } from '../syntax/declarations.ts'
import {
  CALLEES,
  type CallKind,
  calledBy,
  holdsGetters,
  isGettersFile,
  isNamedAsStore,
} from '../syntax/guesses.ts'
import { type Node, type Source, lastName } from '../syntax/nodes.ts'
import { templateOf } from '../syntax/template.ts'
import { walk } from '../syntax/walk.ts'
import { isComponentOptions } from './component-options.ts'

type Call = TSESTree.CallExpression

const KINDS = Object.keys(CALLEES) as CallKind[]
const ANY_CALLEE = new RegExp(KINDS.map((kind) => CALLEES[kind].source).join('|'))
const NO_CALLS: readonly Call[] = []

/** The nodes of the linted file from which the analysis may start. */
export class Candidates {
  readonly allCalls: Call[] = []
  readonly components: TSESTree.ObjectExpression[] = []
  readonly getterObjects: TSESTree.ObjectExpression[] = []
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
      JSXElement: (node) => void this.elements.push(node),
      JSXFragment: (node) => void this.elements.push(node),
    }
  }

  /** Whether the file holds nothing from which the analysis may start. */
  get isEmpty(): boolean {
    const nodes = this.components.length + this.getterObjects.length + this.elements.length
    return (
      nodes === 0 &&
      !this.#byKind &&
      !templateOf(this.#source.program) &&
      !isGettersFile(this.#source)
    )
  }

  calls(kind: CallKind): readonly Call[] {
    return this.#byKind?.get(kind) ?? NO_CALLS
  }

  /** The calls of the functions and methods of one name. */
  callsNamed(name: string): readonly Call[] {
    if (!this.#byName) {
      this.#byName = new Map()
      for (const call of this.allCalls) append(this.#byName, lastName(call.callee), call)
    }
    return this.#byName.get(name) ?? NO_CALLS
  }

  #addCall(call: Call): void {
    this.allCalls.push(call)
    if (isNamedAsStore(call)) this.#add('store', call)
    const name = lastName(calledBy(call))
    if (name !== undefined) this.#sort(call, name)
  }

  #sort(call: Call, name: string): void {
    const original = this.#originalNames?.get(name) ?? name
    if (original === name && !ANY_CALLEE.test(name)) return
    for (const kind of KINDS) {
      if (CALLEES[kind].test(name) || CALLEES[kind].test(original)) this.#add(kind, call)
    }
  }

  #add(kind: CallKind, call: Call): void {
    if (this.calls(kind).at(-1) !== call)
      append((this.#byKind ??= new Map<CallKind, Call[]>()), kind, call)
  }

  #addImport({ imported, local }: TSESTree.ImportSpecifier): void {
    const original = exportedName(imported)
    if (original === local.name || !ANY_CALLEE.test(original)) return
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
