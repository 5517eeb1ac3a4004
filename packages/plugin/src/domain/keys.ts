import { type Node, spell } from '../syntax/nodes.ts'
import { type State, type Step, type Value, constantOf } from './values.ts'

/** A name, or a key that we cannot tell, under the spelling of its expression. */
export type Key = string | { readonly slot: string }
export const ANY_KEY: Key = { slot: '' }

export const isIndex = (name: string): boolean => /^\d+$/.test(name)
export const isCollection = (type: State['type']): boolean =>
  type === 'array' || type === 'typed-array' || type === 'set'

export function isSize(step: Step, type: State['type']): boolean {
  if (step === 'size') return type === 'map' || type === 'set'
  return step === 'length' && type !== 'object' && type !== 'store'
}

/** The key that an expression with this value stands for. */
export function keyOf(value: Value, expression: Node | undefined): Key {
  const key = constantOf(value)
  if (typeof key === 'string' || typeof key === 'number') return String(key)
  const slot = expression && spell(expression)
  return slot === undefined ? ANY_KEY : { slot }
}
