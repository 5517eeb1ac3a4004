// Nothing in Ramda changes its argument, whatever the names suggest.
import { deepCopy, memberAtPath, mergedCopy } from '../builtins/objects.ts'
import {
  arg,
  arrayOf,
  either,
  element,
  first,
  memberAt,
  oneOf,
  results,
  valuesOf,
} from '../builtins/selectors.ts'
import type { Callback, Signatures } from '../domain/runtime.ts'

const overSecond: Callback = { at: 0, over: valuesOf(arg(1)), with: [element] }

export const ramda: Signatures = {
  map: { calls: overSecond, returns: arrayOf(results) },
  filter: { calls: overSecond, returns: valuesOf(arg(1)) },
  forEach: { calls: overSecond, returns: arg(1) },
  find: { calls: overSecond, returns: oneOf(arg(1)) },
  clone: { returns: deepCopy },
  prop: { returns: memberAt(arg(1), 0) },
  path: { returns: memberAtPath(arg(1), 0) },
  propOr: { returns: either(first, memberAt(arg(2), 1)) },
  mergeDeepRight: { returns: mergedCopy },
  pathOr: { returns: either(first, memberAtPath(arg(2), 1)) },
  defaultTo: { returns: either(first, arg(1)) },
}
