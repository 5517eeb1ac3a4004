// What a piece of code may do, from its syntax alone. Most code plainly changes nothing.
import type { TSESTree } from '@typescript-eslint/utils'
import { mayHaveEffect, signatureNamed } from '../builtins/methods.ts'
import { boundNames } from '../syntax/declarations.ts'
import {
  type Node,
  contains,
  isFunction,
  keyName,
  lastName,
  spell,
  unwrap,
} from '../syntax/nodes.ts'
import { namesIn, walk } from '../syntax/walk.ts'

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

const cache = new WeakMap<Node, Summary>()

export const isInert = ({ calls, isSuspect }: Summary): boolean => !isSuspect && calls.length === 0

/** `outerLocals` are the variables of the template blocks around the code. */
export function summarize(root: Node, outerLocals = NO_NAMES): Summary {
  if (root.type === 'Identifier' || root.type === 'Literal') return INERT
  let summary = cache.get(root)
  if (!summary) cache.set(root, (summary = judge(survey(root), outerLocals)))
  return summary
}

interface Local {
  readonly value: Node
  readonly block: Node
}

interface Survey {
  /** The names that the code declares or assigns, with the value of each that has only one. */
  readonly locals: Map<string, Local | undefined>
  /** The objects whose members it sets. */
  readonly written: Node[]
  readonly calls: { callee: Node; args: readonly Node[] }[]
}

function survey(root: Node): Survey {
  const found: Survey = { locals: new Map(), written: [], calls: [] }
  const { calls, locals, written } = found
  const values = new Map<Node, Node>()
  const bind = (pattern: Node | null, local?: Local): void => {
    for (const name of boundNames(pattern)) locals.set(name, locals.has(name) ? undefined : local)
  }
  const write = (target: Node): void => {
    const node = unwrap(target)
    if (node.type === 'MemberExpression') written.push(node.object)
    else if (node.type !== 'Identifier') written.push(node)
    // In a template, assigning to a name writes to a ref.
    else if (isFunction(root)) bind(node)
    else written.push(node)
  }

  walk(root, (node) => {
    switch (node.type) {
      case 'BlockStatement':
        for (const statement of node.body) {
          if (statement.type === 'FunctionDeclaration')
            bind(statement.id, { value: statement, block: node })
          if (statement.type === 'VariableDeclaration')
            for (const declarator of statement.declarations) values.set(declarator, node)
        }
        break
      case 'VariableDeclarator': {
        const block = values.get(node)
        bind(
          node.id,
          block && node.init && node.id.type === 'Identifier'
            ? { value: node.init, block }
            : undefined,
        )
        break
      }
      case 'ArrowFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        for (const parameter of node.params) bind(parameter)
        break
      case 'CatchClause':
        bind(node.param)
        break
      case 'ClassDeclaration':
        bind(node.id)
        break
      case 'AssignmentExpression':
        write(node.left)
        break
      case 'ForInStatement':
      case 'ForOfStatement':
        if (node.left.type !== 'VariableDeclaration') write(node.left)
        break
      case 'UpdateExpression':
        write(node.argument)
        break
      case 'UnaryExpression':
        if (node.operator === 'delete') write(node.argument)
        break
      case 'CallExpression':
      case 'NewExpression':
        calls.push({ callee: unwrap(node.callee), args: node.arguments })
        break
      case 'TaggedTemplateExpression':
        calls.push({ callee: unwrap(node.tag), args: [] })
        break
      default:
    }
    return true
  })
  return found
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
    const usesLocals =
      callee.type === 'Identifier' ? isLocal(callee.name) : [...namesIn(callee)].some(isLocal)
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
    if (spell(callee.object) !== undefined) follow(callee, args, true)
    const callback = signature?.calls && args[signature.calls.at]
    return !callback || follow(unwrap(callback), [])
  }

  if (!written.every((object) => isFresh(object)) || !calls.every(isCovered)) return SUSPECT
  return outerCalls.length > 0 ? { isSuspect: false, calls: outerCalls } : INERT
}
