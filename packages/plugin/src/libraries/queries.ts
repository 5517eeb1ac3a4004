// Libraries that keep fetched data in a cache, which all who ask for it share.
import { gives, rows } from '../builtins/selectors.ts'
import type { Signatures } from '../domain/runtime.ts'
import { holding, sharedRef } from './refs.ts'

const data = sharedRef('query')

/** TanStack Query and Pinia Colada call it `data`, and Apollo `result`. */
export const queries: Signatures = {
  ...rows(
    'useQuery useInfiniteQuery useLazyQuery useSubscription useAsyncQuery',
    gives(holding('data result', data)),
  ),
}

/** A resource of Frappe UI is a reactive object. */
export const frappe: Signatures = rows(
  'createResource createListResource createDocumentResource',
  gives(holding('data doc', (call) => call.runtime.heap.unref(data(call)))),
)
