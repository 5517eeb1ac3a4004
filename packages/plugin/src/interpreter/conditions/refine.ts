// Writes what a test has told of a variable or a member, for the branch that follows.
import type { TSESTree } from '@typescript-eslint/utils'
import type { Scope } from '../../domain/scope.ts'
import { doubt } from '../../domain/state.ts'
import { PRIMITIVE, UNKNOWN, type Value, isFresh, isState } from '../../domain/values.ts'
import { type Node, keyName, spell, unwrap } from '../../syntax/nodes.ts'
import type { Machine } from '../machine.ts'
import { evaluateKey } from '../patterns.ts'
import { readVariable, updateVariable } from '../variables.ts'
import { noteRefinement } from './refinements.ts'
import { type Narrowing, truthiness } from './narrow.ts'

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

export function narrowing(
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
      if (narrowed !== value && (narrow !== truthiness || !outcome) && value.some(isState))
        noteRefinement(machine, target, narrowed)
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
