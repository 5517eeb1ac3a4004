import { type Context, type Site, UNKNOWN_ARGUMENTS } from '../domain/runtime.ts'
import {
  type Closure,
  OUTSIDE,
  type State,
  UNDEFINED,
  type Value,
  isClosure,
  join,
  withoutClosures,
} from '../domain/values.ts'
import { type Node, contains, soleResult } from '../syntax/nodes.ts'
import { resultsOf } from '../syntax/walk.ts'
import type { SourceFile } from './file.ts'

/** Code that something outside runs: a getter, a part of rendering, or any function. */
export interface Entry {
  /** What a message calls it, and what `allow` may list. */
  readonly name: string | undefined
  readonly kind:
    'getter' | 'computed' | 'watch' | 'render' | 'template' | 'function' | 'handler' | 'model'
  /** Reports stand inside this node. */
  readonly node: Node
  /** The setup store in which it stands. */
  readonly store?: State | undefined
  /** It is meant to start async work, as `computedAsync` is. */
  readonly isAsync?: boolean | undefined
  /** Runs it in the machine's current run. */
  readonly run: () => void
  /** The same with the parts that the screen left out, which the check of a fix has to see. */
  readonly runAll?: () => void
}

/** A function without a result. */
export const isHandler = ({ node }: Closure): boolean => resultsOf(node.body).length === 0

export function callEntry(
  file: SourceFile,
  closure: Closure,
  { args, self }: Context = {},
  site: Site = file.siteOf(closure.node),
): Value {
  return file.machine.call([closure], self ?? OUTSIDE, args ?? UNKNOWN_ARGUMENTS, site)
}

/**
 * Runs a function that a store's getter returns, since that is how it takes an argument, and lets
 * the reader see all the rest. One that gives no result is a handler, and so is one that it returns.
 */
export function useGetterResult(file: SourceFile, result: Value, getter: Closure): void {
  const { machine, source } = file
  machine.observe(withoutClosures(result), 'deep')
  // An action, or the function of another getter, is only handed on.
  for (const closure of result.filter(isClosure).filter(({ role }) => !role)) {
    const isInside = closure.scope.source === source && contains(getter.node, closure.node)
    const node = isInside
      ? closure.node
      : getter.scope.source === source
        ? soleResult(getter.node)
        : undefined
    machine.journal.recover()
    const { effects } = machine.run
    const { length } = effects
    const given = node ? callEntry(file, closure, {}, { node, scope: getter.scope }) : [closure]
    machine.observe(given, 'deep')
    const givesNothing = given.length > 0 && join(UNDEFINED, given) === UNDEFINED
    if (isHandler(closure) || givesNothing) effects.length = length
  }
}
