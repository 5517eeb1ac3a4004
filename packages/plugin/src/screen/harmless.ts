// Code that plainly does nothing, which is most code.
import { words } from '../syntax/collections.ts'
import { isTranslation } from '../syntax/guesses.ts'
import { type Node, keyName, spell, unwrap } from '../syntax/nodes.ts'
import { someNode } from '../syntax/walk.ts'

/** Whether reading a member of a name may run code. */
export type IsAccessor = (name: string | undefined) => boolean

/** Globals that change no argument, and hand none back. Nor do their methods. */
const PURE_OBJECTS = words(
  'BigInt Boolean Date Error Intl JSON Math Number RegExp String URL URLSearchParams',
)
const PURE_FUNCTIONS = words(
  'decodeURIComponent encodeURIComponent isFinite isNaN parseFloat parseInt',
)

const INERT =
  words(`ArrayExpression ArrowFunctionExpression BinaryExpression BlockStatement ChainExpression
  ConditionalExpression FunctionDeclaration FunctionExpression Identifier IfStatement Literal
  LogicalExpression ObjectExpression Property ReturnStatement SpreadElement TemplateElement
  TemplateLiteral ThisExpression TSAsExpression TSNonNullExpression VariableDeclaration
  VariableDeclarator`)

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
export function isPlainlyInert(code: Node, isAccessor: IsAccessor): boolean {
  const mayAct = (node: Node): boolean => {
    if (node.type === 'MemberExpression') return isAccessor(keyName(node.property, node.computed))
    if (node.type === 'CallExpression')
      return !isTranslation(node.callee, node.arguments) && !isPureGlobal(node.callee)
    return node.type === 'UnaryExpression' ? node.operator === 'delete' : !INERT.has(node.type)
  }
  return code.type === 'Identifier' || !someNode(code, mayAct)
}
