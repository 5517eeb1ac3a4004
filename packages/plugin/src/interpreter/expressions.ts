import type { TSESTree } from '@typescript-eslint/utils'
import { Junction } from '../domain/journal.ts'
import type { Scope } from '../domain/scope.ts'
import { doubt, variantOf } from '../domain/state.ts'
import {
  NOTHING,
  OUTSIDE,
  PRIMITIVE,
  UNDEFINED,
  UNKNOWN,
  type Value,
  constant,
  constantOf,
  isFresh,
  isNullish,
  isState,
  join,
  joinEach,
  stringOf,
} from '../domain/values.ts'
import { NAMESPACE } from '../syntax/declarations.ts'
import { type Node, isSameReference, keyName, unwrap } from '../syntax/nodes.ts'
import { isFilterSequence } from '../syntax/template.ts'
import { childrenOf } from '../syntax/walk.ts'
import { evaluateCall, evaluateFilters, evaluateNew } from './calls.ts'
import { evaluateClass } from './classes.ts'
import { choose } from './conditions/agreement.ts'
import { follow, followFailed } from './conditions/branches.ts'
import { argumentCount, orderOf } from './conditions/counts.ts'
import { refinementOf } from './conditions/refinements.ts'
import { evaluateComparison, isEquality } from './conditions/guards.ts'
import { byTest, truthiness } from './conditions/narrow.ts'
import { evaluateJsx } from './jsx.ts'
import { evaluateArray, evaluateObject } from './literals.ts'
import type { Machine } from './machine.ts'
import { assign, evaluateKey, evaluateKeys } from './patterns.ts'
import { leave } from './statements.ts'
import { closureOf, readVariable } from './variables.ts'

const MAX_TEXT = 200

export function evaluateExpression(
  machine: Machine,
  node: Node,
  scope: Scope,
  name: string | undefined,
): Value {
  switch (node.type) {
    case 'Identifier':
      return readVariable(machine, node.name, scope)
    case 'ThisExpression':
      return scope.self ?? OUTSIDE
    case 'Literal':
      return 'regex' in node
        ? [machine.heap.allocate('instance', node, NOTHING, UNKNOWN)]
        : constant(node.value)
    case 'MemberExpression': {
      const object = machine.evaluate(node.object, scope)
      if (node.computed) machine.lookUp(object)
      const member = joinEach(evaluateKeys(machine, node, scope, object), (key) =>
        machine.read(object, key, { node, scope }),
      )
      const isLength = keyName(node.property, node.computed) === 'length'
      const count = isLength ? argumentCount(machine, node.object, object, scope) : undefined
      return count ?? refinementOf(machine, node) ?? member
    }
    case 'CallExpression':
    case 'TaggedTemplateExpression':
      return evaluateCall(machine, node, scope, name).result
    case 'NewExpression':
      return evaluateNew(machine, node, scope)
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return [closureOf(node, scope, name)]
    case 'ArrayExpression':
      return evaluateArray(machine, node, scope)
    case 'ObjectExpression':
      return evaluateObject(machine, node, scope, name)
    case 'ClassDeclaration':
    case 'ClassExpression':
      return evaluateClass(machine, node, scope)
    case 'Super':
      return readVariable(machine, 'super', scope)
    case 'ChainExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
      return machine.evaluate(node.expression, scope, name)
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return machine.annotate(
        machine.evaluate(node.expression, scope, name),
        node.typeAnnotation,
        scope,
        true,
      )
    case 'ConditionalExpression':
      return evaluateConditional(machine, node, scope)
    case 'LogicalExpression':
      return evaluateLogical(machine, node, scope)
    case 'AssignmentExpression':
      return evaluateAssignment(machine, node, scope)
    case 'UpdateExpression':
      return update(machine, node.argument, node, scope, () => PRIMITIVE)
    case 'UnaryExpression':
      return evaluateUnary(machine, node, scope)
    case 'BinaryExpression':
      return isEquality(node)
        ? evaluateComparison(machine, node, scope)
        : evaluateOperands(machine, node, scope)
    case 'TemplateLiteral':
      return evaluateText(machine, node, scope)
    case 'SequenceExpression':
      return node.expressions.reduce((_, part) => machine.evaluate(part, scope), UNDEFINED)
    case 'AwaitExpression': {
      const specifier =
        node.argument.type === 'ImportExpression' ? keyName(node.argument.source, true) : undefined
      const value =
        specifier === undefined
          ? machine.evaluate(node.argument, scope, name)
          : machine.imports.import(specifier, NAMESPACE, scope.source)
      machine.run.effectsBeforeAwait ??= machine.run.effects.length
      if (machine.run.options.mode === 'sync') leave(machine, value)
      return value
    }
    case 'YieldExpression': {
      const value = node.argument ? machine.evaluate(node.argument, scope) : UNDEFINED
      const { frame } = machine.run
      if (node.delegate) machine.observe(value, 'shallow')
      frame.yielded = join(frame.yielded, node.delegate ? machine.heap.elements(value) : value)
      return UNKNOWN
    }
    case 'JSXElement':
    case 'JSXFragment':
      return evaluateJsx(machine, node, scope)
    default:
      if (isFilterSequence(node)) return evaluateFilters(machine, node, scope)
      for (const child of childrenOf(node)) machine.observe(machine.evaluate(child, scope), 'deep')
      return UNKNOWN
  }
}

/** `cart/${ADD}` names an action as well as a plain string does. */
function evaluateText(machine: Machine, node: TSESTree.TemplateLiteral, scope: Scope): Value {
  const parts = node.expressions.map((part) => {
    const value = machine.evaluate(part, scope)
    machine.observe(value, 'deep')
    return stringOf(value)
  })
  if (parts.includes(undefined)) return PRIMITIVE
  const text = node.quasis
    .map(({ value }, index) => `${value.cooked ?? ''}${parts[index] ?? ''}`)
    .join('')
  // A chain of texts that each double the last would fill the memory.
  return text.length > MAX_TEXT && parts.length > 0 ? PRIMITIVE : constant(text)
}

function evaluateConditional(
  machine: Machine,
  node: TSESTree.ConditionalExpression,
  scope: Scope,
): Value {
  const [otherwise, end] = [new Junction(machine.journal), new Junction(machine.journal)]
  follow(machine, node.test, scope, true, otherwise)
  const consequent = choose(machine, machine.evaluate(node.consequent, scope))
  end.jump()
  followFailed(machine, { node: node.test, scope }, otherwise)
  const alternate = choose(machine, machine.evaluate(node.alternate, scope))
  end.merge()
  return join(consequent, alternate)
}

function evaluateLogical(
  machine: Machine,
  { left, operator, right }: TSESTree.LogicalExpression,
  scope: Scope,
): Value {
  const evaluateRight = (): Value => machine.evaluate(right, scope)
  if (operator === '??')
    return shortCircuit(machine, operator, machine.evaluate(left, scope), () => {
      machine.journal.take({ node: left, scope }, false)
      return evaluateRight()
    })
  const end = new Junction(machine.journal)
  const [, cutShort] = follow(machine, left, scope, operator === '&&', end)
  const value = join(cutShort, evaluateRight())
  end.merge()
  const fallback = unwrap(right)
  const isMade = fallback.type === 'AssignmentExpression' && isSameReference(fallback.left, left)
  return isMade ? madeOnDemand(() => machine.evaluate(left, scope), value) : value
}

/** `copy.children ??= []` gives what the member holds afterwards, which the heap may doubt. */
function madeOnDemand(read: () => Value, value: Value): Value {
  if (!value.some(isState)) return value
  const member = read()
  return doubt(value, (state) => member.includes(variantOf(state, 'doubtful')))
}

/** `left ?? right` and its kin, where the left side is already evaluated. */
function shortCircuit(
  machine: Machine,
  operator: string,
  left: Value,
  evaluateRight: () => Value,
): Value {
  const narrow = byTest(operator.startsWith('??') ? 'nullish' : 'truthy')
  const goesOnIf = !operator.startsWith('||')
  const kept = narrow(left, !goesOnIf)
  if (kept.length > 0 && narrow(left, goesOnIf).length === 0) return left
  machine.run.frame.tests++
  const end = new Junction(machine.journal)
  if (kept.length > 0) end.arrive()
  const value = join(kept, evaluateRight())
  end.merge()
  return value
}

function evaluateAssignment(
  machine: Machine,
  node: TSESTree.AssignmentExpression,
  scope: Scope,
): Value {
  const { left, operator, right } = node
  const target = unwrap(left)
  const evaluateRight = (): Value =>
    machine.evaluate(right, scope, target.type === 'Identifier' ? target.name : undefined)
  if (operator === '=') {
    const place =
      target.type === 'MemberExpression' ? placeOf(machine, target, node, scope) : undefined
    const value = evaluateRight()
    if (place) place.set(value)
    else assign(machine, target, value, scope)
    return place?.isOwn && value.some(isFresh) ? madeOnDemand(place.get, value) : value
  }
  if (operator === '??=' || operator === '||=' || operator === '&&=') {
    const place = placeOf(machine, target, node, scope)
    const value = shortCircuit(machine, operator, place.get(), () => place.set(evaluateRight()))
    return place.isOwn ? madeOnDemand(place.get, value) : value
  }
  return update(machine, target, node, scope, () => {
    machine.observe(evaluateRight(), 'deep')
    return PRIMITIVE
  })
}

function update(
  machine: Machine,
  target: Node,
  node: Node,
  scope: Scope,
  compute: () => Value,
): Value {
  const place = placeOf(machine, unwrap(target), node, scope)
  machine.observe(place.get(), 'deep')
  return place.set(compute())
}

interface Target {
  /** It is a member of an object that the code made. */
  readonly isOwn?: boolean
  readonly get: () => Value
  readonly set: (value: Value) => Value
}

/** A variable or a member, whose object and key are evaluated once. */
function placeOf(machine: Machine, target: Node, node: Node, scope: Scope): Target {
  if (target.type !== 'MemberExpression') {
    return {
      get: () => machine.evaluate(target, scope),
      set(value) {
        assign(machine, target, value, scope)
        return value
      },
    }
  }
  const object = machine.evaluate(target.object, scope).filter((atom) => !isNullish(atom))
  const key = evaluateKey(machine, target.property, target.computed, scope)
  return {
    isOwn: object.some(isFresh),
    get() {
      if (target.computed) machine.lookUp(object)
      return machine.read(object, key, { node, scope })
    },
    set(value) {
      machine.write(object, key, value, { node, scope })
      return value
    },
  }
}

function evaluateUnary(machine: Machine, node: TSESTree.UnaryExpression, scope: Scope): Value {
  const argument = unwrap(node.argument)
  if (node.operator === 'delete' && argument.type === 'MemberExpression') {
    placeOf(machine, argument, node, scope).set(UNDEFINED)
    return PRIMITIVE
  }
  const value = machine.evaluate(node.argument, scope)
  if (node.operator === 'void') return UNDEFINED
  if (node.operator === '-' && typeof constantOf(value) === 'number')
    return constant(-Number(constantOf(value)))
  if (node.operator === '!') {
    const outcomes = [true, false].filter((outcome) => truthiness(value, !outcome).length > 0)
    return outcomes.length === 1 ? constant(outcomes[0]) : PRIMITIVE
  }
  if (node.operator !== 'typeof') machine.observe(value, 'deep')
  return PRIMITIVE
}

/** In a loop, since `a + b + …` can be longer than the stack is deep. */
function evaluateOperands(machine: Machine, chain: TSESTree.BinaryExpression, scope: Scope): Value {
  const operands: Node[] = []
  let node: Node = chain
  for (; node.type === 'BinaryExpression' && !isEquality(node); node = node.left)
    operands.push(node.right)
  const [left, right, third] = [node, ...operands.reverse()].map((operand) => {
    const value = machine.evaluate(operand, scope)
    if (chain.operator === 'in') machine.lookUp(value)
    machine.observe(value, chain.operator === 'in' ? 'shallow' : 'deep')
    return value
  })
  return left && right && !third ? orderOf(chain.operator, left, right) : PRIMITIVE
}
