// The current route, and the routes that a router was given.
import { gives } from '../builtins/selectors.ts'
import { ref } from '../domain/refs.ts'
import type { Signatures, Site } from '../domain/runtime.ts'
import { stateOf } from '../domain/state.ts'
import { type Value, native } from '../domain/values.ts'

import type { Source } from '../syntax/nodes.ts'
import { method, opaque } from './effects.ts'

export const routeAt = ({ scope }: Site): Value => stateOf('route', 'route', scope.source)

const NAVIGATIONS = new Map(
  ['push', 'replace', 'go', 'back', 'forward'].map((name) => [
    name,
    method(`router.${name}`, 'navigation'),
  ]),
)

export function routerAt(source: Source): Value {
  const members = new Map<string, Value>([
    ['currentRoute', [ref(() => stateOf('route', 'route', source))]],
    ['options', stateOf('route', 'options', source)],
  ])
  return [native({ get: (name) => members.get(name) ?? NAVIGATIONS.get(name) })]
}

/** Also `new VueRouter(…)`. */
export const createRouter = opaque(undefined, ({ site }) => routerAt(site.scope.source))

export const router: Signatures = {
  useRoute: gives(({ site }) => routeAt(site)),
  useRouter: gives(({ site }) => routerAt(site.scope.source)),
}
