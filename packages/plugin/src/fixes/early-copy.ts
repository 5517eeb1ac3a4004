// A copy at a declaration runs before the mutator would have. It must not throw on `null`, or
// change a value that is no array, where the code as it stands does neither.
import type { Atom } from '../domain/values.ts'
import { parentOf } from '../syntax/context.ts'
import { type Node, isFunction, lastName, startOf, unwrap, withWrappers } from '../syntax/nodes.ts'
import { holdsStatements, someNode } from '../syntax/walk.ts'
import { type Copy, declaratorOf } from './sites.ts'

const MAY_SKIP_CHILD = /Chain|Conditional|Logical|If|For|While|Switch|Try|AssignmentPattern/

export function isSafeEarly({ effect, node: init }: Copy, entry: Node): boolean {
  const declarator = declaratorOf(effect)
  const name = declarator && lastName(declarator.id)
  if (!declarator || name === undefined) return false
  if (alwaysReaches(declarator.parent, effect.site.node)) return true
  return (
    effect.target.every(hasArrayFallback(init) ? mayBeArray : isAlwaysArray) &&
    !isTested(name, entry)
  )
}

function hasArrayFallback(init: Node): boolean {
  const node = unwrap(init)
  return (
    node.type === 'LogicalExpression' &&
    node.operator !== '&&' &&
    unwrap(node.right).type === 'ArrayExpression'
  )
}

function mayBeArray(atom: Atom): boolean {
  return (
    !('type' in atom) ||
    atom.type === undefined ||
    atom.type === 'array' ||
    atom.type === 'typed-array'
  )
}

/** A fresh array, or one that the store declares as an array and as nothing else. */
function isAlwaysArray(atom: Atom): boolean {
  if (!('type' in atom) || atom.type === undefined || !mayBeArray(atom)) return false
  return (
    atom.kind === 'fresh' ||
    (!atom.parent?.parent && atom.shape.every(({ kind }) => kind === 'fresh'))
  )
}

/** Whether a call always runs, and with no `?.`, once the declaration has. */
function alwaysReaches(declaration: Node, call: Node): boolean {
  let statement = call
  while (statement.parent && statement.parent !== declaration.parent) {
    const { parent } = statement
    if (isFunction(parent) || MAY_SKIP_CHILD.test(parent.type)) return false
    statement = parent
  }
  const siblings = declaration.parent?.type === 'BlockStatement' ? declaration.parent.body : []
  const between = siblings.filter(
    (node) => startOf(node) > startOf(declaration) && startOf(node) < startOf(statement),
  )
  return (
    statement.parent === declaration.parent &&
    !between.some((node) => someNode(node, divertsFlow, holdsStatements))
  )
}

/** A jump, or an assignment that may replace the variable before the call. */
function divertsFlow(node: Node): boolean {
  if (node.type !== 'ExpressionStatement')
    return /^(Return|Throw|Break|Continue)Statement$/.test(node.type)
  return someNode(
    node,
    (inner) => inner.type === 'AssignmentExpression' && inner.left.type !== 'MemberExpression',
  )
}

/** Whether the code itself doubts that a variable holds an array. */
function isTested(name: string, entry: Node): boolean {
  return someNode(entry, (node) => {
    const parent = node.type === 'Identifier' && node.name === name ? parentOf(node) : undefined
    switch (parent?.type) {
      case 'MemberExpression':
        return parent.optional && parent.object === withWrappers(node)
      case 'CallExpression':
        return /^is[A-Z]/.test(lastName(parent.callee) ?? '')
      case 'ConditionalExpression':
        return parent.test === withWrappers(node)
      default:
        return /^(If|Logical|Unary|Binary|While)/.test(parent?.type ?? '')
    }
  })
}
