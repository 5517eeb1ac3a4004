// Nothing in Remeda changes its argument, whatever the names suggest.
import { deepCopy, mergedCopy } from '../builtins/objects.ts'
import {
  arg,
  arrayOf,
  either,
  first,
  memberAt,
  oneOf,
  results,
  valuesOf,
} from '../builtins/selectors.ts'
import type { Signatures } from '../domain/runtime.ts'
import { each } from './lodash.ts'

export const remeda: Signatures = {
  clone: { returns: deepCopy },
  prop: {
    returns: (call) =>
      call.args.values
        .slice(1)
        .reduce((outer, _, position) => memberAt(() => outer, position + 1)(call), first(call)),
  },
  map: { calls: each, returns: arrayOf(results) },
  filter: { calls: each, returns: valuesOf(first) },
  find: { calls: each, returns: oneOf(first) },
  mergeDeep: { returns: mergedCopy },
  defaultTo: { returns: either(first, arg(1)) },
  forEach: { calls: each, returns: first },
}
