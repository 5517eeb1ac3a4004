// Places that take from one array share its elements out. With copies, all would get the same.
import type { Effect } from '../domain/runtime.ts'
import { relate } from '../domain/state.ts'
import { isState } from '../domain/values.ts'

const removes = ({ builtin }: Effect): boolean => builtin?.signature.array === 'shrinks'

/** Whether an effect takes elements from an array from which one of the others takes too. */
export function sharesQueue(effect: Effect, others: () => readonly Effect[]): boolean {
  if (!removes(effect)) return false
  const arrays = effect.target.filter(isState)
  return others()
    .filter((other) => removes(other) && other.site.node !== effect.site.node)
    .flatMap(({ target }) => target.filter(isState))
    .some((other) => arrays.some((array) => relate(other, array) === 'same'))
}
