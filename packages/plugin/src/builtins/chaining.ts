// Some mutators hand their receiver on, so that in `list.sort().reverse()` both change one array.
import { type Node, lastName, withWrappers } from '../syntax/nodes.ts'
import { callGiven } from '../syntax/parents.ts'
import { methodsWhere } from './methods.ts'
import { self } from './selectors.ts'

const RETURNING_RECEIVER = methodsWhere(
  ({ mutates, returns }) => mutates === self && returns === self,
)

export function returnsReceiver(callee: Node): boolean {
  return RETURNING_RECEIVER.has(lastName(callee))
}

/** Whether anything takes the value of an expression. */
export function isResultUsed(expression: Node): boolean {
  for (let node = withWrappers(expression); node.parent; node = withWrappers(node.parent)) {
    const { parent } = node
    switch (parent.type) {
      case 'ExpressionStatement':
        return false
      case 'UnaryExpression':
        return parent.operator !== 'void'
      case 'MemberExpression':
        if (parent.parent.type !== 'CallExpression' || !returnsReceiver(parent)) return true
        return isResultUsed(parent.parent)
      case 'ForStatement':
        return parent.test === node
      case 'ArrowFunctionExpression':
        return lastName(callGiven(parent)?.callee ?? parent) !== 'forEach'
      case 'SequenceExpression':
        if (parent.expressions.at(-1) !== node) return false
        break
      case 'LogicalExpression':
        if (parent.left === node) return true
        break
      case 'ConditionalExpression':
        if (parent.test === node) return true
        break
      default:
        return true
    }
  }
  return true
}
