import type { Effect } from '../domain/runtime.ts'
import type { Value } from '../domain/values.ts'
import type { Machine } from '../interpreter/machine.ts'
import { isResultUsed } from '../syntax/context.ts'
import type { Node } from '../syntax/nodes.ts'
import { TwinTracer } from './twins.ts'

/**
 * Tries the copies in a getter on code that reads that getter, and may count on its side effect:
 * `this.list[this.sorted.indexOf(row)]`, or `sorted.value.push(row)`.
 */
export class ReaderTracer extends TwinTracer {
  readonly #getter: Node
  readonly #results = new Map<() => Value, Value | undefined>()

  constructor(machine: Machine, calls: readonly Node[], getter: Node) {
    super(machine, calls)
    this.#getter = getter
  }

  /** `this.sorted.reverse()` has its own report, and gives the same with or without our copy. */
  protected override readonly accepts = ({ builtin, site }: Effect): boolean =>
    builtin?.signature.array === 'reorders' && isResultUsed(site.node)

  /** Only our getter runs. What any other reads depends on the order of evaluation already. */
  readGetter(functions: ReadonlySet<Node>, compute: () => Value): Value | undefined {
    if (functions.has(this.#getter) && !this.#results.has(compute)) {
      this.#results.set(compute, undefined)
      this.#results.set(compute, compute())
    }
    return this.#results.get(compute)
  }
}
