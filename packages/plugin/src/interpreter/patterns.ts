// Destructuring, and the targets of assignments.
import type { TSESTree } from '@typescript-eslint/utils'
import { ANY_KEY, type Key, keyOf } from '../domain/keys.ts'
import type { Scope } from '../domain/scope.ts'
import {
  type Atom,
  NOTHING,
  UNKNOWN,
  type Value,
  isConstant,
  isFresh,
  isState,
  join,
  joinEach,
  newUnknown,
  shapesOf,
  stringOf,
} from '../domain/values.ts'
import { boundNames } from '../syntax/declarations.ts'
import { type Node, keyName, unwrap } from '../syntax/nodes.ts'
import type { Machine } from './machine.ts'
import { assignVariable, initializeVariable } from './variables.ts'

interface Binder {
  readonly machine: Machine
  readonly scope: Scope
  readonly bind: (identifier: TSESTree.Identifier, value: Value) => void
  /** Skips the parts of the pattern that do not lead to this name. */
  readonly only?: string
}

/** Stands in a rest object for the members that the pattern took out. */
const TAKEN: Value = [newUnknown()]

export function declare(machine: Machine, pattern: Node, value: Value, scope: Scope): void {
  if (pattern.type === 'Identifier') return initializeVariable(pattern.name, value, scope)
  const bind: Binder['bind'] = ({ name }, part) => initializeVariable(name, part, scope)
  destructure(pattern, value, { machine, scope, bind })
}

export function assign(machine: Machine, pattern: Node, value: Value, scope: Scope): void {
  destructure(pattern, value, {
    machine,
    scope,
    bind: (node, part) => assignVariable(machine, node.name, part, { node, scope }),
  })
}

/** The part of a value that a pattern gives to one name. */
export function extract(
  machine: Machine,
  pattern: Node,
  value: Value,
  name: string,
  scope: Scope,
): Value {
  let found = UNKNOWN
  destructure(pattern, value, { machine, scope, only: name, bind: (_, part) => (found = part) })
  return found
}

export function evaluateKey(machine: Machine, key: Node, computed: boolean, scope: Scope): Key {
  return keyName(key, computed) ?? keyOf(machine.evaluate(key, scope), key)
}

/** The keys that a member may have: `groups[isDone ? 'done' : 'open']` has two. */
export function evaluateKeys(
  machine: Machine,
  { computed, property }: TSESTree.MemberExpression,
  scope: Scope,
  object = NOTHING,
): Key[] {
  const name = keyName(property, computed)
  if (name !== undefined) return [name]
  const value = machine.evaluate(property, scope)
  if (value.length > 1 && value.every(isConstant))
    return value.map((atom) => keyOf([atom], property))
  // In `{ inbox: state.inbox, starred: [] }[state.tab]`, the key's first value or type names members.
  const shown =
    value.some(isState) && object.every(isFresh)
      ? shapesOf(value).flatMap((atom) => stringOf([atom]) ?? [])
      : []
  return [
    keyOf(value, property),
    ...shown.filter((key) => object.some((atom) => isFresh(atom) && atom.fields.has(key))),
  ]
}

function destructure(target: Node, value: Value, binder: Binder): void {
  const { machine, scope } = binder
  const node = unwrap(target)
  switch (node.type) {
    case 'Identifier':
      return binder.bind(node, value)
    case 'MemberExpression': {
      const object = machine.evaluate(node.object, scope)
      return machine.write(
        object,
        evaluateKey(machine, node.property, node.computed, scope),
        value,
        { node, scope },
      )
    }
    case 'AssignmentPattern':
      return destructure(node.left, withDefault(value, node.right, binder), binder)
    case 'ObjectPattern':
      return machine.nested(() => destructureObject(node, value, binder), undefined)
    case 'ArrayPattern':
      return machine.nested(() => destructureArray(node, value, binder), undefined)
    case 'RestElement':
      return destructure(node.argument, value, binder)
    case 'TSParameterProperty':
      return destructure(node.parameter, value, binder)
    default:
  }
}

function isWanted(part: Node, { only }: Binder): boolean {
  return only === undefined || boundNames(part).includes(only)
}

function withDefault(value: Value, fallback: Node, { machine, scope }: Binder): Value {
  const isUndefined = (atom: Atom): boolean => isConstant(atom) && atom.constant === undefined
  const mayBeUndefined = (atom: Atom): boolean =>
    atom.kind === 'state' || atom.kind === 'unknown' || isUndefined(atom)
  if (!value.some(mayBeUndefined)) return value
  return join(
    value.filter((atom) => !isUndefined(atom)),
    machine.evaluate(fallback, scope),
  )
}

function destructureObject(
  { properties }: TSESTree.ObjectPattern,
  value: Value,
  binder: Binder,
): void {
  const { machine, scope } = binder
  for (const node of properties) {
    if (!isWanted(node, binder)) continue
    if (node.type === 'Property') {
      const key = evaluateKey(machine, node.key, node.computed, scope)
      destructure(node.value, machine.read(value, key, { node, scope }), binder)
      continue
    }
    const rest = machine.heap.allocate('object', node)
    machine.observe(value, 'shallow')
    machine.heap.assign(rest, value)
    for (const taken of properties) {
      const name = taken.type === 'Property' ? keyName(taken.key, taken.computed) : undefined
      if (name !== undefined) machine.heap.define(rest, name, TAKEN)
    }
    destructure(node, [rest], binder)
  }
}

function destructureArray({ elements }: TSESTree.ArrayPattern, value: Value, binder: Binder): void {
  const { heap } = binder.machine
  binder.machine.observe(value, 'shallow')
  const elementAt = (index: number): Value =>
    joinEach(value, (atom) => {
      const type = atom.kind === 'fresh' || atom.kind === 'state' ? atom.type : undefined
      if (type === 'map') return heap.elements([atom])
      return heap.read([atom], type === 'set' ? ANY_KEY : `${index}`)
    })

  for (const [index, node] of elements.entries()) {
    if (!node || !isWanted(node, binder)) continue
    destructure(
      node,
      node.type === 'RestElement' ? [restOf(index, node)] : elementAt(index),
      binder,
    )
  }

  function restOf(start: number, node: Node): Atom {
    const [only] = value
    if (value.length > 1 || only?.kind !== 'fresh' || only.fields.size === 0)
      return heap.copy('array', node, value)
    const positions = Array.from({ length: Math.max(only.fields.size - start, 0) }, (_, index) =>
      elementAt(start + index),
    )
    return heap.tuple(node, positions, only.items.value)
  }
}
