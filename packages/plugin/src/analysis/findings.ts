// From the effects of a run to the places in the entry that answer for them.
import type { TSESTree } from '@typescript-eslint/utils'
import type { Heap } from '../domain/heap.ts'
import type { Effect, Invocation, Site } from '../domain/runtime.ts'
import { isSamePath, lineageOf } from '../domain/state.ts'
import { NOTHING, isState, join } from '../domain/values.ts'
import type { Entry } from '../entries/entry.ts'
import type { SourceFile } from '../entries/file.ts'
import { type Node, contains, lastName, unwrap } from '../syntax/nodes.ts'
import { enclosingFunction, nameOf } from '../syntax/parents.ts'

const MAX_HANDED_OBJECTS = 100

/** One way in which a place in an entry leads to an effect. */
export interface Route {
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
  readonly routes: readonly [Route, ...Route[]]
  /** All array mutators that stand in the entry itself. Their copies are planned together. */
  readonly mutators: readonly Effect[]
}

export function place(file: SourceFile, entry: Entry, effects: readonly Effect[]): Finding[] {
  const findings = new Map<Node, Map<Effect['kind'], Finding & { routes: [Route, ...Route[]] }>>()
  const isInside = ({ node, scope }: Site): boolean =>
    scope.source === file.source && contains(entry.node, node)

  const mutators = effects.filter(({ kind, site }) => kind === 'array' && isInside(site))

  const around = entry.kind === 'function' && effects.length > 0 ? namesAround(entry.node) : []

  for (const effect of effects) {
    const { calls, kind } = effect
    const depth = isInside(effect.site)
      ? calls.length
      : calls.findLastIndex(({ site }) => isInside(site))
    if (depth < 0) continue
    const via = calls.slice(depth)
    // A write in a store's getter is reported in that getter, unless its caller brought the state.
    if (
      via.some(
        (call) =>
          call.callee.role === 'getter-result' && !isHandedOver(file.machine.heap, effect, call),
      )
    )
      continue

    const site = via[0]?.site ?? effect.site
    const names = [entry.name, ...around, ...calls.map(({ callee }) => callee.name)].filter(
      (name) => name !== undefined,
    )
    const here =
      findings.get(site.node) ??
      new Map<Effect['kind'], Finding & { routes: [Route, ...Route[]] }>()
    const route = { effect, via, names }
    findings.set(site.node, here)
    if (here.has(kind)) here.get(kind)?.routes.push(route)
    else here.set(kind, { entry, kind, site, routes: [route], mutators })
  }
  return [...findings.values()].flatMap((here) => [...here.values()])
}

function namesAround(node: Node): (string | undefined)[] {
  const outer = enclosingFunction(node)
  return outer ? [nameOf(outer), ...namesAround(outer)] : []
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

/** Keeps the routes that `keeps` accepts, and the findings that have one left. */
export function withRoutes(
  findings: readonly Finding[],
  keeps: (route: Route, finding: Finding) => boolean,
): Finding[] {
  return findings.flatMap((finding) => {
    const [first, ...others] = finding.routes.filter((route) => keeps(route, finding))
    return first ? { ...finding, routes: [first, ...others] } : []
  })
}

/** The first finding of each kind at each place. */
export function distinct(findings: readonly Finding[]): Finding[] {
  const seen = new Map<Node, Set<Effect['kind']>>()
  return findings.filter(({ kind, site: { node } }) => {
    const kinds = seen.get(node) ?? new Set()
    seen.set(node, kinds)
    return !kinds.has(kind) && kinds.add(kind)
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
    !/^(call|apply)$/.test(lastName(callee) ?? '')
  return isOwnMethod ? callee : undefined
}
