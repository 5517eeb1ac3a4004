import { KEYS } from 'eslint-visitor-keys'
import { type Node, endOf, isFunction, startOf } from './nodes.ts'

// Types are left out: nothing in them runs.
const CHILD_KEYS = new Map<string, readonly string[]>([
  ...Object.entries(KEYS),
  ['AccessorProperty', ['key', 'value']],
  ['ClassDeclaration', ['decorators', 'id', 'superClass', 'body']],
  ['Decorator', ['expression']],
  ['MethodDefinition', ['decorators', 'key', 'value']],
  ['PropertyDefinition', ['decorators', 'key', 'value']],
  ['TSAsExpression', ['expression']],
  ['TSInstantiationExpression', ['expression']],
  ['TSNonNullExpression', ['expression']],
  ['TSParameterProperty', ['parameter']],
  ['TSSatisfiesExpression', ['expression']],
  ['TSTypeAssertion', ['expression']],
  ['VFilter', ['arguments']],
  ['VFilterSequenceExpression', ['expression', 'filters']],
  ['VOnExpression', ['body']],
])

const NO_KEYS: readonly string[] = []

type Children = Node | readonly (Node | null)[] | null | undefined

const isList = (children: Children): children is readonly (Node | null)[] => Array.isArray(children)

export function childrenOf(node: Node, into: Node[] = []): Node[] {
  const { type } = node
  // These are the commonest nodes, and a lookup by key is slow.
  if (type === 'Identifier' || type === 'Literal') return into
  if (type === 'MemberExpression') {
    into.push(node.object, node.property)
    return into
  }
  for (const key of CHILD_KEYS.get(type) ?? NO_KEYS) {
    const children = (node as unknown as Record<string, Children>)[key]
    if (!children) continue
    if (!isList(children)) into.push(children)
    else for (const child of children) if (child) into.push(child)
  }
  return into
}

/** Visits nodes in no set order and without recursion. Returning `false` skips the children. */
export function walk(root: Node, visit: (node: Node) => boolean): void {
  const pending = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node)) childrenOf(node, pending)
  }
}

/** Whether any node passes a test. The search goes only below the nodes that `enters` accepts. */
export function someNode(
  root: Node,
  test: (node: Node) => boolean,
  enters?: (node: Node) => boolean,
): boolean {
  const pending = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true
    if (!enters || enters(node)) childrenOf(node, pending)
  }
  return false
}

/** The nodes from `root` down to the parent of `target`. */
export function ancestorsOf(root: Node, target: Node): Node[] {
  const ancestors: Node[] = []
  if (target.parent) {
    for (let node: Node | undefined = target.parent; node; node = node.parent) ancestors.push(node)
    return ancestors.reverse()
  }
  const [start, end] = [startOf(target), endOf(target)]
  for (let node: Node | undefined = root; node && node !== target;) {
    ancestors.push(node)
    node = childrenOf(node).find((child) => startOf(child) <= start && end <= endOf(child))
  }
  return ancestors
}

/** The names that code may use as variables. It errs towards too many. */
export function namesIn(root: Node): Set<string> {
  const names = new Set<string>()
  const propertyNames = new Set<Node>()
  walk(root, (node) => {
    if (node.type === 'MemberExpression' && !node.computed) propertyNames.add(node.property)
    if (node.type === 'Identifier' && !propertyNames.has(node)) names.add(node.name)
    return true
  })
  return names
}

/** The expressions that a function body returns, without those of the functions inside it. */
export function resultsOf(body: Node): Node[] {
  return body.type === 'BlockStatement' ? resultsIn(body) : [body]
}

export function resultsIn(statement: Node): Node[] {
  const results: Node[] = []
  walk(statement, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument)
    return holdsStatements(node)
  })
  return results
}

/** Whether statements of the same function can stand below this node. */
export function holdsStatements(node: Node): boolean {
  if (node.type === 'ExpressionStatement' || node.type === 'ReturnStatement') return false
  if (isFunction(node)) return false
  return (
    node.type.endsWith('Statement') || node.type === 'SwitchCase' || node.type === 'CatchClause'
  )
}
