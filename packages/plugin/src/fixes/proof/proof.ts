// A copy changes two things: the array keeps its old order, and the result is no longer the array.
// So we go back from the sort to where the array is made, and from there on to each of its uses.
// Every step is on a list. Whatever is not, stops the fix.
import { remember } from '../../syntax/collections.ts'
import { type Node, startOf, unwrap } from '../../syntax/nodes.ts'
import {
  type Flow,
  type Frame,
  type Next,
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
const STEPS_AFTER_DOUBT = 4000
/** What a search, or a look into another file, counts as. */
const STEPS_PER_FILE = 400
const MAX_PATH_LENGTH = 24
const STEPS = { uses: usesOf, sources: sourcesOf, binding: bind }

export const isReliance = ({ reason }: Obstacle): boolean => RELIANCES.some((it) => it === reason)

const copyAt = (place: Place): Flow => ({ ...place, way: 'uses', path: [], role: 'result' })

export class Proof {
  readonly #obstacles: Obstacle[] = []
  readonly #seen = new Map<object, Set<string>>()
  readonly #arrays = new Set<object>()
  #stepsLeft = Infinity

  /** Follows the array that an expression gives, and the `result` of sorting it. */
  ofArray(place: Place, result?: Node): Obstacle[] {
    const array: Flow = { ...place, way: 'sources', path: [], role: 'raw' }
    this.#follow(result ? [copyAt({ ...place, node: result }), array] : [array])
    // The way back has to lead here again.
    if (!this.#arrays.has(unwrap(place.node))) this.#note(obstacleAt(place, 'source'))
    return this.#obstacles
  }

  /** Follows the copy that would stand in place of an expression. */
  ofCopy(place: Place): Obstacle[] {
    this.#follow([copyAt(place)])
    return this.#obstacles
  }

  #follow(pending: [Flow, ...Flow[]]): void {
    const [first] = pending
    const { all } = first.file
    const later: (() => Next)[] = []
    const take = (next: Next[number]): void => {
      all.flowsLeft--
      if (typeof next === 'function') return void later.push(next)
      if ('reason' in next) return this.#note(next)
      const flow = { ...(next.path.length > 0 ? handedOn(next) : next), frame: frameAround(next) }
      if (flow.path.length > MAX_PATH_LENGTH) this.#note(obstacleAt(flow, 'bound'))
      else if (this.#isNew(flow)) pending.push(flow)
    }
    for (let [near, far] = [0, 0]; this.#stepsLeft > 0 && all.flowsLeft >= 0;) {
      const next = near < pending.length ? pending[near++] : later[far++]
      if (!next) return
      this.#stepsLeft -= typeof next === 'function' ? STEPS_PER_FILE : 1
      if ('way' in next && next.way === 'uses' && next.path.length === 0)
        this.#arrays.add(next.node)
      for (const found of 'way' in next ? STEPS[next.way](next) : next()) take(found)
    }
    if (all.flowsLeft < 0) this.#note(obstacleAt(first, 'bound'))
  }

  #note(obstacle: Obstacle): void {
    this.#obstacles.push(obstacle)
    if (obstacle.calls || /^(missing|late|changed)$/.test(obstacle.reason)) return
    this.#stepsLeft = Math.min(this.#stepsLeft, isReliance(obstacle) ? 0 : STEPS_AFTER_DOUBT)
  }

  #isNew(flow: Flow): boolean {
    const seen = remember(this.#seen, flow.node, () => new Set())
    const key = `${flow.way} ${flow.role} ${flow.path.join()} ${keyOf(flow.frame)}`
    return seen.size < seen.add(key).size
  }
}

const keyOf = (frame?: Frame): string =>
  frame ? `${frame.file.source.path} ${startOf(frame.node)} ${keyOf(frame.outer)}` : ''
