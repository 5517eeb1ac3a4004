// Nothing in Ramda changes its argument, whatever the names suggest.
import { deepCopy, memberAtPath, mergedCopy } from '../builtins/objects.ts'
import { arg, either, first, memberAt } from '../builtins/selectors.ts'
import type { Signatures } from '../domain/runtime.ts'

export const ramda: Signatures = {
  clone: { returns: deepCopy },
  prop: { returns: memberAt(arg(1), 0) },
  path: { returns: memberAtPath(arg(1), 0) },
  propOr: { returns: either(first, memberAt(arg(2), 1)) },
  mergeDeepRight: { returns: mergedCopy },
  pathOr: { returns: either(first, memberAtPath(arg(2), 1)) },
  defaultTo: { returns: either(first, arg(1)) },
}
