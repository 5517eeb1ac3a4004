import type { Signatures } from '../domain/runtime.ts'
import { self } from './selectors.ts'

/** The methods that Pinia gives every store. The callback of `$patch` is part of that one write. */
export const storeMethods: Signatures = {
  $patch: { mutates: self },
  $reset: { mutates: self },
}
