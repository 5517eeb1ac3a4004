// Apollo's composables wait for a server render that the cases do not have, so they run apart.
import { createRequire } from 'node:module'
import { expect, test, vi } from 'vitest'
import { effectScope } from 'vue'
import { apollo } from '../src/libraries/queries.ts'
import { withRules } from './support/rules.ts'

// Without a window it starts no request.
vi.stubGlobal('window', {})
const require = createRequire(import.meta.url)
const { ApolloClient, ApolloLink, InMemoryCache, Observable, gql } = require('@apollo/client/core')
const composables = require('@vue/apollo-composable')
const { underlined } = withRules(['no-mutations-while-deriving', 'no-structured-clone-on-state'])

async function resultOf(name: string) {
  const link = new ApolloLink(() => Observable.of({ data: { items: [3, 1, 2] } }))
  const client = new ApolloClient({
    cache: new InMemoryCache(),
    link,
    devtools: { enabled: false },
  })
  const document = gql(`${name === 'useSubscription' ? 'subscription' : 'query'} { items }`)
  const use = () => composables.provideApolloClient(client)(() => composables[name](document))
  const { load, result } = effectScope().run(use)
  await load?.()
  await vi.waitUntil(() => result.value)
  return result
}

const reportsOn = (name: string, code: string) =>
  underlined(`import { ${name} } from '@vue/apollo-composable'
const { result } = ${name}(ITEMS)
export const shown = computed(() => ${code})`)

test.for(Object.keys(apollo))('%s gives all its readers one result', async (name) => {
  const result = await resultOf(name)
  const { items } = result.value
  // What comes from the cache is frozen in development.
  if (Object.isFrozen(items)) expect(() => items.sort()).toThrow(TypeError)
  else expect(items.sort() && result.value.items).toEqual([1, 2, 3])
  expect(reportsOn(name, 'result.value.items.sort()')).toEqual(['sort'])
  expect(reportsOn(name, 'result.value.items.slice().sort()')).toEqual([])
})

test.for(['useQuery', 'useLazyQuery'])('the result of %s can be cloned', async (name) => {
  const result = await resultOf(name)
  expect(structuredClone(result.value)).toEqual({ items: [3, 1, 2] })
  expect(reportsOn(name, 'structuredClone(result.value)')).toEqual([])
})
