// State that starts as `null` or empty has the shape that its owner's own code gives it.
import { isIndex } from '../../domain/keys.ts'
import { aliasOf, isNeverProxied, lineageOf, typeOf } from '../../domain/state.ts'
import {
  NOTHING,
  type State,
  UNKNOWN,
  type Value,
  isClosure,
  isFresh,
  isNullish,
  join,
  joinEach,
  shapesOf,
} from '../../domain/values.ts'
import { additionsTo, assignmentsToMember } from '../../syntax/assignments.ts'
import { remember } from '../../syntax/collections.ts'
import type { Node } from '../../syntax/nodes.ts'
import { someNode } from '../../syntax/walk.ts'
import type { Machine } from '../machine.ts'
import { moduleScope, scopeAt } from './lazy.ts'

const MAX_ASSIGNMENTS = 8

const shapes = new WeakMap<State, Value>()

/** What the file of its owner assigns to members of this name, or adds to their list, less `null`. */
export function assignedShape(machine: Machine, state: State): Value {
  const { owner, parent, step } = state
  const { source } = owner
  if (!source || !parent) return UNKNOWN
  const isElement = typeof step !== 'string' || isIndex(step)
  const name = isElement ? parent.step : step
  const compute = (): Value => {
    const find = isElement ? additionsTo : assignmentsToMember
    const assignments = typeof name === 'string' ? find(name, source.program) : []
    if (assignments.length > MAX_ASSIGNMENTS) return UNKNOWN
    const module = moduleScope(machine, source)
    const values = joinEach(assignments, ({ value }) =>
      !value || isReply(value)
        ? UNKNOWN
        : machine.silently(() => machine.evaluate(value, scopeAt(machine, value, module)), true),
    )
    const { heap } = machine
    const outer = assignedShape(machine, parent).filter(isFresh)
    const inherited = isElement ? heap.members(outer) : (heap.declared(outer, step) ?? NOTHING)
    return shapesOf(join(values, inherited)).filter((atom) => !isNullish(atom))
  }
  return remember(shapes, state, () => {
    shapes.set(state, UNKNOWN) // An assignment may read the state itself.
    return compute()
  })
}

/** What comes from a request is data, and not worth following, unless a model is made of it. */
const isReply = (value: Node): boolean =>
  someNode(value, ({ type }) => type === 'AwaitExpression') &&
  !someNode(value, ({ type }) => type === 'NewExpression')

/** The state as an instance of the class that its assignments show, if that has such an accessor or method. */
export function withAssignedClass(machine: Machine, state: State, name: string): State {
  const { heap } = machine
  if (state.members || state.isCached || heap.declared(state.shape, name)) return state
  const shape = assignedShape(machine, state).filter(isFresh)
  return heap.declared(shape, name)?.some(isClosure) ? aliasOf(state, { shape }) : state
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
