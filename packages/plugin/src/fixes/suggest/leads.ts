// The way back from a change to the expressions that give the changed object, the nearest first.
// A lead is only a guess. The trial run tells whether a copy there keeps the change from the state.
import type { TSESTree } from '@typescript-eslint/utils'
import { type Finding, type Trace, methodCallee } from '../../analysis/findings.ts'
import { isResultUsed, returnsReceiver } from '../../builtins/chaining.ts'
import { signatureNamed } from '../../builtins/methods.ts'
import { first } from '../../builtins/selectors.ts'
import type { Effect } from '../../domain/runtime.ts'
import type { SourceFile } from '../../entries/file.ts'
import {
  type Node,
  borrowedBy,
  contains,
  isFunction,
  lastName,
  unwrap,
  withWrappers,
  writtenBy,
} from '../../syntax/nodes.ts'
import { callGiven, parentOf } from '../../syntax/parents.ts'
import type { References } from '../../syntax/references.ts'
import { isSameObject } from './uses.ts'

const MAX_LEADS = 6
const MAX_CHANGES = 12
const ANY_ROW = 'item'

export interface Lead {
  readonly node: Node
  /** It gives a list of the changed objects, and this is a name for one of them. */
  readonly row?: string | undefined
  /** The entry or the helper, whose variables are free to change. */
  readonly within: Node
  /** The call that takes it, as its receiver or an argument, and gives a result that is used. */
  readonly call?: Node | undefined
}

export function leadsOf(finding: Finding, file: SourceFile): Lead[] {
  const bySite = new Map(finding.traces.map((trace) => [trace.effect.site.node, trace]))
  const own = [...bySite.values()].slice(0, MAX_CHANGES).flatMap((trace) => {
    const within = trace.via.length === 0 ? finding.entry.node : helperOf(trace, file)
    const node = changedBy(trace.effect)
    return within && node ? { node, within, call: usedCall(trace.effect.site.node) } : []
  })
  return [...handedOver(finding, file), ...own].flatMap((lead) =>
    follow(lead, file.references, MAX_LEADS),
  )
}

const usedCall = (node: Node): Node | undefined =>
  node.type === 'CallExpression' && isResultUsed(node) ? node : undefined

/** The expression whose value is changed, and nothing below it. */
export function changedBy(effect: Effect): Node | undefined {
  const { builtin, site } = effect
  const { node } = site
  if (node.type === 'CallExpression') {
    const callee = unwrap(node.callee)
    // `_(list).pull(1)` has its array further up.
    const isChained = callee.type === 'MemberExpression' && callee.object.type === 'CallExpression'
    const takesIt = builtin?.signature.mutates === first || builtin?.signature.mergesAll
    const argument = takesIt && !isChained && !borrowedBy(callee) ? node.arguments[0] : undefined
    return (
      methodCallee(effect)?.object ?? (argument?.type === 'SpreadElement' ? undefined : argument)
    )
  }
  const target = writtenBy(node)
  return target.type === 'MemberExpression' ? target.object : undefined
}

/** The arguments through which a function gets the object, or the list for which it is a callback. */
function handedOver({ entry, traces: [trace] }: Finding, file: SourceFile): Lead[] {
  const [call] = trace.via
  const node = call?.site.node
  // An action is called for what it does.
  if (node?.type !== 'CallExpression' || !call || call.callee.role === 'action') return []
  const within = entry.node
  if (call.isCallback) {
    const list = listOf(node)
    return list ? [{ node: list, row: ANY_ROW, within, call: usedCall(node) }] : []
  }
  if (node.arguments.some(({ type }) => type === 'SpreadElement')) return []
  const { heap } = file.machine
  const { target } = trace.effect
  return node.arguments.flatMap((argument, index) => {
    const given = call.args.values[index] ?? []
    const row = isSameObject(given, target) ? undefined : ANY_ROW
    const isMeant = !row || isSameObject(heap.members(given), target)
    return isMeant ? { node: argument, row, within, call: usedCall(node) } : []
  })
}

/** The function of this file that makes the change, if all its callers here are after its result. */
function helperOf({ effect, via }: Trace, { references, source }: SourceFile): Node | undefined {
  const helper = via.findLast(({ callee }) => callee.name !== undefined)?.callee
  if (!helper?.name || helper.role || helper.scope.source !== source) return undefined
  const calls = references.named(helper.name).flatMap((name) => {
    const parent = parentOf(name)
    const callee = parent?.type === 'MemberExpression' ? parent : name
    const call = parentOf(callee)
    return call?.type === 'CallExpression' ? call : []
  })
  const isForResult = (call: Node): boolean => {
    const part = references.partAround(call)
    return isResultUsed(call) && !(part?.kind === 'binding' && part.use === 'handler')
  }
  return contains(helper.node, effect.site.node) && calls.every(isForResult)
    ? helper.node
    : undefined
}

function follow(lead: Lead, references: References, steps: number): Lead[] {
  const next = steps > 0 ? stepBack(lead, references) : undefined
  return next && contains(lead.within, next.node)
    ? [lead, ...follow({ ...next, within: lead.within }, references, steps - 1)]
    : [lead]
}

function stepBack(lead: Lead, references: References): Pick<Lead, 'node' | 'row'> | undefined {
  const { row } = lead
  const node = unwrap(lead.node)
  switch (node.type) {
    case 'Identifier': {
      const list = row ? undefined : listBehind(node, references)
      const value = list ?? references.soleValueOf(node)
      return value && { node: value, row: list ? node.name : row }
    }
    case 'MemberExpression':
      return node.computed && !row ? { node: node.object, row: ANY_ROW } : undefined
    case 'LogicalExpression':
      return { node: node.operator === '&&' ? node.right : node.left, row }
    case 'CallExpression': {
      const callee = unwrap(node.callee)
      const method = signatureNamed(lastName(callee) ?? '')
      if (callee.type !== 'MemberExpression' || !method) return undefined
      const givesList = method.result === 'array'
      if (returnsReceiver(callee) || (givesList && row)) return { node: callee.object, row }
      return givesList || row ? undefined : { node: callee.object, row: ANY_ROW }
    }
    default:
      return undefined
  }
}

/** The list whose elements a variable holds in turn, in a loop or a callback. */
export function listBehind(
  variable: TSESTree.Identifier,
  references: References,
): Node | undefined {
  const home = references.homeOf(variable)
  if (!home || !('type' in home)) return undefined
  if (home.type === 'ForOfStatement') return home.right
  const call = isFunction(home) ? callGiven(withWrappers(home)) : undefined
  if (!isFunction(home) || call?.type !== 'CallExpression') return undefined
  const position = signatureNamed(lastName(call.callee) ?? '')?.calls?.carries ? 1 : 0
  const parameter = home.params[position]
  return parameter && lastName(parameter) === variable.name ? listOf(call) : undefined
}

function listOf(call: TSESTree.CallExpression): Node | undefined {
  const callee = unwrap(call.callee)
  if (callee.type !== 'MemberExpression' || !signatureNamed(lastName(callee) ?? '')?.calls)
    return undefined
  return callee.object
}
