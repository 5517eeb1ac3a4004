// State that starts as `null` has the shape that its store's own code gives it.
import { aliasOf, isNeverProxied, lineageOf, typeOf } from '../../domain/state.ts'
import {
  NOTHING,
  type State,
  UNKNOWN,
  type Value,
  isFresh,
  isNullish,
  joinEach,
  shapesOf,
} from '../../domain/values.ts'
import { assignmentsToMember } from '../../syntax/assignments.ts'
import { someNode } from '../../syntax/walk.ts'
import type { Machine } from '../machine.ts'
import { moduleScope, scopeAt } from './lazy.ts'

const MAX_ASSIGNMENTS = 8

/** What the file of a store assigns to members of this name, less `null`. */
function assignedShape(machine: Machine, { owner, step }: State): Value {
  const source = machine.stores.find(({ root }) => root.owner === owner)?.source
  const assignments =
    source && typeof step === 'string' ? assignmentsToMember(step, source.program) : []
  if (!source || assignments.length > MAX_ASSIGNMENTS) return UNKNOWN
  const module = moduleScope(machine, source)
  const values = joinEach(assignments, ({ value }) =>
    // What comes from a request is data, and not worth following.
    !value || someNode(value, ({ type }) => type === 'AwaitExpression')
      ? UNKNOWN
      : machine.silently(() => machine.evaluate(value, scopeAt(machine, value, module))),
  )
  return shapesOf(values).filter((atom) => !isNullish(atom))
}

/** The state with that shape, if it has none of its own and every assignment tells. */
export function withAssignedShape(machine: Machine, state: State): State {
  if (state.type !== undefined || !state.shape.every(isNullish)) return state
  const shape = assignedShape(machine, state)
  const type = typeOf(shape)
  const tells = shape.every(isFresh) || (type !== 'object' && type !== 'instance')
  return type && type !== 'primitive' && tells ? aliasOf(state, { shape, type }) : state
}

/** Whether the state is, or lies in, a member that only ever gets objects which Vue leaves alone. */
export function isFilledRaw(machine: Machine, state: State): boolean {
  return lineageOf(state).some((link) => {
    const shape = link.parent ? assignedShape(machine, link) : NOTHING
    const mayBeText = link === state && link.shape.every(({ kind }) => kind === 'primitive')
    return (
      shape.length > 0 &&
      shape.every((atom) => (atom.kind === 'primitive' ? mayBeText : isNeverProxied(atom)))
    )
  })
}
