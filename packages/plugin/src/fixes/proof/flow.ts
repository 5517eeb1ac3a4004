// What a proof follows, and what stops it.
import { type FunctionNode, type Node, type Source, startOf } from '../../syntax/nodes.ts'
import { ancestorsOf } from '../../syntax/walk.ts'
import type { File } from './files.ts'
import { type Path, isLive } from './path.ts'

/**
 * The array is `new` until it is handed on, `raw` where Vue does not track it, and else `state`.
 * A `copy` has its order. The `result` of sorting it is `cached` once a computed holds it,
 * and `passed` once it is a prop, which follows only when the parent renders.
 */
type Role = 'new' | 'raw' | 'state' | 'copy' | 'result' | 'cached' | 'passed'

export interface Place {
  readonly file: File
  readonly node: Node
}

/** The call through which a flow entered a function, and through which it leaves. */
export interface Frame extends Place {
  readonly callee: FunctionNode
  readonly outer: Frame | undefined
}

/** A node whose value leads to an array. We look for its uses, for its sources, or it is bound. */
export interface Flow extends Place {
  readonly way: 'uses' | 'sources' | 'binding'
  readonly path: Path
  readonly role: Role
  readonly frame?: Frame | undefined
  /** Where the value was handed to the code that is being looked for. */
  readonly handed?: Place | undefined
}

/** Code that can tell the copy from the array. */
export const RELIANCES = ['order', 'shown', 'edit', 'kept', 'identity', 'tuple'] as const
type Doubt = 'maybe' | 'untracked' | 'unseen' | 'source' | 'missing' | 'unreadable' | 'bound'
/** A read is `late` only if the array is also `changed` in place. */
export type Reason = (typeof RELIANCES)[number] | Doubt | 'late' | 'changed'

export interface Obstacle {
  readonly source: Pick<Source, 'path' | 'text'>
  readonly offset: number
  readonly reason: Reason
  /** The `sort` or `reverse` that is meant, and the calls that lead there. It is no obstacle to its own fix. */
  readonly calls?: readonly Node[]
}

/** Where a flow goes on, now or later, and what stops it. A harmless use leads to none of these. */
export type Next = readonly (Flow | Obstacle | (() => Next))[]
export const HARMLESS: readonly never[] = []

const going =
  (way: Flow['way']) =>
  (flow: Flow, node: Node, path: Path | undefined): Next =>
    path ? [{ ...flow, way, node, path }] : HARMLESS
export const onTo = going('uses')
export const backTo = going('sources')
export const bindTo = going('binding')

export function obstacleAt({ file, node }: Place, reason: Reason): Obstacle {
  return { source: file.source, offset: startOf(node), reason }
}
export const stop = (place: Place, reason: Reason): readonly Obstacle[] => [
  obstacleAt(place, reason),
]

export const handedOn = (flow: Flow): Flow =>
  flow.role === 'new' ? { ...flow, role: 'raw' } : flow
export const isResult = ({ role }: Flow): boolean => /^(result|cached|passed)$/.test(role)
export const isArray = (flow: Flow): boolean => !isResult(flow) && flow.role !== 'copy'
/** The result as it was at one time. Unlike the array, it does not follow later changes. */
export const isSnapshot = (flow: Flow): boolean => isResult(flow) && !isLive(flow.path)

/** A value that stands outside of a function may leave it through any call. */
export function frameAround({ frame, node }: Pick<Flow, 'frame' | 'node'>): Frame | undefined {
  const around = frame ? [node, ...ancestorsOf(node, node)] : []
  while (frame && !around.includes(frame.callee)) frame = frame.outer
  return frame
}

export const callsAround = ({ frame }: Pick<Flow, 'frame'>): Node[] =>
  frame ? [frame.node, ...callsAround({ frame: frame.outer })] : []
