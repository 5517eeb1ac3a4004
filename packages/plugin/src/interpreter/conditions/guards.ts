// What each kind of condition tests.
import type { TSESTree } from '@typescript-eslint/utils'
import type { Scope } from '../../domain/scope.ts'
import {
  PRIMITIVE,
  UNKNOWN,
  type Value,
  constant,
  constantOf,
  isNullish,
  isState,
  join,
  stringOf,
} from '../../domain/values.ts'
import { TYPE_TESTS } from '../../syntax/guesses.ts'
import { type Node, lastName } from '../../syntax/nodes.ts'
import { evaluateCall } from '../calls.ts'
import type { Machine } from '../machine.ts'
import { type Narrowing, type Test, asObject, byIdentity, byTest, truthiness } from './narrow.ts'
import { type Guard, type Operand, narrowing } from './refine.ts'

export function evaluateOperand(machine: Machine, node: Node, scope: Scope): Operand {
  const value = machine.evaluate(node, scope)
  return { node, value: value.length > 0 ? value : UNKNOWN }
}

/** The value of a comparison that stands outside of a condition. */
export function evaluateComparison(
  machine: Machine,
  node: TSESTree.BinaryExpression,
  scope: Scope,
): Value {
  const guard = guardOf(machine, node, scope)
  const mark = machine.journal.mark()
  const outcomes = [true, false].filter((outcome) => {
    const isPossible = guard.assume(outcome)
    machine.journal.undo(mark)
    return isPossible
  })
  return outcomes.length === 1 ? constant(outcomes[0]) : PRIMITIVE
}

export const isEquality = ({ operator }: TSESTree.BinaryExpression): boolean =>
  /^[!=]==?$/.test(operator)

export function guardOf(machine: Machine, node: Node, scope: Scope): Guard {
  if (node.type === 'BinaryExpression' && isEquality(node)) {
    const guard = equalityOf(machine, node, scope)
    return node.operator.startsWith('!')
      ? { ...guard, assume: (outcome) => guard.assume(!outcome) }
      : guard
  }
  if (node.type === 'BinaryExpression' && node.operator === 'instanceof') {
    const name = lastName(node.right)
    const test = name === 'Array' ? 'array' : name === 'Object' ? 'object' : 'leaf'
    return narrowing(machine, evaluateOperand(machine, node.left, scope), byTest(test), scope)
  }
  if (node.type === 'CallExpression' && node.arguments[0])
    return predicateOf(machine, node, node.arguments[0], scope)
  const operand = evaluateOperand(machine, node, scope)
  return { ...narrowing(machine, operand, truthiness, scope), value: operand.value }
}

/** A call such as `Array.isArray(value)`. */
function predicateOf(
  machine: Machine,
  node: TSESTree.CallExpression,
  argument: Node,
  scope: Scope,
): Guard {
  const test = TYPE_TESTS.get(lastName(node.callee))
  const { result, args } = evaluateCall(machine, node, scope)
  const value = result.length > 0 ? result : UNKNOWN
  const [tested] = args.values
  const typeGuard =
    test &&
    tested?.length &&
    narrowing(machine, { node: argument, value: tested }, byTest(test), scope)
  return typeGuard || { value, assume: (outcome) => truthiness(value, outcome).length > 0 }
}

const TYPEOF_TESTS = new Map<unknown, Test>([
  ['object', 'object'],
  ['function', 'function'],
  ['undefined', 'nullish'],
])

function equalityOf(machine: Machine, node: TSESTree.BinaryExpression, scope: Scope): Guard {
  const [typeOf, other] =
    node.right.type === 'UnaryExpression' ? [node.right, node.left] : [node.left, node.right]
  if (typeOf.type === 'UnaryExpression' && typeOf.operator === 'typeof') {
    const operand = evaluateOperand(machine, typeOf.argument, scope)
    const type = stringOf(machine.evaluate(other, scope))
    const test = TYPEOF_TESTS.get(type) ?? 'primitive'
    const isExact = test === 'object' || test === 'function'
    const narrow: Narrowing = (value, outcome) => {
      if (type === undefined) return value
      return isExact || outcome ? byTest(test)(value, outcome) : asObject(value)
    }
    return narrowing(
      machine,
      operand,
      test === 'nullish' ? byNullish(true, undefined) : narrow,
      scope,
    )
  }
  const left = evaluateOperand(machine, node.left, scope)
  return equality(
    machine,
    left,
    evaluateOperand(machine, node.right, scope),
    node.operator.length === 3,
    scope,
  )
}

export function equality(
  machine: Machine,
  left: Operand,
  right: Operand,
  isStrict: boolean,
  scope: Scope,
): Guard {
  const isNothing = ({ value }: Operand): boolean => value.length === 1 && value.every(isNullish)
  if (isNothing(left) || isNothing(right)) {
    const [operand, nothing] = isNothing(right) ? [left, right] : [right, left]
    return narrowing(machine, operand, byNullish(isStrict, constantOf(nothing.value)), scope)
  }
  machine.observe(join(left.value, right.value), isStrict ? 'shallow' : 'deep')
  const isCoerced =
    !isStrict && (stringOf(left.value) === undefined || stringOf(right.value) === undefined)
  if (isCoerced && ![left, right].every(({ value }) => value.some(isState)))
    return { value: PRIMITIVE, assume: () => true }
  const guards = [
    narrowing(machine, left, byIdentity(right.value), scope),
    narrowing(machine, right, byIdentity(left.value), scope),
  ]
  return { value: PRIMITIVE, assume: (outcome) => guards.every(({ assume }) => assume(outcome)) }
}

const byNullish =
  (isStrict: boolean, which: unknown): Narrowing =>
  (value, outcome) => {
    if (!isStrict) return byTest('nullish')(value, outcome)
    const possible = byIdentity(constant(which))(value, outcome)
    return outcome && possible.length > 0 ? constant(which) : possible
  }
