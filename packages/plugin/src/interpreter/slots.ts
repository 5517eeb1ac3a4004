import type { Runtime, Site } from '../domain/runtime.ts'
import { rootFor } from '../domain/state.ts'
import {
  type Atom,
  OUTSIDE,
  type Value,
  isClosure,
  join,
  withoutClosures,
} from '../domain/values.ts'

const isPlainObject = (atom: Atom): boolean => atom.kind === 'fresh' && atom.type === 'object'

/**
 * Hands props or children to an element. Among children, a function or an object of functions is
 * a slot, and runs. Among props it is a handler, and does not.
 */
export function renderSlots(
  runtime: Runtime,
  value: Value,
  areChildren: boolean,
  site: Site,
): void {
  const parts = join(
    value.filter((atom) => !isPlainObject(atom)),
    runtime.heap.members(value.filter(isPlainObject)),
  )
  runtime.observe(withoutClosures(parts), 'deep')
  // A slot may be rendered once for each row.
  for (const slot of areChildren ? parts.filter(isClosure) : [])
    runtime.repeat(OUTSIDE, () =>
      runtime.observe(
        runtime.callBack(
          [slot],
          { values: [[rootFor('slot', site.scope.source)]], rest: OUTSIDE },
          site,
        ),
        'deep',
      ),
    )
}
