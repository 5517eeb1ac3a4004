// The constants at the top of a file that count as its state.
import type { Scope } from '../../domain/scope.ts'
import { rootFor } from '../../domain/state.ts'
import { type Atom, type Fresh, type Value, isFresh } from '../../domain/values.ts'
import { isConstantName } from '../../syntax/guesses.ts'
import { type Node, isFunction, spell, unwrap } from '../../syntax/nodes.ts'
import type { Machine } from '../machine.ts'

/** A literal at the top of a file is shared by all its users. An empty one is a cache or a counter. */
export const isConstant = (node: Node, scope: Scope): boolean => !scope.parent && holdsData(node)

/**
 * What a call has made at the top of a file is shared too, if it is named like a constant or is a
 * module's list. A component's other copies are its own.
 */
export function madeConstants(
  { heap }: Machine,
  value: Value,
  name: string,
  { source }: Scope,
): Value {
  const isOwn = (atom: Atom): atom is Fresh =>
    isFresh(atom) && !atom.owned && !heap.isShared(atom) && atom.items.isComputed
  const isShared = ({ fields, items, type }: Fresh): boolean =>
    items.value.length + fields.size > 0 &&
    (isConstantName(name)
      ? type === 'array' || type === 'object'
      : type === 'array' && !source.path.endsWith('.vue'))
  const made = value.filter(isOwn).filter(isShared)
  return [...made, ...made.flatMap(({ items }) => items.value).filter(isOwn)]
}

export function asConstant(value: Value, { source }: Scope): Value {
  for (const object of value.filter(isFresh)) object.owned = { root: rootFor('module', source) }
  return value
}

function holdsData(node: Node | null): boolean {
  switch (node?.type) {
    case 'ArrayExpression':
      return node.elements.length > 0
    case 'ObjectExpression':
      return node.properties.some(
        (property) => property.type !== 'Property' || holdsData(unwrap(property.value)),
      )
    case 'Literal':
      return Boolean(node.value)
    case 'NewExpression':
    case 'UnaryExpression':
      return false
    default:
      return node !== null && !isFunction(node) && spell(node) !== 'undefined'
  }
}
