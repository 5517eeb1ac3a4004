// `drafts[id] ??= blank()` and its kin. The entry is meant to last, so a copy would lose what is put into it.
import { type Trace, methodCallee } from '../../analysis/findings.ts'
import { words } from '../../syntax/collections.ts'
import { alwaysRuns } from '../../syntax/control.ts'
import {
  type Node,
  endOf,
  isFunction,
  isSameReference,
  lastName,
  startOf,
  unwrap,
  writtenBy,
} from '../../syntax/nodes.ts'
import { ancestorsOf, someNode } from '../../syntax/walk.ts'
import { changedBy } from './leads.ts'
import { useAt } from './uses.ts'

const ADDING = words('set push unshift')
const LOOKING_UP = words('get has find findIndex some hasOwnProperty')

export function isGetOrCreate({ effect }: Trace): boolean {
  const { builtin, site } = effect
  const { node, scope } = site
  const method = builtin?.name.split('.').at(-1)?.replace('$', '')
  if (method?.startsWith('getOrInsert')) return true
  const target = writtenBy(node)
  if (node.type === 'AssignmentExpression') {
    const value = unwrap(node.right)
    // A default such as `options.size ??= 20` holds nothing.
    if (!someNode(value, ({ type }) => /^(Object|Array|New|Call)Expression$/.test(type)))
      return false
    if (node.operator !== '=') return node.operator === '??=' || node.operator === '||='
    if (value.type === 'LogicalExpression' && isSameReference(value.left, target)) return true
    if (someNode(value, (inner) => isSameReference(inner, target))) return false
  } else if (!ADDING.has(method)) return false

  const holder = changedBy(effect)
  const body = ancestorsOf(scope.source.program, node).findLast(isFunction)
  if (!holder || !body || alwaysRuns(node, body)) return false
  const isEntry = (inner: Node): boolean =>
    builtin && !methodCallee(effect)
      ? inner.type === 'MemberExpression' && inner.computed && isSameReference(inner.object, holder)
      : isSameReference(inner, target)
  const looksUp = (inner: Node): boolean => {
    if (inner.type === 'BinaryExpression')
      return inner.operator === 'in' && isSameReference(inner.right, holder)
    if (inner.type === 'VariableDeclarator') return inner.init !== null && isEntry(inner.init)
    if (inner.type === 'CallExpression' && inner.callee.type === 'MemberExpression')
      return LOOKING_UP.has(lastName(inner.callee)) && isSameReference(inner.callee.object, holder)
    return isEntry(inner) && /presence|kind/.test(useAt({ node: inner, scope }).way)
  }
  return someNode(body, (inner) => endOf(inner) <= startOf(node) && looksUp(inner))
}
