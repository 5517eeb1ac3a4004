// The packages that are one function, which copies or merges.
import { deepCopy, mergedCopy } from '../builtins/objects.ts'
import type { Signatures } from '../domain/runtime.ts'

export const cloners: Signatures = {
  'klona.klona': { returns: deepCopy },
  deepmerge: { returns: deepCopy },
  defu: { returns: mergedCopy },
  'defu.defu': { returns: mergedCopy },
}
