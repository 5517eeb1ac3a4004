import { type Context, type Site, UNKNOWN_ARGUMENTS } from '../domain/runtime.ts'
import { type Closure, OUTSIDE, type Value, isClosure } from '../domain/values.ts'
import { type Node, contains, soleResult } from '../syntax/nodes.ts'
import type { LintedFile } from './file.ts'

/** Code that something outside runs: a getter, a part of rendering, or any function under probe. */
export interface Entry {
  /** What a message calls it, and what `allow` may list. */
  readonly name: string | undefined
  readonly kind: 'getter' | 'computed' | 'render' | 'template' | 'function' | 'handler' | 'model'
  /** Reports stand inside this node. */
  readonly node: Node
  /** Runs it in the machine's current run. */
  readonly run: () => void
}

/** A getter that takes an argument returns a function, which may return another. */
const MAX_CURRYING = 3

export function callEntry(
  file: LintedFile,
  closure: Closure,
  { args, self }: Context = {},
  site: Site = file.siteOf(closure.node),
): Value {
  return file.machine.call([closure], self ?? OUTSIDE, args ?? UNKNOWN_ARGUMENTS, site)
}

/** Runs the functions that a store's getter returns, and lets the reader see all the rest. */
export function useGetterResult(file: LintedFile, result: Value, getter: Closure, depth = 0): void {
  const { machine, source } = file
  machine.observe(
    result.filter((atom) => !isClosure(atom)),
    'deep',
  )
  for (const closure of depth < MAX_CURRYING ? result.filter(isClosure) : []) {
    // An action or another getter's function is only handed on.
    if (closure.role) continue
    const isInside = closure.scope.source === source && contains(getter.node, closure.node)
    const node = isInside
      ? closure.node
      : getter.scope.source === source
        ? soleResult(getter.node)
        : undefined
    if (!node) continue
    machine.journal.isReachable = true
    useGetterResult(
      file,
      callEntry(file, closure, {}, { node, scope: getter.scope }),
      getter,
      depth + 1,
    )
  }
}
