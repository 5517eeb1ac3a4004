import type { TSESTree } from '@typescript-eslint/utils'
import type { Arguments } from '../domain/runtime.ts'
import type { Scope } from '../domain/scope.ts'
import {
  type Fresh,
  NOTHING,
  PRIMITIVE,
  UNDEFINED,
  type Value,
  constant,
  join,
  native,
} from '../domain/values.ts'
import { isConstantName } from '../syntax/guesses.ts'
import { type Node, isFunction, keyName, unwrap } from '../syntax/nodes.ts'
import type { Machine } from './machine.ts'
import { evaluateKey } from './patterns.ts'
import { asConstant, isConstant } from './setup/constants.ts'
import { closureOf } from './variables.ts'

/** Of a long table of data in set-up code, the first rows tell all that we need. */
const MAX_SETUP_ELEMENTS = 200

/** The arguments of a call, or the elements of an array. */
export function evaluateList(
  machine: Machine,
  nodes: readonly (Node | null)[],
  scope: Scope,
): Arguments {
  const values: Value[] = []
  let rest: Value | undefined
  const add = (value: Value): void => {
    if (rest) rest = join(rest, value)
    else values.push(value)
  }
  for (const node of nodes) {
    if (node?.type !== 'SpreadElement') {
      add(node ? machine.evaluate(node, scope) : UNDEFINED)
      continue
    }
    const spread = spreadOf(machine, machine.evaluate(node.argument, scope))
    spread.values.forEach(add)
    if (spread.rest) rest = join(rest ?? NOTHING, spread.rest)
  }
  return { values, rest }
}

/** The elements of an array, with their positions as far as those are known. */
export function spreadOf(machine: Machine, iterable: Value): Arguments {
  const { heap } = machine
  machine.observe(iterable, 'shallow')
  const values = heap.listedElements(iterable)
  return values ? { values } : { values: [], rest: heap.elements(iterable) }
}

export function evaluateArray(
  machine: Machine,
  node: TSESTree.ArrayExpression,
  scope: Scope,
): Value {
  const [first] = node.elements
  if (node.elements.length === 1 && first?.type === 'SpreadElement') {
    const iterable = machine.evaluate(first.argument, scope)
    machine.observe(iterable, 'shallow')
    return [machine.heap.copy('array', node, iterable)]
  }
  const elements = machine.run.isSetup ? node.elements.slice(0, MAX_SETUP_ELEMENTS) : node.elements
  const { values, rest } = evaluateList(machine, elements, scope)
  const array = [machine.heap.tuple(node, values, rest)]
  return isConstant(node, scope) ? asConstant(array, scope) : array
}

export function evaluateObject(
  machine: Machine,
  node: TSESTree.ObjectExpression,
  scope: Scope,
  variable?: string,
): Value {
  const object = machine.heap.allocate('object', node)
  const isShared = isConstant(node, scope)
  const sharesLists = isShared || (!scope.parent && isConstantName(variable))
  for (const property of node.properties) {
    if (property.type === 'Property') {
      defineProperty(machine, object, property, scope, sharesLists)
      continue
    }
    const source = machine.evaluate(property.argument, scope)
    machine.observe(source, 'shallow')
    machine.heap.assign(object, source)
  }
  return isShared ? asConstant([object], scope) : [object]
}

function defineProperty(
  machine: Machine,
  object: Fresh,
  property: TSESTree.Property,
  scope: Scope,
  sharesLists: boolean,
): void {
  const { heap } = machine
  const { computed, kind, value } = property
  const key = evaluateKey(machine, property.key, computed, scope)
  if (kind === 'set') return
  if (typeof key !== 'string') return heap.write(object, key, machine.evaluate(value, scope))
  if (kind === 'get' && isFunction(value)) {
    return heap.define(object, key, [{ ...closureOf(value, scope, key), role: 'accessor' }])
  }
  const evaluate = (): Value => {
    const member = machine.evaluate(value, scope, key)
    // Each shallow copy of `const DEFAULTS = { tags: [] }` has that same list.
    return sharesLists && unwrap(value).type === 'ArrayExpression'
      ? asConstant(member, scope)
      : member
  }
  // The variables of a scope that runs in order may have changed by the time of the first read.
  const canWait =
    machine.run.isSetup && scope.isLazy && !isFunction(unwrap(value)) && value.type !== 'Literal'
  heap.define(object, key, canWait ? () => machine.silently(evaluate) : evaluate())
}

export function evaluateEnum({ body }: TSESTree.TSEnumDeclaration): Value {
  const isCounted = body.members.every(({ initializer }) => !initializer)
  const get = (name: string): Value => {
    const index = body.members.findIndex(({ id }) => keyName(id, false) === name)
    const initializer = body.members[index]?.initializer
    if (initializer?.type === 'Literal') return constant(initializer.value)
    return isCounted && index >= 0 ? constant(index) : PRIMITIVE
  }
  return [native({ get, keys: () => body.members.flatMap(({ id }) => keyName(id, false) ?? []) })]
}
