// The composables of Nuxt that hand out shared state.
import { argsFrom, gives, ifOption, rows } from '../builtins/selectors.ts'
import type { Selector, Signature, Signatures } from '../domain/runtime.ts'
import { NOTHING, isCallable, joinEach, native } from '../domain/values.ts'
import { holding, sharedRef } from './refs.ts'

/** The key may be left out. The function runs once for each key. */
const initial: Selector = (call) =>
  joinEach(argsFrom(0)(call).filter(isCallable), (make) =>
    call.runtime.callBack(
      [make.kind === 'closure' ? { ...make, isRemembered: true } : make],
      { values: [] },
      call.site,
    ),
  )

const deepRef = sharedRef('nuxt', () => NOTHING, 'proxy')
const fetched = gives(holding({ data: ifOption('deep', true, deepRef, sharedRef('nuxt')) }))
/** Its address may be a getter. */
const useFetch: Signature = { ...fetched, derives: { at: 0, takesValues: true } }

export const nuxt: Signatures = {
  useState: gives(sharedRef('nuxt', initial, 'proxy')),
  useCookie: gives(deepRef),
  ...rows('useFetch useLazyFetch', useFetch),
  ...rows('useAsyncData useLazyAsyncData useNuxtData', fetched),
  createUseFetch: gives(() => [native({ signature: fetched })]),
}
