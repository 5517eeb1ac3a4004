// Which object literals of the linted file are the options of a component.
import type { TSESTree } from '@typescript-eslint/utils'
import { type Node, keyName, lastName, unwrap } from '../syntax/nodes.ts'
import { callGiven, nameOf, parentOf, placeInObject, propertyOf } from '../syntax/parents.ts'

const DEFINES_COMPONENT =
  /component$|^(createApp|createSSRApp|defineCustomElement|extend|mixin|Vue)$/i
const TELLING_OPTIONS = ['computed', 'data', 'render']

const OPTIONS = new Set<unknown>([
  ...TELLING_OPTIONS,
  'extends',
  'methods',
  'mixins',
  'setup',
  'watch',
])

const isOption = (node: Node): boolean =>
  node.type === 'Property' && OPTIONS.has(keyName(node.key, node.computed))

export function definesComponent(
  call: TSESTree.CallExpression | TSESTree.NewExpression | undefined,
): boolean {
  return call !== undefined && DEFINES_COMPONENT.test(lastName(call.callee) ?? '')
}

export function isComponentOptions(object: Node): boolean {
  if (object.type !== 'ObjectExpression' || !object.properties.some(isOption)) return false
  const computed = propertyOf(object, 'computed')
  if (computed?.type === 'ObjectExpression' || computed?.type === 'CallExpression') return true
  if (propertyOf(object, 'setup') ?? propertyOf(object, 'methods')) return true
  if (definesComponent(callGiven(object))) return true
  const isNamedLikeOne =
    parentOf(object)?.type === 'ExportDefaultDeclaration' || /^[A-Z]/.test(nameOf(object) ?? '')
  return (
    isNamedLikeOne &&
    TELLING_OPTIONS.some((name) => /Function|Identifier/.test(propertyOf(object, name)?.type ?? ''))
  )
}

/** The component whose `this` a function has, and the option under which it stands. */
export function componentOf(
  node: Node,
): { options: TSESTree.ObjectExpression; option: string | undefined } | undefined {
  // `mounted() {}`, `methods: { save() {} }` and `computed: { name: { get() {} } }`
  for (
    let place = placeInObject(node), depth = 0;
    place && depth < 3;
    place = placeInObject(place.object), depth++
  ) {
    const hasThis =
      depth === 0 ||
      place.key === 'computed' ||
      place.key === 'watch' ||
      (place.key === 'methods' && depth === 1)
    if (hasThis && isComponentOptions(place.object))
      return { options: place.object, option: place.key }
  }
  return undefined
}

/** The options that a file exports by default. */
export function defaultComponent({ body }: TSESTree.Program): Node | undefined {
  const statement = body.find((node) => node.type === 'ExportDefaultDeclaration')
  const exported = statement && unwrap(statement.declaration)
  const [argument] = exported?.type === 'CallExpression' ? exported.arguments : []
  return argument && unwrap(argument).type === 'ObjectExpression' ? unwrap(argument) : exported
}
