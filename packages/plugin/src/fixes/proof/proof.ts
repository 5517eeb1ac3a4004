// A copy changes two things: the array keeps its old order, and the result is no longer the array.
// So we go back from the sort to where the array is made, and from there on to each of its uses.
// Every step is on a list. Whatever is not, stops the fix.
import { remember } from '../../syntax/collections.ts'
import { startOf, unwrap } from '../../syntax/nodes.ts'
import {
  type Flow,
  type Frame,
  type Obstacle,
  type Place,
  RELIANCES,
  frameAround,
  handedOn,
  obstacleAt,
} from './flow.ts'
import { sourcesOf } from './sources.ts'
import { usesOf } from './uses.ts'
import { bind } from './variables.ts'

/** There will be no fix, but a use that does rely on the order is the better one to name. */
const FLOWS_AFTER_DOUBT = 10_000
const MAX_PATH_LENGTH = 24
const STEPS = { uses: usesOf, sources: sourcesOf, binding: bind }

export const isReliance = ({ reason }: Obstacle): boolean => RELIANCES.some((it) => it === reason)

export class Proof {
  readonly obstacles: Obstacle[] = []
  readonly #seen = new Map<object, Set<string>>()
  readonly #arrays = new Set<object>()
  #flowsLeft = Infinity

  /** Follows the array that an expression gives. The way back has to lead here again. */
  ofArray(place: Place): this {
    this.#follow({ ...place, way: 'sources', path: [], role: 'raw' })
    if (!this.#arrays.has(unwrap(place.node))) this.#note(obstacleAt(place, 'source'))
    return this
  }

  /** Follows the copy that would stand in place of an expression. */
  ofCopy(place: Place): this {
    this.#follow({ ...place, way: 'uses', path: [], role: 'result' })
    return this
  }

  #follow(first: Flow): void {
    const pending = [first]
    for (const flow of pending) {
      if (--this.#flowsLeft < 0 || flow.file.all.flowsLeft < 0) break
      if (flow.way === 'uses' && flow.path.length === 0) this.#arrays.add(flow.node)
      for (const next of STEPS[flow.way](flow)) {
        const inner =
          'way' in next
            ? { ...(next.path.length > 0 ? handedOn(next) : next), frame: frameAround(next) }
            : next
        if ('reason' in inner) this.#note(inner)
        else if (inner.path.length > MAX_PATH_LENGTH) this.#note(obstacleAt(inner, 'bound'))
        else if (this.#isNew(inner)) pending.push(inner)
        flow.file.all.flowsLeft--
      }
    }
    if (first.file.all.flowsLeft < 0) this.#note(obstacleAt(first, 'bound'))
  }

  #note(obstacle: Obstacle): void {
    this.obstacles.push(obstacle)
    if (obstacle.calls || /^(missing|late|changed)$/.test(obstacle.reason)) return
    this.#flowsLeft = Math.min(this.#flowsLeft, isReliance(obstacle) ? 0 : FLOWS_AFTER_DOUBT)
  }

  #isNew(flow: Flow): boolean {
    const seen = remember(this.#seen, flow.node, () => new Set())
    const key = `${flow.way} ${flow.role} ${flow.path.join()} ${keyOf(flow.frame)}`
    return seen.size < seen.add(key).size
  }
}

const keyOf = (frame?: Frame): string =>
  frame ? `${frame.file.source.path} ${startOf(frame.node)} ${keyOf(frame.outer)}` : ''
