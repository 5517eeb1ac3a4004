// Calls that are harmless by their very names. They make up most calls in a render, and looking
// each one up would cost more than all the rest of the analysis.
import { type Node, lastName, rootOf, unwrap } from '../syntax/nodes.ts'

const TRANSLATOR = /^(\$?(t|tc|te|tm|n|gettext|ngettext|pgettext|translate)|__|i18n)$/

/** Globals that change no argument, and hand none back. */
const PURE_GLOBALS = new Set(
  `BigInt Boolean Date Error Intl JSON Math Number RegExp String URL URLSearchParams console
   document   decodeURIComponent encodeURIComponent isFinite isNaN parseFloat parseInt`.split(
    /\s+/,
  ),
)

const MAX_PLAIN_DEPTH = 12

/** `t('cart.title')` or `this.$t(key)` */
export function isTranslation(callee: Node, [key]: readonly Node[]): boolean {
  const name = lastName(callee) ?? ''
  const isText =
    key?.type === 'TemplateLiteral' || (key?.type === 'Literal' && typeof key.value === 'string')
  return TRANSLATOR.test(name) && (isText || name.startsWith('$'))
}

/** `Math.max(…)` or `new Date(…).getDay()` */
export function isPureGlobal(callee: Node): boolean {
  const root = rootOf(callee)
  const global = root.type === 'NewExpression' ? unwrap(root.callee) : root
  return global.type === 'Identifier' && PURE_GLOBALS.has(global.name)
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
