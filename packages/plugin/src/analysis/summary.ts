// What a piece of code may do, from its syntax alone. Most code plainly changes nothing.
import type { TSESTree } from '@typescript-eslint/utils'
import { isPureGlobal, isTranslation } from '../builtins/harmless.ts'
import { mayHaveEffect, signatureNamed } from '../builtins/methods.ts'
import {
  type Node,
  contains,
  isFunction,
  keyName,
  lastName,
  rootOf,
  spell,
  unwrap,
} from '../syntax/nodes.ts'
import { type Survey, survey } from '../syntax/survey.ts'
import { namesIn } from '../syntax/walk.ts'

export interface OuterCall {
  readonly callee: Node
  readonly args: readonly Node[]
  /** It is named like a built-in that changes nothing, which it is unless its receiver is a store. */
  readonly isLikelyBuiltin: boolean
}

export interface Summary {
  /** It writes to something that may not be its own, or calls something that only a run can tell. */
  readonly isSuspect: boolean
  /** Its calls of functions from outside. */
  readonly calls: readonly OuterCall[]
}

const SUSPECT: Summary = { isSuspect: true, calls: [] }
const INERT: Summary = { isSuspect: false, calls: [] }
const NO_NAMES: ReadonlySet<string> = new Set()

const COPYING = new Set(
  'concat entries filter flat flatMap from keys map slice split toReversed toSorted values'.split(
    ' ',
  ),
)
const TAKING_COLLECTION = new Set(['entries', 'from', 'keys', 'values'])
const RETURNING_RECEIVER = new Set(['reverse', 'sort'])
const BORROWING = new Set(['apply', 'bind', 'call'])
const STORE_NAME = /store$|^(root)?(state|getters)$/i
const MAX_ALIASES = 8
const MAX_PLAIN_DEPTH = 12

const cache = new WeakMap<Node, Summary>()

export const isInert = ({ calls, isSuspect }: Summary): boolean => !isSuspect && calls.length === 0

/** `outerLocals` are the variables of the template blocks around the code. */
export function summarize(root: Node, outerLocals = NO_NAMES): Summary {
  if (isPlainlyInert(root)) return INERT
  let summary = cache.get(root)
  if (!summary) cache.set(root, (summary = judge(survey(root), outerLocals)))
  return summary
}

/** Most expressions of a template are names, literals and paths, which need no walk. */
export function isPlainlyInert(node: Node, depth = 0): boolean {
  if (depth > MAX_PLAIN_DEPTH) return false
  switch (node.type) {
    case 'Identifier':
    case 'Literal':
    case 'ThisExpression':
      return true
    case 'ChainExpression':
      return isPlainlyInert(node.expression, depth + 1)
    case 'MemberExpression':
      return isPlainlyInert(node.object, depth + 1) && isPlainlyInert(node.property, depth + 1)
    case 'BinaryExpression':
    case 'LogicalExpression':
      return isPlainlyInert(node.left, depth + 1) && isPlainlyInert(node.right, depth + 1)
    case 'UnaryExpression':
      return node.operator !== 'delete' && isPlainlyInert(node.argument, depth + 1)
    case 'CallExpression':
      return (
        isTranslation(node.callee, node.arguments) &&
        node.arguments.every((argument) => isPlainlyInert(argument, depth + 1))
      )
    case 'ArrowFunctionExpression':
      return node.params.length === 0 && isPlainlyInert(node.body, depth + 1)
    default:
      return false
  }
}

function judge({ calls, locals, written }: Survey, outerLocals: ReadonlySet<string>): Summary {
  const valueOf = (node: TSESTree.Identifier): Node | undefined => {
    const local = locals.get(node.name)
    return local && contains(local.block, node) ? unwrap(local.value) : undefined
  }
  const isLocal = (name: string): boolean => locals.has(name) || outerLocals.has(name)
  const mayBeStore = (receiver: Node): boolean => {
    const node = unwrap(receiver)
    const value = node.type === 'Identifier' ? (valueOf(node) ?? node) : node
    if (value.type === 'CallExpression') return /^use[A-Z]/.test(lastName(value.callee) ?? '')
    return value.type === 'ThisExpression' || STORE_NAME.test(lastName(value) ?? '')
  }
  const isFresh = (expression: Node, aliases = 0): boolean => {
    const node = unwrap(expression)
    if (
      node.type === 'ArrayExpression' ||
      node.type === 'ObjectExpression' ||
      node.type === 'NewExpression'
    )
      return true
    if (aliases > MAX_ALIASES) return false
    const value = node.type === 'Identifier' ? valueOf(node) : undefined
    if (value) return isFresh(value, aliases + 1)
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false
    const name = lastName(node.callee) ?? ''
    if (RETURNING_RECEIVER.has(name)) return isFresh(node.callee.object, aliases + 1)
    // `Object.values(rows)` copies, but `utils.values(rows)` may not.
    const isForeign =
      TAKING_COLLECTION.has(name) &&
      node.arguments.length > 0 &&
      !/^(Array|Object)$/.test(lastName(node.callee.object) ?? '')
    return COPYING.has(name) && !isForeign && !mayBeStore(node.callee.object)
  }

  const outerCalls: OuterCall[] = []
  /** Whether the callee is one whose effects are covered. */
  const follow = (callee: Node, args: readonly Node[], isLikelyBuiltin = false): boolean => {
    const target = callee.type === 'Identifier' ? (valueOf(callee) ?? callee) : callee
    if (isFunction(target) || target.type === 'Literal') return true
    if (isTranslation(callee, args) || isPureGlobal(callee)) return true
    const usesLocals = mentions(callee, isLocal)
    if (!usesLocals) outerCalls.push({ callee, args, isLikelyBuiltin })
    return isLikelyBuiltin || (!usesLocals && callee.type !== 'Super')
  }
  const isCovered = ({ args, callee }: Survey['calls'][number]): boolean => {
    const name =
      callee.type === 'MemberExpression' ? keyName(callee.property, callee.computed) : undefined
    if (callee.type !== 'MemberExpression') return follow(callee, args)
    if (name === undefined || BORROWING.has(name)) return false
    if (mayHaveEffect(name) && (signatureNamed(name)?.clones || !isFresh(callee.object)))
      return false
    const signature = name === 'get' ? undefined : signatureNamed(name)
    const isBuiltin = signature ? !mayBeStore(callee.object) : mayHaveEffect(name)
    if (!isBuiltin) return follow(callee, args)
    const root = rootOf(callee)
    if (
      root.type === 'Identifier' &&
      !isLocal(root.name) &&
      spell(callee.object)?.includes('.value') === false
    )
      follow(callee, args, true)
    const callback = signature?.calls && args[signature.calls.at]
    return !callback || follow(unwrap(callback), [])
  }

  if (!written.every((object) => isFresh(object)) || !calls.every(isCovered)) return SUSPECT
  return outerCalls.length > 0 ? { isSuspect: false, calls: outerCalls } : INERT
}

/** Whether a callee uses any of some variables. */
function mentions(callee: Node, isMeant: (name: string) => boolean): boolean {
  let node = unwrap(callee)
  while (node.type === 'MemberExpression' && !node.computed) node = unwrap(node.object)
  return node.type === 'Identifier' ? isMeant(node.name) : [...namesIn(node)].some(isMeant)
}
