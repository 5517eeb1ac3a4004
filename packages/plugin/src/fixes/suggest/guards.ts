// A copy may run where the change would not have, so it must not throw on what the code leaves alone.
import type { Effect } from '../../domain/runtime.ts'
import { isState } from '../../domain/values.ts'
import { alwaysRuns } from '../../syntax/control.ts'
import { isFunction } from '../../syntax/nodes.ts'
import { ancestorsOf } from '../../syntax/walk.ts'
import { isAlwaysThere, mayBePrimitive } from './kinds.ts'
import type { Place } from './places.ts'
import type { SuggestionTracer } from './trial.ts'
import type { Use } from './uses.ts'

/** The value may be missing, or of another kind, and is then left as it is. */
export type Guard = 'presence' | 'kind'

export const isTested = ({ isOptional, way }: Use): boolean =>
  way === 'presence' || way === 'kind' || isOptional === true

export function guardFor(
  place: Place,
  { given, uses }: SuggestionTracer,
  effect: Effect,
): Guard | undefined {
  if (uses.some(({ way }) => way === 'kind')) return 'kind'
  if (isDereferenced(uses, place)) return undefined
  if (mayBePrimitive(given)) return 'kind'
  if (!uses.some(isTested) && (place.isElement === true || isAlwaysThere(given))) return undefined
  const isTyped = given.every((atom) => !isState(atom) || atom.type !== undefined)
  // A library takes its argument for an array, if there is one.
  return isTyped || (place.at === 'operand' && place.call === effect.site.node)
    ? 'presence'
    : 'kind'
}

/** Whether the code would throw anyway, if the value were missing. */
function isDereferenced(uses: readonly Use[], place: Place): boolean {
  const start = 'before' in place ? place.before : place.node.parent?.parent
  const block = place.at === 'operand' ? undefined : start?.parent
  for (const { isOptional, site, way } of uses) {
    const { node, scope } = site
    const around = ancestorsOf(scope.source.program, node)
    const isHere = block !== undefined && around.includes(block)
    const root = isHere ? block : around.findLast(isFunction)
    if (node === place.node && !('before' in place)) continue
    if (!root || !alwaysRuns(node, root, isHere ? start : root)) return false
    if (isFunction(root) && root.params.some(({ type }) => type === 'AssignmentPattern'))
      return false
    if (way !== 'passed') return /member|method|loop|keys/.test(way) && !isOptional
  }
  return false
}
