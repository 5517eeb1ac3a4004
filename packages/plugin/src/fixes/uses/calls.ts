// An array as the receiver or an argument of a call. The rows' column `order` says what it means.
import type { TSESTree } from '@typescript-eslint/utils'
import { isResultUsed } from '../../builtins/chaining.ts'
import { mayHaveEffect, signatureNamed } from '../../builtins/methods.ts'
import { carried, element, index } from '../../builtins/selectors.ts'
import type { Signature } from '../../domain/runtime.ts'
import { isCallable } from '../../domain/values.ts'
import type { SourceFile } from '../../entries/file.ts'
import { isWatch } from '../../syntax/guesses.ts'
import { type Node, isFunction, lastName, parametersOf, withWrappers } from '../../syntax/nodes.ts'
import {
  ELEMENT,
  type Flow,
  HARMLESS,
  type Next,
  RETURNED,
  copied,
  shown,
  stop,
  withoutCall,
} from './flow.ts'
import { asksForOne, isOrderFree, splicesInAnyOrder, staysWith } from './order.ts'
import { bind } from './script.ts'
import type { Search } from './search.ts'

type CallNode = TSESTree.CallExpression | TSESTree.NewExpression

export function asReceiver(
  flow: Flow,
  method: string | undefined,
  call: TSESTree.CallExpression,
  search: Search,
): Next {
  const row = signatureNamed(method ?? '')
  if (flow.path.length > 0) return throughContainer(flow, row, call, search)
  if (!row) return stop(flow, 'unseen')
  if (flow.role === 'result' && search.isMended(call)) return [{ ...flow, node: call }]
  if (method === 'splice' && flow.role !== 'result')
    return splicesInAnyOrder(flow.node, call, flow.file) ? HARMLESS : stop(flow, 'position')
  // `slice(0, 3)` takes the first three, whichever those are.
  if (method === 'slice' && flow.role !== 'result' && call.arguments.length > 0)
    return stop(flow, 'position')
  return byRow(flow, row, call)
}

export function asArgument(flow: Flow, call: CallNode, search: Search): Next {
  const { file, path, role } = flow
  const position = call.arguments.findIndex((node) => node === withWrappers(flow.node))
  if (search.ignoresOrder(file, call.callee)) return HARMLESS
  if (isWatch(call) && position === 0) return watched(flow, call, search)
  const [step, name, ...below] = path
  if (
    step === RETURNED &&
    typeof name === 'string' &&
    file.candidates.calls('store').some((other) => other === call)
  )
    return search.members(name, { ...flow, path: below })

  const method = call.callee.type === 'MemberExpression' ? lastName(call.callee) : undefined
  const callees = file.valueAt(call.callee)
  const ofArray = callees.some(isCallable) ? undefined : signatureNamed(method ?? '')
  if (ofArray) return asArgumentOfMethod(flow, ofArray, call)

  return callees.flatMap((callee) => {
    if (callee.kind === 'closure') {
      const isSpread = call.arguments.some(({ type }) => type === 'SpreadElement')
      const parameter = isSpread ? undefined : search.parameterOf(callee, position)
      return parameter
        ? bind({ ...flow, ...parameter }, parameter.node, search)
        : stop(flow, 'unseen')
    }
    const row = callee.kind === 'native' ? callee.signature : undefined
    if (row?.order === 'holds' && role === 'result' && path.length === 0) return stop(flow, 'kept')
    if (row?.order === 'holds' || row?.order === 'passes')
      return [{ ...flow, node: call, path: withoutCall(path) }]
    if (row?.mutates && path.length > 0 && position === 0) return HARMLESS
    // `h('p', rows)`
    if (row?.order === 'shows')
      return call.arguments[0]?.type === 'Literal' ? shown(flow) : stop(flow, 'unseen')
    if (!row?.order || position > 0) return stop(flow, 'unseen')
    if (path.length === 0) return byRow(flow, row, call)
    // Two copies are two members of a `Set`.
    if (row.calls ?? (role === 'result' && call.type === 'NewExpression'))
      return stop(flow, 'unseen')
    return row.order === 'ignores' ? HARMLESS : [{ ...flow, node: call }]
  })
}

function byRow(flow: Flow, row: Signature, call: CallNode): Next {
  const { file, node, role } = flow
  const callback = row.calls && call.arguments.at(row.calls.at)
  const given = row.calls?.with.slice(0, callback ? arityOf(callback, file) : 0) ?? []
  if (role === 'result') {
    // A callback's last parameter is the array itself.
    const isHandedOn = given.some(
      (selector) => selector !== element && selector !== carried && selector !== index,
    )
    return row.mutates || isHandedOn ? stop(flow, 'edit') : HARMLESS
  }
  if (given.includes(index)) return stop(flow, 'position')

  switch (row.order) {
    case 'ignores':
      return HARMLESS
    case 'keeps':
      return row.mutates && !isResultUsed(call) ? stop(flow, 'position') : copied(flow, call)
    case 'selects':
      return copied(flow, call, 'selection')
    case 'visits':
      return callback && isFunction(callback) && isOrderFree(callback)
        ? HARMLESS
        : stop(flow, 'position')
    case 'finds':
      return asksForOne(callback) ? HARMLESS : stop(flow, 'position')
    case 'locates':
      return (!callback || asksForOne(callback)) && staysWith(node, call, file)
        ? HARMLESS
        : stop(flow, 'position')
    default:
      return stop(flow, row.order ? 'unseen' : 'position')
  }
}

/** How many arguments a callback looks at. A library's function takes one. */
function arityOf(callback: Node, file: SourceFile): number {
  const arities = file.valueAt(callback).map((atom) => {
    if (atom.kind === 'unknown') return Infinity
    return atom.kind === 'closure' ? parametersOf(atom.node).length : 1
  })
  return Math.max(0, ...arities)
}

/** `groups.map((group) => …)` or `byId.get(id)`, where the arrays are the members. */
function throughContainer(
  flow: Flow,
  row: Signature | undefined,
  call: TSESTree.CallExpression,
  search: Search,
): Next {
  const member = { ...flow, path: flow.path.slice(1) }
  if (!row) return mayHaveEffect(lastName(call.callee) ?? '') ? HARMLESS : stop(flow, 'unseen')
  // `lists.includes(rows)`
  if (row.looksUp && !row.returns) return stop(flow, 'identity')
  const callback = row.calls && call.arguments.at(row.calls.at)
  if (callback && !isFunction(callback)) return stop(flow, 'unseen')
  const inCallback = (callback?.params ?? []).flatMap((parameter, position) =>
    row.calls?.with[position] === element ? bind(member, parameter, search) : HARMLESS,
  )
  // What the callback returns is followed from there. Any other result is a member, or holds them.
  const holdsMembers = row.returns && !(callback && row.order === 'keeps')
  if (!holdsMembers) return inCallback
  return [...inCallback, { ...(row.result === 'array' || row.mutates ? flow : member), node: call }]
}

/** `others.concat(rows)`, or the callback of `groups.map((group) => group.rows.sort())`. */
function asArgumentOfMethod(flow: Flow, row: Signature, call: CallNode): Next {
  const [step, ...below] = flow.path
  if (step === undefined) return row.order === 'keeps' ? copied(flow, call) : stop(flow, 'kept')
  if (step !== RETURNED || row.calls?.carries) return stop(flow, 'kept')
  return row.order === 'keeps' ? [{ ...flow, node: call, path: [ELEMENT, ...below] }] : HARMLESS
}

/** A watcher of the result starts to fire, since each copy is new. */
function watched(flow: Flow, { arguments: [, callback] }: CallNode, search: Search): Next {
  if (flow.role === 'result') return stop(flow, 'identity')
  if (!callback || !isFunction(callback)) return stop(flow, 'unseen')
  const path = flow.path.filter((step) => step !== RETURNED)
  return callback.params.slice(0, 2).flatMap((pattern) => bind({ ...flow, path }, pattern, search))
}
