// Where a copy can stand.
import type { TSESTree } from '@typescript-eslint/utils'
import type { Effect } from '../domain/runtime.ts'
import { findScope } from '../domain/scope.ts'
import { isResultUsed, parentOf } from '../syntax/context.ts'
import {
  type Node,
  contains,
  isFunction,
  lastName,
  startOf,
  unwrap,
  withWrappers,
} from '../syntax/nodes.ts'
import { holdsStatements, walk } from '../syntax/walk.ts'

export type Copy =
  | {
      readonly at: 'receiver'
      readonly node: Node
      readonly callee: TSESTree.MemberExpression
      readonly effect: Effect
    }
  /** `node` is the initialiser of the variable, or the argument. */
  | { readonly at: 'declaration' | 'argument'; readonly node: Node; readonly effect: Effect }

/** The callee of `list.sort()`, but not of `_.pull(list)` or `sort.call(list)`. */
export function methodCallee({
  builtin,
  site: { node },
}: Effect): TSESTree.MemberExpression | undefined {
  const callee = node.type === 'CallExpression' ? unwrap(node.callee) : undefined
  const isOwnMethod =
    callee?.type === 'MemberExpression' &&
    builtin?.name.includes('.prototype.') &&
    !/^(call|apply)$/.test(lastName(callee) ?? '')
  return isOwnMethod ? callee : undefined
}

export function atReceiver(effect: Effect): Copy | undefined {
  const callee = methodCallee(effect)
  const isForItsResult =
    effect.builtin?.signature.array !== 'grows' && isResultUsed(effect.site.node)
  return callee && isForItsResult
    ? { at: 'receiver', node: callee.object, callee, effect }
    : undefined
}

export function atDeclaration(effect: Effect, entry: Node): Copy | undefined {
  const declarator = declaratorOf(effect)
  const init = declarator && contains(entry, declarator) ? declarator.init : undefined
  return init ? { at: 'declaration', node: init, effect } : undefined
}

/** The variable that `rows.sort()` or `rows.sort().reverse()` starts from. */
function declaratorOf(effect: Effect): TSESTree.VariableDeclarator | undefined {
  const callee = methodCallee(effect)
  let receiver = callee && unwrap(callee.object)
  while (
    receiver?.type === 'CallExpression' &&
    receiver.callee.type === 'MemberExpression' &&
    /^(sort|reverse)$/.test(lastName(receiver.callee) ?? '')
  ) {
    receiver = unwrap(receiver.callee.object)
  }
  if (receiver?.type !== 'Identifier') return undefined
  const scope = findScope(receiver.name, effect.site.scope)
  const declaration =
    scope?.source === effect.site.scope.source ? scope.declarations.get(receiver.name) : undefined
  return declaration?.kind === 'variable' && declaration.node.id.type === 'Identifier'
    ? declaration.node
    : undefined
}

/** Whether a copy at a declaration could throw, or change a value that is no array, where the code as it is does neither. */
export function mayCopyNonArray({ effect, node: init }: Copy, entry: Node): boolean {
  const declarator = declaratorOf(effect)
  const name = declarator && lastName(declarator.id)
  if (!declarator || name === undefined) return true
  if (alwaysReaches(declarator.parent, effect.site.node)) return false
  const isArray = (atom: Effect['target'][number]): boolean =>
    'type' in atom && (atom.type === 'array' || atom.type === 'typed-array')
  const value = unwrap(init)
  const hasFallback =
    value.type === 'LogicalExpression' &&
    value.operator !== '&&' &&
    unwrap(value.right).type === 'ArrayExpression'
  const isDeclared = (atom: Effect['target'][number]): boolean =>
    atom.kind !== 'state' ||
    (atom.parent?.parent === undefined && atom.shape.every(({ kind }) => kind === 'fresh'))
  const isAlwaysArray = effect.target.every((atom) =>
    hasFallback
      ? !('type' in atom) || atom.type === undefined || isArray(atom)
      : isArray(atom) && isDeclared(atom),
  )
  return !isAlwaysArray || isTested(name, entry)
}

/** Whether a call always runs, and with no `?.`, once the declaration has. */
function alwaysReaches(declaration: Node, call: Node): boolean {
  let statement = call
  while (statement.parent && statement.parent !== declaration.parent) {
    const { parent } = statement
    if (
      isFunction(parent) ||
      /Chain|Conditional|Logical|If|For|While|Switch|Try|AssignmentPattern/.test(parent.type)
    )
      return false
    statement = parent
  }
  const siblings = declaration.parent?.type === 'BlockStatement' ? declaration.parent.body : []
  const between = siblings.filter(
    (node) => startOf(node) > startOf(declaration) && startOf(node) < startOf(statement),
  )
  return statement.parent === declaration.parent && !between.some(mayLeave)
}

function mayLeave(statement: Node): boolean {
  let isFound = false
  walk(statement, (node) => {
    const isReassignment =
      node.type === 'ExpressionStatement' &&
      node.expression.type === 'AssignmentExpression' &&
      node.expression.left.type === 'Identifier'
    isFound ||= isReassignment || /^(Return|Throw|Break|Continue)Statement$/.test(node.type)
    return holdsStatements(node)
  })
  return isFound
}

/** Whether the code doubts that a variable holds an array. */
function isTested(name: string, entry: Node): boolean {
  let isFound = false
  walk(entry, (node) => {
    const parent = node.type === 'Identifier' && node.name === name ? parentOf(node) : undefined
    if (!parent) return true
    const isOptional =
      parent.type === 'MemberExpression' && parent.optional && parent.object === withWrappers(node)
    const isPredicate =
      parent.type === 'CallExpression' && /^is[A-Z]/.test(lastName(parent.callee) ?? '')
    isFound ||=
      isOptional ||
      isPredicate ||
      /^(If|Logical|Unary|Binary|While)/.test(parent.type) ||
      (parent.type === 'ConditionalExpression' && parent.test === node)
    return true
  })
  return isFound
}
