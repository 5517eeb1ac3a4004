// Code that plainly does nothing, which is most code.
import { words } from '../syntax/collections.ts'
import { isTranslation } from '../syntax/guesses.ts'
import { type Node, spell, unwrap } from '../syntax/nodes.ts'

/** Globals that change no argument, and hand none back. Nor do their methods. */
const PURE_OBJECTS = words(
  'BigInt Boolean Date Error Intl JSON Math Number RegExp String URL URLSearchParams',
)
const PURE_FUNCTIONS = words(
  'decodeURIComponent encodeURIComponent isFinite isNaN parseFloat parseInt',
)

const MAX_PLAIN_DEPTH = 12

/** `Math.max` or `parseInt` */
export function isPureGlobal(callee: Node): boolean {
  const node = unwrap(callee)
  if (node.type === 'Identifier')
    return PURE_FUNCTIONS.has(node.name) || PURE_OBJECTS.has(node.name)
  if (node.type !== 'MemberExpression' || node.computed) return false
  const object = spell(node.object)
  return object === 'console' || PURE_OBJECTS.has(object)
}

/** Most templates and computeds only read, compare and pick, which shows at a glance. */
export function isPlainlyInert(node: Node | null, depth = 0): boolean {
  if (node === null) return true
  if (depth++ > MAX_PLAIN_DEPTH) return false
  switch (node.type) {
    case 'Identifier':
    case 'Literal':
    case 'ThisExpression':
      return true
    case 'MemberExpression':
      return (
        isPlainlyInert(node.object, depth) &&
        (!node.computed || isPlainlyInert(node.property, depth))
      )
    case 'CallExpression':
      return (
        (isTranslation(node.callee, node.arguments) || isPureGlobal(node.callee)) &&
        areInert(node.arguments, depth)
      )
    case 'BinaryExpression':
    case 'LogicalExpression':
      return isPlainlyInert(node.left, depth) && isPlainlyInert(node.right, depth)
    case 'UnaryExpression':
      return node.operator !== 'delete' && isPlainlyInert(node.argument, depth)
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return isPlainlyInert(node.expression, depth)
    case 'ConditionalExpression':
    case 'IfStatement':
      return (
        isPlainlyInert(node.test, depth) &&
        isPlainlyInert(node.consequent, depth) &&
        isPlainlyInert(node.alternate, depth)
      )
    case 'ObjectExpression':
      return areInert(node.properties, depth)
    case 'Property':
      return (
        (!node.computed || isPlainlyInert(node.key, depth)) && isPlainlyInert(node.value, depth)
      )
    case 'ArrayExpression':
      return areInert(node.elements, depth)
    case 'TemplateLiteral':
      return areInert(node.expressions, depth)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return areInert(node.params, depth) && isPlainlyInert(node.body, depth)
    case 'BlockStatement':
      return areInert(node.body, depth)
    case 'ReturnStatement':
    case 'SpreadElement':
      return isPlainlyInert(node.argument, depth)
    default:
      return false
  }
}

function areInert(nodes: readonly (Node | null)[], depth: number): boolean {
  for (const node of nodes) if (!isPlainlyInert(node, depth)) return false
  return true
}
