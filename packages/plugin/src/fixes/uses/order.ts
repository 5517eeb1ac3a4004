// Code that goes over an array, or picks from it, and gives the same in any order.
import type { TSESTree } from '@typescript-eslint/utils'
import { isResultUsed } from '../../builtins/chaining.ts'
import { methodsWhere, signatureNamed } from '../../builtins/methods.ts'
import type { SourceFile } from '../../entries/file.ts'
import {
  type Node,
  isFunction,
  isSameReference,
  keyName,
  lastName,
  soleResult,
  spell,
  unwrap,
} from '../../syntax/nodes.ts'
import { parentOf } from '../../syntax/parents.ts'
import { someNode } from '../../syntax/walk.ts'

const FINDING = methodsWhere(({ order }) => order === 'locates')

/** `(row) => row.id === id` asks for one row, and `(row) => !row.done` for the first of several. */
export function asksForOne(predicate: Node | undefined): boolean {
  const result = predicate && isFunction(predicate) ? soleResult(predicate) : undefined
  const identifies = (test: Node): boolean =>
    test.type === 'LogicalExpression'
      ? test.operator === '&&' && (identifies(test.left) || identifies(test.right))
      : test.type === 'BinaryExpression' &&
        /^===?$/.test(test.operator) &&
        ![test.left, test.right].some((side) => side.type === 'Literal')
  return result !== undefined && identifies(result)
}

/** Whether the body of a loop neither stops early, nor lists or keeps what it meets. */
export function isOrderFree(body: Node): boolean {
  return !someNode(body, (node) => {
    switch (node.type) {
      case 'BreakStatement':
      case 'SpreadElement':
      case 'YieldExpression':
        return true
      case 'ReturnStatement':
        return !isFunction(body)
      case 'AssignmentExpression':
        return node.operator === '=' && node.left.type !== 'MemberExpression'
      case 'UpdateExpression':
        return isResultUsed(node)
      case 'CallExpression': {
        const row = signatureNamed(lastName(node.callee) ?? '')
        return row?.array === 'grows' || (row?.order === 'keeps' && node.arguments.length > 0)
      }
      default:
        return false
    }
  })
}

/** `rows[rows.indexOf(row)]`, also through a variable. */
export function isFoundIn(
  array: Node,
  index: Node | undefined,
  { references }: SourceFile,
): boolean {
  const node = index && unwrap(index)
  const call = node?.type === 'Identifier' ? references.soleValueOf(node) : node
  const callee = call?.type === 'CallExpression' ? unwrap(call.callee) : undefined
  return (
    callee?.type === 'MemberExpression' &&
    FINDING.has(lastName(callee)) &&
    isSameReference(callee.object, array)
  )
}

/** Whether an index that was found in an array is only tested, and used on that array. */
export function staysWith(array: Node, index: Node, file: SourceFile): boolean {
  const parent = parentOf(index)
  switch (parent?.type) {
    case 'VariableDeclarator':
      return (
        parent.id.type === 'Identifier' &&
        file.references.usesOf(parent.id).every((use) => staysWith(array, use, file))
      )
    case 'BinaryExpression':
      return [parent.left, parent.right].some((side) => asksIfFound(parent.operator, side))
    case 'UnaryExpression':
      return parent.operator === '~'
    case 'MemberExpression':
      return isSameReference(parent.object, array)
    case 'CallExpression':
      return (
        parent.callee.type === 'MemberExpression' && isSameReference(parent.callee.object, array)
      )
    default:
      return false
  }
}

function asksIfFound(operator: string, bound: Node): boolean {
  if (bound.type === 'UnaryExpression') return /[=<>]/.test(operator)
  return keyName(bound, true) === '0' && (operator === '>=' || operator === '<')
}

/** `splice(found, 1)`, or a `splice` that takes all. */
export function splicesInAnyOrder(
  array: Node,
  { arguments: [start, count] }: TSESTree.CallExpression,
  file: SourceFile,
): boolean {
  if (start && keyName(start, true) === '0')
    return !count || spell(count) === `${spell(array) ?? ''}.length`
  return count !== undefined && keyName(count, true) === '1' && isFoundIn(array, start, file)
}
