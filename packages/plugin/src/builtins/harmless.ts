// Calls that are harmless by their very names. They make up most calls in a render, and looking
// each one up would cost more than all the rest of the analysis.
import { type Node, spell } from '../syntax/nodes.ts'

const TRANSLATOR = /^((this|i18n(\.global)?)\.)?(\$?(t|tc|te|tm|n|gettext|ngettext|pgettext)|__)$/

/** Globals that change no argument, and hand none back. */
const PURE_GLOBAL =
  /^((BigInt|Boolean|Date|Error|Intl|JSON|Math|Number|RegExp|String|URL|URLSearchParams)(\.\w+)?|console\.(debug|error|info|log|warn)|(de|en)codeURIComponent|is(Finite|NaN)|parse(Float|Int))$/

/** Methods of dates, patterns and events, whatever library they come from. */
const READING_METHOD =
  /^(diff|diffNow|exec|fromNow|is(After|Before|Same|Valid)|preventDefault|stopPropagation|test|to(DateString|Exponential|Hex|HexString|ISO|Precision|Relative))$/

const MAX_PLAIN_DEPTH = 12

/** `t('cart.title')` or `this.$t(key)` */
export function isTranslation(callee: Node, [key]: readonly Node[]): boolean {
  const name = spell(callee) ?? ''
  const isText =
    key?.type === 'TemplateLiteral' || (key?.type === 'Literal' && typeof key.value === 'string')
  return TRANSLATOR.test(name) && (isText || name.includes('$'))
}

/** `Math.max` or `parseInt` */
export function isPureGlobal(callee: Node): boolean {
  return PURE_GLOBAL.test(spell(callee) ?? '')
}

/** `date.isBefore(other)` or `date.format('L')` */
export function isReadingMethod(name: string, args: readonly Node[]): boolean {
  return (
    READING_METHOD.test(name) || (name === 'format' && args.every(({ type }) => type === 'Literal'))
  )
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
