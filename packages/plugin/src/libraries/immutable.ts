// Immutable's collections have a `push` and a `sort`, which give a new one.
import { opaque } from '../builtins/globals.ts'
import { rows } from '../builtins/selectors.ts'
import type { Signatures } from '../domain/runtime.ts'

export const immutable: Signatures = rows('List Map OrderedMap OrderedSet Set Stack fromJS', {
  returns: opaque,
})
