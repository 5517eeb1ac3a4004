// Calls that are harmless by their very names. They make up most calls in a render, and looking
// each one up would cost more than all the rest of the analysis.
import { type Node, lastName, rootOf, unwrap } from '../syntax/nodes.ts'

const TRANSLATOR = /^(\$?(t|tc|te|tm|n|gettext|ngettext|pgettext|translate)|__|i18n)$/

/** Globals that change no argument, and hand none back. */
const PURE_GLOBALS = new Set(
  `BigInt Boolean Date Error Intl JSON Math Number RegExp String URL URLSearchParams console
   decodeURIComponent encodeURIComponent isFinite isNaN parseFloat parseInt`.split(/\s+/),
)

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
