// Conditions: which branches can run, and what each then knows about the variables.
import type { TSESTree } from '@typescript-eslint/utils'
import { typeTestNamed } from '../builtins/type-tests.ts'
import { Junction } from '../domain/journal.ts'
import type { Scope } from '../domain/scope.ts'
import { doubt } from '../domain/state.ts'
import {
  NOTHING,
  PRIMITIVE,
  UNKNOWN,
  type Value,
  constant,
  isFresh,
  isNullish,
  isState,
  join,
  stringOf,
} from '../domain/values.ts'
import { type Node, keyName, lastName, spell, unwrap } from '../syntax/nodes.ts'
import { evaluateCall } from './calls.ts'
import { noteFact } from './facts.ts'
import type { Machine } from './machine.ts'
import { type Narrowing, type Test, byIdentity, byTest, shorten, shortnessTest } from './narrow.ts'
import { evaluateKey } from './patterns.ts'
import { readVariable, updateVariable } from './variables.ts'

/** A condition that has been evaluated. */
export interface Guard {
  /** The value of the whole condition. */
  readonly value: Value
  /** Narrows the variables to one outcome, and tells whether that outcome is possible. */
  readonly assume: (outcome: boolean) => boolean
}

/** An expression that has been evaluated. */
export interface Operand {
  readonly node: Node
  readonly value: Value
}

/** The values of a condition on the path that goes on, and on the other. */
type Outcomes = readonly [passed: Value, failed: Value]

const truthiness = byTest('truthy')

/** Goes on where the condition has the wanted outcome, and sends the other path to `otherwise`. */
export function follow(
  machine: Machine,
  condition: Node,
  scope: Scope,
  wanted: boolean,
  otherwise: Junction,
): Outcomes {
  const node = unwrap(condition)
  const inner = (part: Node, outcome: boolean, other: Junction): Outcomes =>
    machine.nested(() => follow(machine, part, scope, outcome, other), [UNKNOWN, UNKNOWN])

  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const [passed, failed] = inner(node.argument, !wanted, otherwise)
    return [
      passed.length > 0 ? constant(wanted) : NOTHING,
      failed.length > 0 ? constant(!wanted) : NOTHING,
    ]
  }
  if (node.type === 'LogicalExpression' && node.operator !== '??') {
    const needsBoth = wanted === (node.operator === '&&')
    const shortCut = needsBoth ? otherwise : new Junction(machine.journal)
    const [, cutShort] = inner(node.left, node.operator === '&&', shortCut)
    const [passed, failed] = machine.journal.isReachable
      ? inner(node.right, wanted, otherwise)
      : [NOTHING, NOTHING]
    if (needsBoth) return [passed, join(cutShort, failed)]
    shortCut.merge()
    return [join(cutShort, passed), failed]
  }

  const guard = withLengthTest(machine, guardOf(machine, node, scope), node, scope)
  const told = machine.run.options.oracle?.(node, scope, guard.value)
  const [canPass, canFail] = fork(machine, guard, wanted, otherwise, told)
  return [
    canPass ? truthiness(guard.value, wanted) : NOTHING,
    canFail ? truthiness(guard.value, !wanted) : NOTHING,
  ]
}

export function fork(
  { journal }: Machine,
  guard: Guard,
  wanted: boolean,
  otherwise: Junction,
  told?: boolean,
): [boolean, boolean] {
  if (!journal.isReachable) return [false, false]
  const mark = journal.mark()
  const canFail = told !== wanted && guard.assume(!wanted)
  if (canFail) otherwise.arrive()
  journal.undo(mark)
  journal.isReachable = told !== !wanted && guard.assume(wanted)
  return [journal.isReachable, canFail]
}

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

/** `if (rows.length < 2) return rows` hands on an array that no `sort` can change. */
function withLengthTest(machine: Machine, guard: Guard, node: Node, scope: Scope): Guard {
  const test = shortnessTest(node)
  if (!test) return guard
  const assume = (outcome: boolean): boolean => {
    if (outcome === test.outcome) updateVariable(machine, test.array, scope, shorten)
    return guard.assume(outcome)
  }
  return { ...guard, assume }
}

function guardOf(machine: Machine, node: Node, scope: Scope): Guard {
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
  const test = typeTestNamed(lastName(node.callee))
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
    const narrow: Narrowing = (value, outcome) =>
      type !== undefined && (isExact || outcome) ? byTest(test)(value, outcome) : value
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
  for (const [
    operand,
    {
      value: [only, ...more],
    },
  ] of [
    [left, right],
    [right, left],
  ] as const) {
    if (only?.kind === 'primitive' && isNullish(only) && more.length === 0) {
      return narrowing(machine, operand, byNullish(isStrict, only.constant), scope)
    }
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

function narrowing(
  machine: Machine,
  { node, value }: Operand,
  narrow: Narrowing,
  scope: Scope,
): Guard {
  const assume = (outcome: boolean): boolean => {
    const narrowed = narrow(value, outcome)
    if (narrowed.length === 0) return false
    const target = unwrap(node)
    if (target.type === 'MemberExpression') {
      if (narrowed !== value && narrow !== truthiness && value.some(isState))
        noteFact(machine, target, narrowed)
      if (value.some(isState) && !narrowed.some(isState))
        narrowOwnMember(machine, target, narrowed, scope)
      narrowByTag(machine, target, scope, narrow, outcome)
    } else if (narrowed !== value) {
      updateVariable(
        machine,
        target.type === 'AssignmentExpression' ? target.left : target,
        scope,
        () => narrowed,
      )
    }
    return true
  }
  return { value: PRIMITIVE, assume }
}

/** Where `copy.children` is falsy, a shallow copy holds no state under that name. */
function narrowOwnMember(
  machine: Machine,
  member: TSESTree.MemberExpression,
  value: Value,
  scope: Scope,
): void {
  const object = unwrap(member.object)
  if (object.type !== 'Identifier' || spell(member) === undefined) return
  const key = evaluateKey(machine, member.property, member.computed, scope)
  for (const atom of readVariable(machine, object.name, scope).filter(isFresh)) {
    if (!machine.heap.isShared(atom) && atom.type !== 'array') machine.heap.write(atom, key, value)
  }
}

/**
 * `row.kind === 'header'` tells which objects `row` can be. Where the code has tagged its own
 * objects so, we doubt that state bears the same tag.
 */
function narrowByTag(
  machine: Machine,
  member: TSESTree.MemberExpression,
  scope: Scope,
  narrow: Narrowing,
  outcome: boolean,
): void {
  const key = keyName(member.property, member.computed)
  if (key === undefined) return
  updateVariable(machine, unwrap(member.object), scope, (value) => {
    if (value.length < 2 || !value.some(isFresh)) return value
    const tagOf = (object: Value): Value | undefined =>
      machine.heap.declared(object.filter(isFresh), key)
    const possible = value.filter((atom) => narrow(tagOf([atom]) ?? UNKNOWN, outcome).length > 0)
    const isOwnTag = possible.some(
      (atom) => narrow(tagOf([atom]) ?? UNKNOWN, !outcome).length === 0,
    )
    return isOwnTag && outcome ? doubt(possible) : possible.length > 0 ? possible : value
  })
}
