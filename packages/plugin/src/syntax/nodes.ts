import type { TSESTree } from '@typescript-eslint/utils'

export type Node = TSESTree.Node
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression
export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression

/** A parsed file. Only the linted one has `parent` links; imported ones also lack `range`. */
export interface Source {
  readonly path: string
  readonly text: string
  readonly program: TSESTree.Program
}

const MINIFIED = { characters: 100_000, lineLength: 1000 }

/** A bundle, whose names no longer tell what anything is: most of it stands in very long lines. */
export function isMinified({ text }: Pick<Source, 'text'>): boolean {
  if (text.length < MINIFIED.characters) return false
  const long = text.split('\n').filter(({ length }) => length > MINIFIED.lineLength)
  return long.reduce((sum, { length }) => sum + length, 0) > text.length / 2
}

interface Positioned {
  readonly range?: TSESTree.Range
  readonly start?: number
  readonly end?: number
}

export const startOf = (node: Positioned): number => node.range?.[0] ?? node.start ?? 0
export const endOf = (node: Positioned): number => node.range?.[1] ?? node.end ?? 0

export const sizeOf = (node: Positioned): number => endOf(node) - startOf(node)

export function contains(outer: Positioned, inner: Positioned): boolean {
  return startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer)
}

export function isFunction(node: Node): node is FunctionNode {
  return (
    node.type === 'ArrowFunctionExpression' ||
    node.type === 'FunctionExpression' ||
    node.type === 'FunctionDeclaration'
  )
}

export function isLoop(node: Node): node is Node & { body: TSESTree.Statement } {
  return /^(For(In|Of)?|(Do)?While)Statement$/.test(node.type)
}

type Wrapper =
  | TSESTree.ChainExpression
  | TSESTree.TSAsExpression
  | TSESTree.TSInstantiationExpression
  | TSESTree.TSNonNullExpression
  | TSESTree.TSSatisfiesExpression
  | TSESTree.TSTypeAssertion

/** Whether the node has the very value of its `expression`. */
export function isWrapper(node: Node): node is Wrapper {
  switch (node.type) {
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return true
    default:
      return false
  }
}

export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.expression
  return node
}

/** The outermost wrapper around a node of the linted file, or the node itself. */
export function withWrappers(node: Node): Node {
  while (node.parent && isWrapper(node.parent)) node = node.parent
  return node
}

/** The name that a key has in the source: `a.b`, `a['b']`, `{ b: … }`. */
export function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'Identifier') return computed ? undefined : key.name
  if (key.type === 'PrivateIdentifier') return `#${key.name}`
  if (key.type === 'Literal') return String(key.value)
  if (key.type === 'TemplateLiteral' && key.expressions.length === 0) {
    return key.quasis[0]?.value.cooked ?? undefined
  }
  return undefined
}

/** The last name of a reference: `b` for both `b` and `a.b`. */
export function lastName(reference: Node): string | undefined {
  const node = unwrap(reference)
  if (node.type === 'Identifier') return node.name
  return node.type === 'MemberExpression' ? keyName(node.property, node.computed) : undefined
}

/** The `sort` of `sort.call`, `sort.apply` and `sort.bind`. */
export function borrowedBy(callee: Node): Node | undefined {
  const isBorrowing =
    callee.type === 'MemberExpression' && /^(apply|bind|call)$/.test(lastName(callee) ?? '')
  return isBorrowing ? unwrap(callee.object) : undefined
}

/** What a call runs: its callee, or the `clone` of `rows.map(clone)`. */
export function calledBy({
  arguments: args,
  callee,
}: {
  arguments: readonly Node[]
  callee: Node
}): Node {
  return (lastName(callee) === 'map' ? args[0] : undefined) ?? callee
}

/** What a chain of member accesses and calls starts from: `a` in `a.b(c).d`. */
export function rootOf(chain: Node): Node {
  for (let node = unwrap(chain); ; node = unwrap(node)) {
    if (node.type === 'MemberExpression') node = node.object
    else if (node.type === 'CallExpression') node = node.callee
    else return node
  }
}

const MAX_PATH_LENGTH = 8

/** One spelling for a reference without calls, such as `a.b[k]`, however it is laid out. */
export function spell(reference: Node, length = 0): string | undefined {
  const node = unwrap(reference)
  if (node.type === 'Identifier') return node.name
  if (node.type === 'ThisExpression') return 'this'
  if (node.type !== 'MemberExpression' || length > MAX_PATH_LENGTH) return undefined
  const object = spell(node.object, length + 1)
  if (object === undefined) return undefined
  const name = keyName(node.property, node.computed)
  if (name !== undefined) return `${object}.${name}`
  const key = spell(node.property, length + 1)
  return key === undefined ? undefined : `${object}[${key}]`
}

/** The parameters that take arguments: TypeScript's `this` parameter does not. */
export function parametersOf({ params }: FunctionNode): readonly Node[] {
  const [first] = params
  return first?.type === 'Identifier' && first.name === 'this' ? params.slice(1) : params
}

/** The expression that a function returns, if returning it is all that the function does. */
export function soleResult({ body }: FunctionNode): Node | undefined {
  if (body.type !== 'BlockStatement') return body
  const [first] = body.body
  return first?.type === 'ReturnStatement' ? (first.argument ?? undefined) : undefined
}

/** The text of a string, or of a template literal with nothing in it. */
export function textOf(node: Node): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined
  return node.type === 'TemplateLiteral' ? keyName(node, true) : undefined
}

/** `rows` for `rows.value`, and any other reference as it is. */
export function withoutValue(reference: Node): Node {
  const node = unwrap(reference)
  return node.type === 'MemberExpression' && lastName(node) === 'value' ? unwrap(node.object) : node
}

export function isSameReference(left: Node, right: Node): boolean {
  return spell(left) !== undefined && spell(left) === spell(right)
}

export function lineAt({ text }: Pick<Source, 'text'>, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length
}

/** What an assignment, `++` or `delete` is about. */
export function writtenBy(write: Node): Node {
  if (write.type === 'AssignmentExpression') return unwrap(write.left)
  const hasOperand = write.type === 'UpdateExpression' || write.type === 'UnaryExpression'
  return hasOperand ? unwrap(write.argument) : write
}
