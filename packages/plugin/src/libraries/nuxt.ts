// The composables of Nuxt that hand out shared state.
import { argsFrom, gives, rows } from '../builtins/selectors.ts'
import type { Signatures } from '../domain/runtime.ts'
import { isCallable } from '../domain/values.ts'
import { holding, sharedRef, valueOf } from './refs.ts'

export const nuxt: Signatures = {
  // The key may be left out.
  useState: gives(
    sharedRef(
      'nuxt',
      valueOf((call) => argsFrom(0)(call).filter(isCallable)),
      'proxy',
    ),
  ),
  useCookie: gives(sharedRef('nuxt')),
  ...rows(
    'useFetch useLazyFetch useAsyncData useLazyAsyncData useNuxtData',
    gives(holding('data', sharedRef('nuxt'))),
  ),
}
