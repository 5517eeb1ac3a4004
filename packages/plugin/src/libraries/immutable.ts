// Immutable's collections have a `push` and a `sort`, which give a new one.
import { rows } from '../builtins/selectors.ts'
import type { Signatures } from '../domain/runtime.ts'
import { NOTHING, UNKNOWN } from '../domain/values.ts'

export const immutable: Signatures = rows('List Map OrderedMap OrderedSet Set Stack fromJS', {
  returns: ({ runtime, site }) => [runtime.heap.allocate('instance', site.node, NOTHING, UNKNOWN)],
})
