// The calls of the linted file that seem to clone, by their names and by the text of imported files.
import type { TSESTree } from '@typescript-eslint/utils'
import { declarationsOf } from '../syntax/declarations.ts'
import { CALLEES, calledBy } from '../syntax/guesses.ts'
import { type Node, lastName, rootOf, unwrap } from '../syntax/nodes.ts'
import { enclosingFunction, nameOf } from '../syntax/parents.ts'
import { templateOf } from '../syntax/template.ts'
import { someNode } from '../syntax/walk.ts'
import type { SourceFile } from './file.ts'

type Call = TSESTree.CallExpression

const MAX_HELPER_DEPTH = 2
const MAX_ALIASES = 3
const MAY_USE_STORE = /Store|pinia|\buse[A-Z]/
const CLONE_WORDS = new RegExp(`${CALLEES.cloneHelper.source}|postMessage|pushState|replaceState`)
const FROM_PROJECT = /\bfrom\s*['"][.@~#]/

export class CloningCalls {
  /** Those in the script. */
  readonly calls: readonly Call[]
  readonly #file: SourceFile
  /** The functions of this file that are known to clone. */
  readonly #helpers = new Set<string>()
  /** A component or a store, whose calls may hand state to a helper of any name. */
  readonly #handsOnState: boolean
  #usesStores: boolean | undefined

  constructor(file: SourceFile) {
    const { candidates, source } = file
    this.#file = file
    this.#handsOnState = templateOf(source.program)
      ? source.text.includes('Store')
      : candidates.calls('store').length > 0
    const named = [...candidates.calls('cloner'), ...candidates.calls('cloneHelper')]
    this.calls = this.#withCallers(this.#handsOnState ? candidates.allCalls : named)
  }

  /** Whether the handlers of the template are worth a look. */
  get mayStandInTemplate(): boolean {
    const { program, text } = this.#file.source
    const template = templateOf(program)
    return (
      template !== undefined &&
      (this.#helpers.size > 0 || CLONE_WORDS.test(text.slice(...template.range)))
    )
  }

  includes(call: Call): boolean {
    const reference = calledBy(call)
    const name = call.arguments.length > 0 ? lastName(reference) : undefined
    if (name === undefined) return false
    if (this.#helpers.has(name)) return true
    if (CALLEES.cloner.test(name)) {
      // Workers and routers post messages in files that have nothing to do with stores.
      this.#usesStores ??= MAY_USE_STORE.test(this.#file.source.text)
      return (name === 'structuredClone' || this.#usesStores) && hasPayload(call)
    }
    // Reading the file of every callee would cost too much.
    const isNamedSo = CALLEES.cloneHelper.test(name)
    if (!isNamedSo && (reference !== call.callee || !this.#isGivenState(call))) return false
    const text = this.#textBehind(reference, isNamedSo ? name : undefined)
    return text !== undefined && (text.includes('structuredClone') || (isNamedSo && passesOn(text)))
  }

  /** A function that clones is a helper too, so its callers are looked for next. */
  #withCallers(first: readonly Call[]): Call[] {
    const helpers = this.#helpers
    for (let round = 1, among = first; ; round++, among = this.#file.candidates.allCalls) {
      const calls = among.filter((call) => this.includes(call))
      const known = helpers.size
      for (const call of calls) {
        const name = nameOf(enclosingFunction(call) ?? call)
        // A name of one or two letters stands for hundreds of functions in a bundle.
        if (name && name.length > 2) helpers.add(name)
      }
      if (helpers.size === known || round > MAX_HELPER_DEPTH) return calls
    }
  }

  /** `cart.items`, where `cart` is a store, or `this.items` in the file of a store. */
  #isGivenState(call: Call): boolean {
    return (
      this.#handsOnState &&
      call.arguments.some((argument) => {
        if (unwrap(argument).type !== 'MemberExpression') return false
        const origin = this.#originOf(argument)
        return origin === 'this'
          ? !templateOf(this.#file.source.program)
          : origin?.endsWith('Store') === true
      })
    )
  }

  /** The text of the file that a callee comes from. Only a `helperName` may be auto-imported. */
  #textBehind(reference: Node, helperName: string | undefined): string | undefined {
    const file = this.#file
    const origin = this.#originOf(reference)
    if (origin === undefined) return undefined
    const declaration = declarationsOf(file.source.program).get(origin)
    if (declaration?.kind === 'import') return file.project.textOf(declaration.from, file.source)
    const isAutoImport = !declaration && origin === helperName
    return isAutoImport ? file.project.autoImport(origin)?.source.text : undefined
  }

  /** The name that a chain starts from, behind the variables of the file: `useCart` for `cart.add`. */
  #originOf(chain: Node, depth = 0): string | undefined {
    const root = rootOf(chain)
    if (root.type !== 'Identifier') return root.type === 'ThisExpression' ? 'this' : undefined
    const declaration = declarationsOf(this.#file.source.program).get(root.name)
    const value =
      declaration?.kind === 'variable' && depth < MAX_ALIASES ? declaration.node.init : undefined
    if (!value) return root.name
    const isRefs = value.type === 'CallExpression' && lastName(value.callee) === 'storeToRefs'
    return this.#originOf((isRefs ? value.arguments[0] : undefined) ?? value, depth + 1)
  }
}

/** Not `postMessage('ready')`, or `pushState({}, '', url)`. */
function hasPayload({ arguments: [payload] }: Call): boolean {
  const keys = new Set<Node>()
  return (
    payload !== undefined &&
    someNode(payload, (node) => {
      if (node.type === 'Property' && !node.shorthand) keys.add(node.key)
      return node.type === 'ThisExpression' || (node.type === 'Identifier' && !keys.has(node))
    })
  )
}

/** A barrel, or a file that imports a clone helper of the project itself. */
function passesOn(text: string): boolean {
  if (/\bexport\s*\*/.test(text)) return true
  return text
    .split(FROM_PROJECT)
    .slice(0, -1)
    .some((before) => {
      const start = Math.max(before.lastIndexOf('import'), before.lastIndexOf('export'))
      return /[cC]lone|[cC]opy/.test(before.slice(start))
    })
}
