import { type Node, contains, isFunction, startOf } from './nodes.ts'
import { ancestorsOf, holdsStatements, someNode } from './walk.ts'

/** Whether a node is evaluated whenever `root` runs, or gets as far as `start`. */
export function alwaysRuns(node: Node, root: Node, start = root): boolean {
  const around = ancestorsOf(root, node)
  return around.slice(around.indexOf(root)).every((outer) => {
    if (outer.type === 'BlockStatement')
      return !outer.body.some(
        (other) =>
          startOf(other) >= startOf(start) &&
          !contains(other, node) &&
          startOf(other) < startOf(node) &&
          someNode(other, isJump, holdsStatements),
      )
    if (isFunction(outer)) return outer === root
    return headOf(outer).some((part) => part && contains(part, node))
  })
}

const isJump = ({ type }: Node): boolean => /^(Return|Throw|Break|Continue)Statement$/.test(type)

/** The parts of a node that run whenever it does. */
function headOf(node: Node): (Node | null)[] {
  switch (node.type) {
    case 'ForStatement':
      return [node.init, node.test]
    case 'ForInStatement':
    case 'ForOfStatement':
      return [node.right]
    case 'LogicalExpression':
      return [node.left]
    case 'SwitchStatement':
      return [node.discriminant]
    case 'TryStatement':
      return []
    default:
      return 'test' in node ? [node.test] : [node]
  }
}
