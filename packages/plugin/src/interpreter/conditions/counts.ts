// A function that counts its arguments may read when it gets none, and write when it gets one.
import { type Scope, findScope } from '../../domain/scope.ts'
import { PRIMITIVE, type Value, constant, constantOf } from '../../domain/values.ts'
import { type Node, unwrap } from '../../syntax/nodes.ts'
import type { Machine } from '../machine.ts'

type Comparison = (left: unknown, right: unknown) => boolean

const loosely = (value: unknown): unknown =>
  typeof value === 'number' ? String(value) : (value ?? null)

export const COMPARISONS = new Map<string, Comparison>([
  ['<', (left, right) => Number(left) < Number(right)],
  ['<=', (left, right) => Number(left) <= Number(right)],
  ['>', (left, right) => Number(left) > Number(right)],
  ['>=', (left, right) => Number(left) >= Number(right)],
  ['===', (left, right) => left === right],
  ['!==', (left, right) => left !== right],
  ['==', (left, right) => loosely(left) === loosely(right)],
  ['!=', (left, right) => loosely(left) !== loosely(right)],
])

/** The length of `arguments` or of a rest parameter, if `list` is one and the call shows it. */
export function argumentCount(
  { heap }: Machine,
  list: Node,
  value: Value,
  scope: Scope,
): Value | undefined {
  const node = unwrap(list)
  if (node.type !== 'Identifier') return undefined
  const home = node.name === 'arguments' ? ownerOfArguments(scope) : findScope(node.name, scope)
  if (!home?.args || home.args.rest) return undefined
  if (node.name === 'arguments') return constant(home.args.values.length)
  const isRest = home.declarations.get(node.name)?.node.type === 'RestElement'
  const elements = isRest ? heap.listedElements(value) : undefined
  return elements && constant(elements.length)
}

function ownerOfArguments(from: Scope): Scope | undefined {
  let scope: Scope | undefined = from
  while (scope && (!scope.args || scope.node.type === 'ArrowFunctionExpression'))
    scope = scope.parent
  return scope
}

/** The value of a binary operation, which is known only where it orders two known numbers. */
export function orderOf(operator: string, left: Value, right: Value): Value {
  const [first, second] = [constantOf(left), constantOf(right)]
  if (typeof first !== 'number' || typeof second !== 'number') return PRIMITIVE
  const holds = COMPARISONS.get(operator)
  return holds ? constant(holds(first, second)) : PRIMITIVE
}
