// A copy in a getter changes two things: the array keeps its old order, and the result is no longer
// the array itself. The search follows both from use to use, and stops at whatever could tell.
import type { SourceFile } from '../../entries/file.ts'
import { type Node, type Source, startOf } from '../../syntax/nodes.ts'

export type Role =
  /** The array in the state. */
  | 'array'
  /** What the mended call gives. */
  | 'result'
  /** Made from the array, position for position, as by `map`. */
  | 'copy'
  /** Some of the array's elements, in their order. */
  | 'selection'

/** Any element or member. */
export const ELEMENT = Symbol('element')
/** What a function returns. */
export const RETURNED = Symbol('returned')
export type Access = string | typeof ELEMENT | typeof RETURNED

/** An expression that gives an array of interest, or leads to one. Refs do not count as a step. */
export interface Flow {
  readonly file: SourceFile
  readonly node: Node
  readonly role: Role
  readonly path: readonly Access[]
}

export interface Obstacle {
  readonly source: Pick<Source, 'path' | 'text'>
  readonly offset: number
  /** There is none in code that cannot be read. */
  readonly at?: Pick<Flow, 'file' | 'node'>
  /** `shown` stops a fix only beside the sorted rows, with which it may be paired. */
  readonly reason:
    | 'position'
    | 'shown'
    | 'edit'
    | 'kept'
    | 'identity'
    | 'alias'
    | 'unseen'
    | 'parent'
    | 'unreadable'
    | 'bound'
}

/** Where a flow goes on, and what stops it. A harmless use leads to neither. */
export type Next = readonly (Flow | Obstacle)[]

export const HARMLESS: Next = []

export function stop(
  { file, node }: Pick<Flow, 'file' | 'node'>,
  reason: Obstacle['reason'],
): Next {
  return [{ source: file.source, offset: startOf(node), at: { file, node }, reason }]
}

/** The path to what a function gives, which a getter or a `computed` hands out without a call. */
export function withoutCall(path: Flow['path']): Flow['path'] {
  return path[0] === RETURNED ? path.slice(1) : path
}

/** Nothing that is done to a copy of the result can tell that the result is a copy too. */
export function copied(flow: Flow, node: Node, role: Role = 'copy'): Next {
  if (flow.role === 'result') return HARMLESS
  return [{ ...flow, node, role: flow.role === 'selection' ? flow.role : role }]
}

/** Rows on a page may stand beside the sorted ones, and a list made by `map` is meant to. */
export function shown(flow: Flow): Next {
  if (flow.role === 'array') return stop(flow, 'shown')
  return flow.role === 'copy' ? stop(flow, 'position') : HARMLESS
}
