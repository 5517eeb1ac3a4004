// A getter that nothing reads never runs, so what it would do with an array stops no fix.
import type { TSESTree } from '@typescript-eslint/utils'
import { remember } from '../../syntax/collections.ts'
import type { Node } from '../../syntax/nodes.ts'
import { nameOf } from '../../syntax/parents.ts'
import type { Flow, Next, Obstacle } from './flow.ts'

export interface Getter {
  readonly file: Flow['file']
  readonly node: TSESTree.Property
}

/** Tells the idle getters for one entry. One that names the entry is written for it, and counts. */
export class IdleGetters {
  readonly #entry: string | undefined
  readonly #readersOf: (getter: Getter) => Next
  readonly #tied = new Map<Flow['file'], Set<Node | undefined>>()
  readonly #idle = new Set<Node>()

  constructor(entry: string | undefined, readersOf: (getter: Getter) => Next) {
    this.#entry = entry
    this.#readersOf = readersOf
  }

  /** Whether a use stands in a getter that is read by idle getters at most. */
  hold(use: Flow | Obstacle): boolean {
    const reached = new Set<Node>()
    const pending = [use]
    for (const next of pending) {
      const at = 'node' in next ? next : next.at
      const node = at && getterAround(at.node)
      if (!at || !node || this.#tiedIn(at.file).has(node)) return false
      if (this.#idle.has(node) || reached.has(node)) continue
      reached.add(node)
      for (const reader of this.#readersOf({ file: at.file, node })) pending.push(reader)
    }
    for (const node of reached) this.#idle.add(node)
    return true
  }

  #tiedIn(file: Flow['file']): Set<Node | undefined> {
    return remember(
      this.#tied,
      file,
      () => new Set(file.references.named(this.#entry ?? '').map(getterAround)),
    )
  }
}

function getterAround(inner: Node): TSESTree.Property | undefined {
  for (let node = inner as Node | undefined; node; node = node.parent) {
    if (node.type === 'Property' && nameOf(node.parent) === 'getters') return node
  }
  return undefined
}
