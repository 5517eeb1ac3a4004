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

const getters = new WeakMap<Node, TSESTree.Property | undefined>()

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
    const first = this.#untied(use)
    if (!first || this.#readersOf(first).length === 0) return first !== undefined
    const reached = new Map([[first.node, first]])
    for (const getter of reached.values()) {
      for (const reader of this.#idle.has(getter.node) ? [] : this.#readersOf(getter)) {
        const next = this.#untied(reader)
        if (!next) return false
        reached.set(next.node, next)
      }
    }
    for (const node of reached.keys()) this.#idle.add(node)
    return true
  }

  #untied(use: Flow | Obstacle): Getter | undefined {
    const at = 'node' in use ? use : use.at
    const node = at && remember(getters, at.node, () => getterAround(at.node))
    return node && !this.#tiedIn(at.file).has(node) ? { file: at.file, node } : undefined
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
