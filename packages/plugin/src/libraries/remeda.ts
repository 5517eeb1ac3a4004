// Nothing in Remeda changes its argument, whatever the names suggest.
import { deepCopy, mergedCopy } from '../builtins/objects.ts'
import { arg, either, first, memberAt } from '../builtins/selectors.ts'
import type { Signatures } from '../domain/runtime.ts'
import { each } from './lodash.ts'

export const remeda: Signatures = {
  clone: { returns: deepCopy },
  prop: { returns: memberAt(first, 1) },
  mergeDeep: { returns: mergedCopy },
  defaultTo: { returns: either(first, arg(1)) },
  forEach: { calls: each, returns: first },
}
