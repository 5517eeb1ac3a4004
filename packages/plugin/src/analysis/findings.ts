// From the effects of a run to the places in the entry that answer for them.
import type { TSESTree } from '@typescript-eslint/utils'
import type { Heap } from '../domain/heap.ts'
import type { Effect, Invocation, Site } from '../domain/runtime.ts'
import { isSamePath, lineageOf } from '../domain/state.ts'
import { NOTHING, isState, join } from '../domain/values.ts'
import type { Entry } from '../entries/entry.ts'
import type { SourceFile } from '../entries/file.ts'
import { asReturnedBy } from '../libraries/store-roots.ts'
import { append } from '../syntax/collections.ts'
import { type Node, borrowedBy, contains, unwrap } from '../syntax/nodes.ts'
import { enclosingFunction, nameOf } from '../syntax/parents.ts'

const MAX_HANDED_OBJECTS = 100

/** One way in which a place in an entry leads to an effect. */
export interface Trace {
  readonly effect: Effect
  /** The calls from that place to the effect. There are none if the effect stands there. */
  readonly via: readonly Invocation[]
  /** The functions in which it happens, which `allow` may list. */
  readonly names: readonly string[]
}

export interface Finding {
  readonly entry: Entry
  readonly kind: Effect['kind']
  /** The deepest call or write that lies inside the entry. */
  readonly site: Site
  readonly traces: readonly [Trace, ...Trace[]]
  /** All array mutators that stand in the entry itself. Their copies are planned together. */
  readonly mutators: readonly Effect[]
  /** All findings of the entry, this one too. */
  readonly all: readonly Finding[]
}

export function place(file: SourceFile, entry: Entry, effects: readonly Effect[]): Finding[] {
  const findings = new Map<Node, (Finding & { traces: [Trace, ...Trace[]] })[]>()
  const isInside = ({ node, scope }: Site): boolean =>
    scope.source === file.source &&
    (contains(entry.node, node) ||
      (entry.kind === 'template' && file.template?.contains(node) === true))

  const mutators = effects.filter(({ kind, site }) => kind === 'array' && isInside(site))

  const all: Finding[] = []
  const around = entry.kind === 'function' && effects.length > 0 ? namesAround(entry.node) : []

  for (const found of effects) {
    const { calls, kind, state } = found
    const effect =
      state && entry.store
        ? { ...found, state: asReturnedBy(file.machine, entry.store, state) }
        : found
    const depth = isInside(effect.site)
      ? calls.length
      : calls.findLastIndex(({ site }) => isInside(site))
    if (depth < 0) continue
    const via = calls.slice(depth)
    const site = via[0]?.site ?? effect.site
    const names = [entry.name, ...around, ...calls.map(({ callee }) => callee.name)].filter(
      (name) => name !== undefined,
    )
    const trace = { effect, via, names }
    const known = findings.get(site.node)?.find((finding) => finding.kind === kind)
    if (known) known.traces.push(trace)
    else append(findings, site.node, { entry, kind, site, traces: [trace], mutators, all })
  }
  for (const atPlace of findings.values()) all.push(...atPlace)
  return all
}

function namesAround(node: Node): (string | undefined)[] {
  const outer = enclosingFunction(node)
  return outer ? [nameOf(outer), ...namesAround(outer)] : []
}

/** A function that finds the state by itself has its own report, which its callers need not repeat. */
export function isAnswerable(heap: Heap, { effect, via: [call] }: Trace): boolean {
  return !call || isHandedOver(heap, effect, call)
}

/** Whether the state of an effect came from the arguments of a call. */
export function isHandedOver(heap: Heap, { state }: Effect, { args }: Invocation): boolean {
  const given = heap.reachable(
    heap.unref(args.values.reduce(join, args.rest ?? NOTHING)),
    MAX_HANDED_OBJECTS,
  )
  const lineage = state ? lineageOf(state) : []
  return [...given]
    .filter(isState)
    .some((handed) => lineage.some((link) => isSamePath(link, handed)))
}

/** Keeps the traces that `keeps` accepts, and the findings that have one left. */
export function withTraces(
  findings: readonly Finding[],
  keeps: (trace: Trace, finding: Finding) => boolean,
): Finding[] {
  return findings.flatMap((finding) => {
    const [first, ...others] = finding.traces.filter((trace) => keeps(trace, finding))
    return first ? { ...finding, traces: [first, ...others] } : []
  })
}

/** The first finding at each place, whatever its kind. */
export function distinctPlaces(findings: readonly Finding[]): Finding[] {
  const seen = new Set<Node>()
  return findings.filter(({ site: { node } }) => !seen.has(node) && seen.add(node))
}

/** The callee of `list.sort()`, but not of `_.pull(list)` or `sort.call(list)`. */
export function methodCallee({
  builtin,
  site: { node },
}: Effect): TSESTree.MemberExpression | undefined {
  const callee = node.type === 'CallExpression' ? unwrap(node.callee) : undefined
  const isOwnMethod =
    callee?.type === 'MemberExpression' &&
    builtin?.name.includes('.prototype.') &&
    !borrowedBy(callee)
  return isOwnMethod ? callee : undefined
}
