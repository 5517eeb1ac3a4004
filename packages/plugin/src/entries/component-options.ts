// Which object literals of the linted file are the options of a component.
import type { TSESTree } from '@typescript-eslint/utils'
import { declarationsOf } from '../syntax/declarations.ts'
import { exportsOf } from '../syntax/exports.ts'
import { definesComponent, isComponentName } from '../syntax/guesses.ts'
import { type Node, keyName, unwrap } from '../syntax/nodes.ts'
import { callGiven, nameOf, parentOf, propertyOf } from '../syntax/parents.ts'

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

export function isComponentOptions(object: Node): boolean {
  if (object.type !== 'ObjectExpression' || !object.properties.some(isOption)) return false
  const computed = propertyOf(object, 'computed')
  if (computed?.type === 'ObjectExpression' || computed?.type === 'CallExpression') return true
  if (propertyOf(object, 'setup') ?? propertyOf(object, 'methods')) return true
  if (definesComponent(callGiven(object))) return true
  const isNamedLikeOne =
    parentOf(object)?.type === 'ExportDefaultDeclaration' || isComponentName(nameOf(object))
  return (
    isNamedLikeOne &&
    TELLING_OPTIONS.some((name) => /Function|Identifier/.test(propertyOf(object, name)?.type ?? ''))
  )
}

/** The options that a file exports by default. */
export function defaultComponent(program: TSESTree.Program): Node | undefined {
  const found = exportsOf(program).named.get('default')
  const variable =
    found?.kind === 'variable' ? declarationsOf(program).get(found.name)?.node : undefined
  const value =
    found?.kind === 'expression'
      ? found.node
      : variable?.type === 'VariableDeclarator'
        ? variable.init
        : undefined
  const exported = value ? unwrap(value) : undefined
  const [argument] = exported?.type === 'CallExpression' ? exported.arguments : []
  return argument && unwrap(argument).type === 'ObjectExpression' ? unwrap(argument) : exported
}
