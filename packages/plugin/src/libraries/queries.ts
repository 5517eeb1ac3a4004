// Libraries that keep fetched data in a cache, which all who ask for it share.
import { arrayOf, first, gives, ifOption, rows } from '../builtins/selectors.ts'
import type { Selector, Signature, Signatures } from '../domain/runtime.ts'
import { NOTHING, isCallable, joinEach, native } from '../domain/values.ts'
import { holding, shared, sharedRef, uncachedRef } from './refs.ts'

const plain = sharedRef('query')
const deep = sharedRef('query', () => NOTHING, 'proxy')
const frozen = sharedRef('query', () => NOTHING, 'plain', 'throws')
const readonly = sharedRef('query', () => NOTHING, 'proxy', 'ignores')
const contentOf =
  (data: Selector): Selector =>
  (call) =>
    call.runtime.heap.unref(data(call))

const gettersAmongOptions: Selector = (call) =>
  joinEach(
    ['key', 'queryKey', 'enabled'],
    (name) => call.runtime.heap.declared(first(call), name) ?? NOTHING,
  )

/** The options, or Apollo's variables, may come from a getter. */
const query = (result: Selector, at = 0): Signature => ({
  ...gives(result),
  derives: { at, also: gettersAmongOptions, takesValues: true },
})

const ofColada = holding({
  'data result': plain,
  state: uncachedRef(holding({ data: contentOf(plain) })),
})

/** Pinia Colada. Without an import, `useQuery` may be any library's. */
export const queries: Signatures = {
  ...rows('useQuery useInfiniteQuery', query(ofColada)),
  useAsyncQuery: gives(holding({ data: plain })),
  defineQuery: gives((call) =>
    first(call).some(isCallable) ? shared(call) : [native({ signature: gives(ofColada) })],
  ),
}

export const apollo: Signatures = rows(
  'useQuery useLazyQuery useSubscription',
  query(holding({ result: frozen }), 1),
)

const ofTanstack = ifOption('shallow', true, plain, readonly)

export const tanstack: Signatures = {
  ...rows('useQuery useInfiniteQuery', query(holding({ data: ofTanstack }))),
  useQueries: gives(uncachedRef(arrayOf(holding({ data: contentOf(ofTanstack) })))),
}

/** A resource of Frappe UI is a reactive object. */
const resource: Selector = (call) => {
  const data = deep(call)
  const setData = [native({ signature: { mutates: () => call.runtime.heap.unref(data) } })]
  const isData = (name: string): boolean => name === 'data' || name === 'doc'
  return [
    native({
      get: (name) =>
        isData(name) ? call.runtime.heap.unref(data) : name === 'setData' ? setData : undefined,
      set(name, value, site) {
        if (isData(name)) call.runtime.write(data, 'value', value, site)
      },
    }),
  ]
}

export const frappe: Signatures = rows(
  'createResource createListResource createDocumentResource getCachedResource useCall',
  gives(resource),
)
