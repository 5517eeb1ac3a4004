// The current route, and the routes that a router was given.
import { gives } from '../builtins/selectors.ts'
import { ref } from '../domain/refs.ts'
import type { Signatures, Site } from '../domain/runtime.ts'
import { stateOf } from '../domain/state.ts'
import { type Value, native } from '../domain/values.ts'

export const routeAt = ({ scope }: Site): Value => stateOf('route', 'route', scope.source)

export function routerAt(site: Site): Value {
  const members = new Map<string, Value>([
    ['currentRoute', [ref(() => routeAt(site))]],
    ['options', stateOf('route', 'options', site.scope.source)],
  ])
  return [native({ get: (name) => members.get(name) })]
}

export const router: Signatures = {
  useRoute: gives(({ site }) => routeAt(site)),
  useRouter: gives(({ site }) => routerAt(site)),
}
