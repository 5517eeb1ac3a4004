// What a binding of set-up code may hold, given what other code does to it at times we cannot tell.
import { type Scope, findScope } from '../../domain/scope.ts'
import {
  type Atom,
  type Fresh,
  type Native,
  OUTSIDE,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isFresh,
  isState,
  join,
  widen,
} from '../../domain/values.ts'
import { type Assignment, assignmentsTo } from '../../syntax/assignments.ts'
import { statementsOf } from '../../syntax/declarations.ts'
import { isExported } from '../../syntax/exports.ts'
import { type Node, type Source, contains, sizeOf } from '../../syntax/nodes.ts'
import { namesIn } from '../../syntax/walk.ts'
import type { Machine } from '../machine.ts'
import { moduleScope, scopeAt } from './lazy.ts'

const MAX_ASSIGNMENTS = 8
const MAX_NAMESAKES = 48
const MAX_HELD_OBJECTS = 20
const MAX_PATCHED_CHARACTERS = 50_000
/** How many such variables are followed one behind the other. In a bundle they all lead to each other. */
const MAX_CHAIN = 2

function assignmentsIn(
  machine: Machine,
  name: string,
  scope: Scope,
  isMember: boolean,
): Assignment[] {
  return assignmentsTo(name, scope.source.program)
    .slice(0, MAX_NAMESAKES + MAX_ASSIGNMENTS * 2)
    .filter(
      ({ key, node }, index) =>
        (key !== undefined) === isMember &&
        // Minified code uses one name thousands of times. So many are unknown, whoever they mean.
        (index > MAX_NAMESAKES || refersTo(machine, node, name, scope)),
    )
}

function refersTo(machine: Machine, node: Node, name: string, scope: Scope): boolean {
  return (
    (!scope.parent || contains(scope.node, node)) &&
    findScope(name, scopeAt(machine, node, scope)) === scope
  )
}

export function reassignedVariable(
  machine: Machine,
  initial: Value,
  name: string,
  scope: Scope,
): Value {
  return afterAssignments(machine, initial, assignmentsIn(machine, name, scope, false), scope)
}

export function reassignedMember(
  machine: Machine,
  initial: Value,
  name: string,
  self: Native,
  source: Source,
): Value {
  const scope = moduleScope(machine, source)
  const assignments = assignmentsTo('this', source.program).filter(
    ({ key, node }) => key === name && scopeAt(machine, node, scope).self?.includes(self),
  )
  return machine.silently(() => afterAssignments(machine, initial, assignments, scope))
}

/**
 * What a place may hold, when we cannot tell which of its assignments have run. That is known if
 * only one of them tells anything, or if they all give state.
 */
function afterAssignments(
  machine: Machine,
  initial: Value,
  assignments: readonly Assignment[],
  scope: Scope,
): Value {
  if (assignments.length === 0) return initial
  if (
    assignments.length > MAX_ASSIGNMENTS ||
    machine.run.assignmentDepth >= MAX_CHAIN ||
    !machine.canAfford()
  )
    return OUTSIDE
  const isBlank = (atom: Atom): boolean =>
    atom.kind === 'primitive' ||
    (atom.kind === 'fresh' &&
      atom.fields.size + atom.bases.value.length + atom.items.value.length === 0)
  machine.run.assignmentDepth++
  const candidates = [
    initial,
    ...assignments.map(({ node, value }) =>
      value ? machine.evaluate(value, scopeAt(machine, node, scope)) : UNKNOWN,
    ),
  ]
  machine.run.assignmentDepth--
  const telling = candidates.filter((value) => !value.every(isBlank))
  const isKnown = telling.length <= 1 || telling.every((value) => value.some(isState))
  return isKnown ? widen(candidates.reduce(join)) : OUTSIDE
}

/** Takes in what other code does to an object after its declaration. */
export function finishObject(machine: Machine, value: Value, name: string, scope: Scope): void {
  const objects = value.filter(isFresh).filter((object) => !machine.heap.isShared(object))
  if (objects.length === 0) return
  const assignments = assignmentsIn(machine, name, scope, true)
  const patches = holdsCopiedState(machine, objects) ? statementsAbout(name, scope) : []
  for (const statement of patches) machine.execute(statement, scope)

  const later = assignments.filter(
    ({ node }) => !patches.some((statement) => contains(statement, node)),
  )
  for (const key of new Set(later.flatMap(({ key }) => key ?? []))) {
    const ofKey = later.filter((assignment) => assignment.key === key)
    for (const object of objects) {
      const first = object.fields.get(key)
      // An object whose members only its own file replaces is a cache, and no constant.
      const isCache = !isExported(name, scope.source.program)
      if (isCache) disown(object)
      machine.heap.define(object, key, () => {
        const initial = first?.value ?? UNDEFINED
        if (isCache) initial.filter(isFresh).forEach(disown)
        return machine.silently(() => afterAssignments(machine, initial, ofKey, scope))
      })
    }
  }
}

function disown(object: Fresh): void {
  if (!object.owned?.state) object.owned = undefined
}

/** Whether the objects are shallow copies of state, which the next statements may deepen. */
function holdsCopiedState({ heap }: Machine, objects: readonly Fresh[]): boolean {
  const copies = objects.filter(({ bases, items }) => bases.value.length + items.value.length > 0)
  return [...heap.reachable(copies, MAX_HELD_OBJECTS)].some(isState)
}

function statementsAbout(name: string, scope: Scope): Node[] {
  if (sizeOf(scope.node) > MAX_PATCHED_CHARACTERS) return []
  const isPatch = ({ type }: Node): boolean =>
    type === 'ExpressionStatement' || type.startsWith('For')
  return statementsOf(scope.node).filter(
    (statement) => isPatch(statement) && namesIn(statement).has(name),
  )
}
