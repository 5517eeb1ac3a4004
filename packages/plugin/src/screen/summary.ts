// What a piece of code may do, from its syntax alone. Most code plainly changes nothing.
import type { TSESTree } from '@typescript-eslint/utils'
import { returnsReceiver } from '../builtins/chaining.ts'
import { mayHaveEffect, signatureNamed } from '../builtins/methods.ts'
import { mayAct } from '../domain/runtime.ts'
import { UNKNOWN } from '../domain/values.ts'
import { knownGlobal } from '../libraries/packages.ts'
import { storeMethods } from '../libraries/store-roots.ts'
import { remember } from '../syntax/collections.ts'
import {
  isReadingMethod,
  isTranslation,
  listensOnDocument,
  mayBeStore,
  mayGiveStore,
  mayNavigate,
} from '../syntax/guesses.ts'
import {
  type Node,
  borrowedBy,
  isFunction,
  keyName,
  lastName,
  parametersOf,
  rootOf,
  spell,
  unwrap,
} from '../syntax/nodes.ts'
import { type IsAccessor, isPlainlyInert, isPureGlobal } from './harmless.ts'
import { type CallSyntax, Survey } from './survey.ts'

export interface OuterCall extends CallSyntax {
  /**
   * A `builtin` is named like one that changes nothing, which it is unless its receiver is a store.
   * The result of a `source` is changed or called, which is harmless only if a package made it.
   * An `effect` changes no state, and only its name tells what it may do.
   */
  readonly kind: 'plain' | 'builtin' | 'source' | 'effect'
}

export interface Summary {
  /** It writes to something that may not be its own, or calls something that only a run can tell. */
  readonly isSuspect: boolean
  /** Whether that may be something that its caller gave it. */
  readonly mayChangeArguments: boolean
  /** Its calls of functions from outside. */
  readonly calls: readonly OuterCall[]
}

const INERT: Summary = { isSuspect: false, mayChangeArguments: false, calls: [] }
const SUSPECT: Summary = { isSuspect: true, mayChangeArguments: true, calls: [] }
const NO_NAMES: ReadonlySet<string> = new Set()

const MAX_ALIASES = 8

const cache = new WeakMap<Node, Summary & Pick<Survey, 'reads'>>()

export const isInert = ({ calls, isSuspect }: Summary): boolean => !isSuspect && calls.length === 0

/** `outerLocals` are the variables of the template blocks around the code. */
export function summarize(root: Node, isAccessor: IsAccessor, outerLocals = NO_NAMES): Summary {
  if (!cache.has(root) && isPlainlyInert(root, isAccessor)) return INERT
  const summary = remember(cache, root, () => new Summarizer(root, outerLocals).summary())
  return summary.reads.some(isAccessor) ? SUSPECT : summary
}

class Summarizer {
  readonly #root: Node
  readonly #survey: Survey
  readonly #outerLocals: ReadonlySet<string>
  readonly #calls: OuterCall[] = []
  /** The objects that the code may change, and the callees that only a run can tell. */
  readonly #suspects: Node[] = []

  constructor(root: Node, outerLocals: ReadonlySet<string>) {
    this.#root = root
    this.#survey = new Survey(root)
    this.#outerLocals = outerLocals
  }

  summary(): Summary & Pick<Survey, 'reads'> {
    for (const object of this.#survey.written) if (!this.#isFresh(object)) this.#suspect(object)
    for (const call of this.#survey.calls) this.#addCall(call)
    return {
      isSuspect: this.#suspects.length > 0,
      mayChangeArguments: this.#suspects.some(
        (node) => !this.#isOuter(rootOf(this.#originOf(node))),
      ),
      calls: this.#calls,
      reads: this.#survey.reads,
    }
  }

  #addCall({ args, callee }: CallSyntax): void {
    if (isTranslation(callee, args) || isPureGlobal(callee)) return
    if (lastName(callee) === 'toValue' && args[0]) return this.#follow(unwrap(args[0]), [])
    if (callee.type !== 'MemberExpression') return this.#follow(callee, args)
    const name = keyName(callee.property, callee.computed)
    if (name === undefined || borrowedBy(callee)) return void this.#suspects.push(callee)

    if (listensOnDocument(callee) || mayNavigate(callee))
      this.#calls.push({ kind: 'effect', callee, args })
    const { object } = callee
    const signature = name === 'get' ? undefined : signatureNamed(name)
    const isStore = this.#mayBeStore(object) || lacksCallback(name, args)
    // Only a change to the receiver is harmless where that is the code's own.
    const actsElsewhere = mayAct(signature) && !signature?.mutates
    if (actsElsewhere || (isStore && mayHaveEffect(name)) || Object.hasOwn(storeMethods, name))
      return void this.#suspects.push(callee, ...args)
    if (isStore || !(signature ?? mayHaveEffect(name)))
      return this.#follow(callee, args, !isStore && isReadingMethod(name, args))

    if (mayHaveEffect(name) && !this.#isFresh(object)) this.#suspect(object)
    if (
      (this.#isOuterPath(object) && !spell(object)?.includes('.value')) ||
      this.#isFirstParameter(object)
    )
      this.#calls.push({ kind: 'builtin', callee, args })
    const callback = signature?.calls && args.at(signature.calls.at)
    if (callback) this.#follow(unwrap(callback), [])
  }

  #follow(callee: Node, args: readonly Node[], isReading = false): void {
    const values = callee.type === 'Identifier' ? this.#survey.valuesOf(callee) : undefined
    // The bodies of the code's own functions are part of the survey.
    if ((values ?? [callee]).every((value) => isFunction(value) || value.type === 'Literal')) return
    if (this.#isOuterPath(callee)) this.#calls.push({ kind: 'plain', callee, args })
    else if (!isReading || this.#sourceOf(callee)) this.#suspect(callee)
  }

  #suspect(node: Node): void {
    const source = this.#sourceOf(node)
    if (!source) this.#suspects.push(node)
    else if (!isPureGlobal(source)) this.#calls.push({ kind: 'source', callee: source, args: [] })
  }

  /** The outer function that a chain starts from: `dayjs` in `dayjs(date).add(1, 'day')`. */
  #sourceOf(chain: Node): Node | undefined {
    let source: Node | undefined
    for (let node = this.#originOf(chain); ;) {
      if (node.type === 'CallExpression') node = source = unwrap(node.callee)
      else if (node.type === 'MemberExpression') node = unwrap(node.object)
      else break
    }
    const name = source && lastName(source)
    // `rows.find(…)` hands out an element, whoever made `rows`.
    const isBuiltin =
      source?.type === 'MemberExpression' &&
      (name === undefined || signatureNamed(name) !== undefined || mayHaveEffect(name))
    return source && !isBuiltin && this.#isOuterPath(source) ? source : undefined
  }

  /** What a chain starts from, behind the variables that have only one value. */
  #originOf(chain: Node): Node {
    let node = unwrap(chain)
    for (let aliases = 0; aliases < MAX_ALIASES; aliases++) {
      const root = rootOf(node)
      const value = this.#valueOf(root)
      if (value === root) break
      node = value
    }
    return node
  }

  #valueOf(node: Node): Node {
    const values = node.type === 'Identifier' ? this.#survey.valuesOf(node) : undefined
    return values?.length === 1 && values[0] ? unwrap(values[0]) : node
  }

  #isOuter(root: Node): boolean {
    if (root.type !== 'Identifier') return root.type === 'ThisExpression'
    return !this.#survey.has(root.name) && !this.#outerLocals.has(root.name)
  }

  /** `a.b.c` or `useA().b`, which means the same wherever in the code it stands. */
  #isOuterPath(path: Node): boolean {
    let node = unwrap(path)
    for (;;) {
      if (node.type === 'MemberExpression' && keyName(node.property, node.computed) !== undefined)
        node = unwrap(node.object)
      else if (
        node.type === 'CallExpression' &&
        node.arguments.length === 0 &&
        node.callee.type === 'Identifier'
      )
        node = node.callee
      else return this.#isOuter(node)
    }
  }

  #mayBeStore(receiver: Node): boolean {
    const node = this.#valueOf(unwrap(receiver))
    if (node.type === 'CallExpression') return mayGiveStore(lastName(node.callee))
    return node.type === 'ThisExpression' || mayBeStore(lastName(node))
  }

  /** A getter is given its store: `(shop) => shop.find(id)`. */
  #isFirstParameter(node: Node): boolean {
    const [parameter] = isFunction(this.#root) ? parametersOf(this.#root) : []
    return (
      node.type === 'Identifier' && parameter?.type === 'Identifier' && parameter.name === node.name
    )
  }

  #isFresh(expression: Node, assumed: readonly string[] = []): boolean {
    const node = unwrap(expression)
    switch (node.type) {
      case 'ArrayExpression':
      case 'Literal':
      case 'NewExpression':
      case 'ObjectExpression':
        return true
      case 'Identifier': {
        if (assumed.includes(node.name)) return true
        const values = assumed.length < MAX_ALIASES ? this.#survey.valuesOf(node) : undefined
        return (
          values !== undefined &&
          values.length <= MAX_ALIASES &&
          values.every((value) => this.#isFresh(value, [...assumed, node.name]))
        )
      }
      case 'CallExpression':
        return this.#givesFresh(node, assumed)
      default:
        return false
    }
  }

  #givesFresh(
    { arguments: args, callee }: TSESTree.CallExpression,
    assumed: readonly string[],
  ): boolean {
    if (callee.type !== 'MemberExpression' || assumed.length >= MAX_ALIASES) return false
    const name = lastName(callee) ?? ''
    if (returnsReceiver(callee)) return this.#isFresh(callee.object, [...assumed, ''])
    // `Object.values(rows)` copies, but `utils.values(rows)` may not.
    const ofGlobal = knownGlobal(lastName(callee.object) ?? '')
      ?.find((atom) => atom.kind === 'native')
      ?.get(name)
    const row = ofGlobal?.find((atom) => atom.kind === 'native')?.signature ?? signatureNamed(name)
    const isForeign = row?.accepts?.({ values: args.map(() => UNKNOWN) }) === false
    return (
      row?.result === 'array' &&
      !isForeign &&
      !lacksCallback(name, args) &&
      !this.#mayBeStore(callee.object)
    )
  }
}

/** `cart.find(1)` is not the `find` of an array. */
function lacksCallback(name: string, [first]: readonly Node[]): boolean {
  return signatureNamed(name)?.calls?.at === 0 && first?.type === 'Literal'
}
