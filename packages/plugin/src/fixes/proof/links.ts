// How data passes through a library's function. `0.() caches result.<ref>` says that what the first
// argument returns is the content of the ref that the call gives. Each line is read both ways.
import { remember } from '../../syntax/collections.ts'
import { type Node, unwrap } from '../../syntax/nodes.ts'
import { fromParents, toInstance } from './components.ts'
import type { File } from './files.ts'
import { type Flow, HARMLESS, type Next, isArray, isResult, isSnapshot, stop } from './flow.ts'
import type { Call } from './lookups.ts'
import {
  ANY,
  LIVE,
  MAPPED,
  type Path,
  REF,
  RETURNED,
  THIS,
  isCall,
  isLive,
  isMark,
  move,
  without,
} from './path.ts'
import { LINKS } from './rows.ts'
import { into, missing } from './sources.ts'
import { fromVuex, toPinia, toVuex } from './stores.ts'

/** An operand such as `self`, `0`, `1+` or `result`, and the steps below it. */
type Port = readonly [operand: string, ...steps: string[]]

/** What `keeps` a value holds on to it, and what `stores` it makes it reactive too. */
export interface Link {
  readonly verb: string
  readonly givers: readonly Port[]
  readonly takers: readonly Port[]
}

const portsIn = (list = ''): Port[] =>
  (list.match(/\S+/g) ?? []).map((port) => port.split('.') as [string])

export function linksOf(file: File, node: Node, name: string): readonly Link[] {
  const row = Object.hasOwn(LINKS, name) ? LINKS[name] : undefined
  return remember(file.all.links, node, () =>
    ((typeof row === 'function' ? row(file, node as Call) : row) ?? []).map((line) => {
      const [givers, verb = '', takers] = line.split(/\s(passes|keeps|stores|caches)\b/)
      return { verb, givers: portsIn(givers), takers: portsIn(takers) }
    }),
  )
}

/** The flow stands on a call or on a component, and has come in at one of its operands. */
export function through(flow: Flow, links: readonly Link[], operand: string): Next {
  const next = pass(flow, links, operand)
  return next ?? stop(flow, flow.way === 'sources' ? 'source' : 'unseen')
}

export function pass(from: Flow, links: readonly Link[], operand: string): Next | undefined {
  // Whichever function in the options asks for `this`, the answer is the same.
  const asks = from.path.findIndex(isCall)
  const hasThis =
    from.path[asks] === THIS &&
    links.some(({ takers }) => takers.some((port) => port[0] === operand && port[1] === THIS))
  // Pinia gives one store to all who ask for its id.
  const isShared = links.some(({ takers }) => takers.some(([name]) => name === 'pinia'))
  const frame = isShared ? undefined : from.frame
  const flow = { ...from, frame, path: from.path.slice(hasThis ? asks : 0) }
  const isHub = operand === 'result' || operand === 'instance'
  const isBack = flow.way === 'sources'
  const fits = ([name, ...steps]: Port): boolean =>
    (name.endsWith('+') ? Number(operand) >= parseInt(name) : name === operand) &&
    move(flow.path, steps) !== undefined

  let next: Next | undefined
  for (const { givers, takers, verb } of links) {
    const giver = isBack ? undefined : givers.find(fits)
    const taker = (giver ?? (isHub && !isBack)) ? undefined : takers.find(fits)
    if (!giver && !taker) continue
    // What else is stored beside a result is not that result.
    const isIdle = verb === 'keeps' && !isBack && isResult(flow)
    const ports = giver
      ? takers.map((port) => give(flow, links, verb, giver, port))
      : givers.map((port) => (isIdle ? HARMLESS : ask(flow, links, taker as Port, port)))
    next = [...(next ?? []), ...ports.flat()]
  }
  return next
}

function give(
  flow: Flow,
  links: readonly Link[],
  verb: string,
  [, ...from]: Port,
  [operand, ...to]: Port,
): Next {
  const rest = move(flow.path, from) ?? []
  const isHeld = verb === 'keeps' || verb === 'stores'
  if (isHeld && isSnapshot({ ...flow, path: rest })) return stop(flow, 'kept')
  // Who calls a function that is put into a collection is not searched.
  if (verb === 'keeps' && operand !== 'instance' && rest.some(isCall)) return stop(flow, 'unseen')
  let { role } = flow
  if (isArray(flow))
    role = (verb === 'stores' && !isLive(rest)) || role === 'state' ? 'state' : 'raw'
  if (role === 'result' && verb === 'caches') role = rest.includes(RETURNED) ? role : 'cached'
  const moved = move(flow.path, from, to) ?? []
  const path = isHeld && /^(result|instance)$/.test(operand) ? unwrapped(moved) : moved
  // A ref into a result does not make it follow the array.
  if (isSnapshot(flow) && isLive(path)) return stop(flow, 'kept')
  const next = {
    ...flow,
    way: 'uses',
    path: operand === 'self' ? without(MAPPED, path) : path,
    role,
    handed: flow,
  } as const
  switch (operand) {
    case 'result':
      return [next, ...(pass(next, links, operand) ?? [])]
    case 'instance':
      return [...toInstance(next), ...(pass(next, links, operand) ?? [])]
    case 'vuex':
      return toVuex(next)
    case 'pinia':
      return toPinia(next)
    default:
      return operandsOf(flow.node, operand).flatMap((node) => into(next, node, path))
  }
}

function ask(flow: Flow, links: readonly Link[], [, ...from]: Port, [operand, ...to]: Port): Next {
  // A function may be added to a collection later.
  if (to.at(-1) === ANY && isCall(move(flow.path, from)?.[0]))
    return stop(flow.handed ?? flow, 'unseen')
  const next = { ...flow, way: 'sources', path: move(flow.path, from, to, true) ?? [] } as const
  if (operand === 'result' || operand === 'instance') return pass(next, links, operand) ?? HARMLESS
  if (operand === 'vuex') return fromVuex(next)
  if (operand === 'parent') return fromParents(next)
  const nodes = operandsOf(flow.node, operand)
  const isEmpty = nodes.length === 0 && flow.way === 'sources' && flow.node.type !== 'Program'
  return isEmpty
    ? missing({ ...flow, path: [...from, ...(move(flow.path, from, [], true) ?? [])] })
    : nodes.flatMap((node) =>
        node.type === 'SpreadElement'
          ? into(next, node.argument, [ANY, ...next.path])
          : into(next, node, next.path),
      )
}

function operandsOf(node: Node, operand: string): Node[] {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression')
    return node.type === 'Program' ? [] : [node]
  const callee = unwrap(node.callee)
  if (operand === 'self') return callee.type === 'MemberExpression' ? [callee.object] : []
  const position = parseInt(operand)
  return node.arguments.slice(position, operand.endsWith('+') ? undefined : position + 1)
}

/** A reactive object reads the refs among its members. A deeper one stays, and stops the fix. */
function unwrapped(path: Path): Path {
  const at = path.findIndex((step) => !isCall(step) && !isMark(step)) + 1
  return at > 0 && path[at - 1] !== ANY && path[at] === REF ? path.with(at, LIVE) : path
}
