// Where a node stands. These need `parent` links, which only the linted file has.
import type { TSESTree } from '@typescript-eslint/utils'
import {
  type FunctionNode,
  type Node,
  isFunction,
  keyName,
  lastName,
  unwrap,
  withWrappers,
} from './nodes.ts'

export function parentOf(node: Node): Node | undefined {
  // The parent of a program is `null`.
  return withWrappers(node).parent ?? undefined
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  let outer = parentOf(node)
  while (outer && !isFunction(outer)) outer = parentOf(outer)
  return outer
}

/** The object and key under which a value stands in an object literal. */
export function placeInObject(
  value: Node,
): { object: TSESTree.ObjectExpression; key: string | undefined } | undefined {
  const property = parentOf(value)
  if (
    property?.type !== 'Property' ||
    property.parent.type !== 'ObjectExpression' ||
    unwrap(property.value) !== unwrap(value)
  )
    return undefined
  return { object: property.parent, key: keyName(property.key, property.computed) }
}

/** The call to which a value is given as an argument. */
export function callGiven(
  value: Node,
): TSESTree.CallExpression | TSESTree.NewExpression | undefined {
  const call = parentOf(value)
  const isCall = call?.type === 'CallExpression' || call?.type === 'NewExpression'
  return isCall && unwrap(call.callee) !== unwrap(value) ? call : undefined
}

/** The name that a value is declared under, as a variable, a function or a member. */
export function nameOf(value: Node): string | undefined {
  if (value.type === 'FunctionDeclaration') return value.id?.name
  const parent = parentOf(value)
  if (parent?.type === 'VariableDeclarator') return lastName(parent.id)
  if (parent?.type === 'MethodDefinition' || parent?.type === 'PropertyDefinition')
    return keyName(parent.key, parent.computed)
  return placeInObject(value)?.key
}

export function propertiesOf({
  properties,
}: TSESTree.ObjectExpression): Map<string | undefined, Node> {
  const named = properties.filter((property) => property.type === 'Property')
  return new Map(named.map(({ computed, key, value }) => [keyName(key, computed), unwrap(value)]))
}

export function propertyOf(
  { properties }: TSESTree.ObjectExpression,
  name: string,
): Node | undefined {
  const found = properties.findLast(
    (property) => property.type === 'Property' && keyName(property.key, property.computed) === name,
  )
  return found?.type === 'Property' ? unwrap(found.value) : undefined
}

/** Whether a node names a variable that is declared elsewhere, as opposed to a key or a member. */
export function isReference(node: Node): node is TSESTree.Identifier {
  if (node.type !== 'Identifier') return false
  const parent = node.parent as Node | null
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.object === node || parent.computed
    case 'MethodDefinition':
    case 'Property':
    case 'PropertyDefinition':
      return parent.value === node ? parent.parent.type !== 'ObjectPattern' : parent.computed
    case 'ExportSpecifier':
      return parent.local === node
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
    case 'ImportSpecifier':
      return false
    case 'VariableDeclarator':
      return parent.id !== node
    default:
      return !parent || !isFunction(parent) || parent.body === node
  }
}

/** Whether an expression is assigned to, or deleted. */
export function isWritten(expression: Node): boolean {
  const node = withWrappers(expression)
  const { parent } = node
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node
    case 'Property':
      return parent.value === node && parent.parent.type === 'ObjectPattern'
    case 'UnaryExpression':
      return parent.operator === 'delete'
    default:
      return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent?.type ?? '')
  }
}
