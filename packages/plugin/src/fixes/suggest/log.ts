// All that a run does with the objects that outlive it.
import type { Effect, Site } from '../../domain/runtime.ts'
import { type Value, isFresh, isState } from '../../domain/values.ts'
import type { Tracer } from '../../interpreter/run.ts'
import type { Node } from '../../syntax/nodes.ts'
import { type Use, isSameObject, useAt } from './uses.ts'

/** A copy is about the code nearby, so a long run need not follow calls far. */
export const NEARBY = { isForResults: true, owners: [] } as const

export class Log implements Tracer {
  readonly #seen: (readonly [Value, Site])[] = []
  readonly #changes: Effect[] = []

  substitute(node: Node, value: Value, scope: Site['scope']): Value {
    if (value.some((atom) => isState(atom) || (isFresh(atom) && atom.owned)))
      this.#seen.push([value, { node, scope }])
    return value
  }

  record(effect: Effect): void {
    this.#changes.push(effect)
  }

  usesOf(objects: Value): Use[] {
    const sites = this.#seen.flatMap(([value, site]) => (isSameObject(value, objects) ? site : []))
    return [...new Map(sites.map((site) => [site.node, site])).values()].map(useAt)
  }

  changesTo(objects: Value): Effect[] {
    return this.#changes.filter(({ target }) => isSameObject(target, objects))
  }
}
