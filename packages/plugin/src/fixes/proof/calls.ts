// A flow as the callee, the receiver, an argument or the result of a call.
import { deepCopy } from '../../builtins/objects.ts'
import { isState } from '../../domain/values.ts'
import { isLogging } from '../../syntax/guesses.ts'
import { type Node, isFunction, lastName, withWrappers } from '../../syntax/nodes.ts'
import { callGiven, nameOf } from '../../syntax/parents.ts'
import {
  type Flow,
  HARMLESS,
  type Next,
  backTo,
  callsAround,
  isResult,
  onTo,
  stop,
} from './flow.ts'
import { isListed, judge, makesArray } from './harmless.ts'
import { linksOf, through } from './links.ts'
import { type Body, type Call, calleeOf, isFixed, keyOf } from './lookups.ts'
import {
  AWAITED,
  PINIA,
  PLUGIN,
  type Path,
  RETURNED,
  THIS,
  argument,
  isCall,
  isVuex,
  move,
  without,
} from './path.ts'
import { made } from './sources.ts'
import { fromArgument } from './variables.ts'

const MAX_FRAMES = 3

export function asCallee(flow: Flow, call: Call): Next {
  const [first] = flow.path
  // Only a function can be called.
  if (!flow.path.some(isCall)) return HARMLESS
  const { args, types } = isCall(first) ? { args: call.arguments, types: [[]] } : formOf(flow, call)
  if (!isCall(first) && args === call.arguments) return stop(flow, 'unseen')
  return types.flatMap((type) => {
    const [step, ...path] = move(flow.path, [...type, '(?)']) ?? []
    if (step === undefined) return HARMLESS
    if (step === RETURNED) return onTo(flow, call, path)
    if (step !== THIS)
      return fromArgument({ ...flow, node: call, path }, args, Number(step.slice(1, -1)))
    return 'object' in call.callee ? backTo(flow, call.callee.object, path) : stop(flow, 'source')
  })
}

/** `commit('cart/add', item)` is a call of `commit['cart/add']`. With `root` the type is absolute. */
function formOf({ file }: Flow, { arguments: all, callee }: Call): { types: Path[]; args: Node[] } {
  const [type, ...args] = all
  if (
    !type ||
    type.type === 'ObjectExpression' ||
    !/^(commit|dispatch)$/.test(lastName(callee) ?? '')
  )
    return { types: [[]], args: all }
  const key = keyOf(file, type, true)
  return { types: args.length > 1 ? [[key], [`/${key}`]] : [[key]], args }
}

export function asReceiver(flow: Flow, method: string, call: Call): Next {
  if (flow.path.length === 0) return judge(flow, `.${method}`, call)
  const [plugin] = call.arguments
  if (flow.path[0] !== PINIA)
    return through({ ...flow, node: call }, linksOf(flow.file, call, `.${method}`), 'self')
  if (method !== 'use' || !plugin) return stop(flow, 'unseen')
  return [
    ...onTo(flow, call, flow.path),
    ...backTo(flow, plugin, [PLUGIN, 'store', ...flow.path.slice(1)]),
  ]
}

export function asArgument(flow: Flow, call: Call): Next {
  const { file, path } = flow
  const position = call.arguments.findIndex((node) => node === withWrappers(flow.node))
  const { bodies, name, row } = calleeOf(file, call.callee)
  const isInstalled = path[0] === PINIA || (name === '.use' && isVuex(path[0]))
  if ((isLogging(call.callee) || isInstalled) && bodies.length === 0) return HARMLESS
  if (call.arguments.slice(0, position).some(({ type }) => type === 'SpreadElement'))
    return stop(flow, 'unseen')
  if (bodies.length > 0 && isFixed(file, call.callee))
    return enter(flow, call, bodies, [argument(position), ...path])
  if (isListed(flow, name)) return judge(flow, name, call)
  const links = linksOf(file, call, name)
  if (mayBeService(flow, call)) return stop(flow, 'unseen')
  if (links.length > 0) return through({ ...flow, node: call }, links, `${position}`)
  if (row?.derives && isResult(flow)) return stop(flow, 'identity')
  if (row && !isFunction(call.callee) && !/^\.(commit|dispatch|)$/.test(name))
    return stop(flow, 'unseen')
  const { args, types } = formOf(flow, call)
  const at = position - (call.arguments.length - args.length)
  if (at < 0) return stop(flow, 'unseen')
  return types.flatMap((type) =>
    backTo({ ...flow, handed: flow }, call.callee, [...type, argument(at), ...path]),
  )
}

export function fromCall(flow: Flow, call: Call): Next {
  const { file, path } = flow
  const { bodies, name, row } = calleeOf(file, call.callee)
  const given = path[0] === THIS ? call.arguments.flatMap((node) => backTo(flow, node, path)) : []
  if (bodies.length > 0 && call.type === 'CallExpression' && isFixed(file, call.callee))
    return [...given, ...enter(flow, call, bodies, [RETURNED, ...path])]
  // `debounce(function () { this.save() })`
  if (path[0] === THIS)
    return bodies.length > 0 ? [...given, ...backTo(flow, call.callee, [RETURNED, ...path])] : given
  const plain = without(AWAITED, path)
  if (row?.returns === deepCopy) return [...stop(flow, 'missing'), ...made(flow, plain)]
  // A client's `get` or `find` is not that of a `Map` or an array.
  const isReply = path[0] === AWAITED && !/^\.(then|catch|finally)$|^[^.]/.test(name)
  if (!isReply && mayBeService(flow, call)) return stop(flow, 'source')
  if (!isReply && plain.length === 0 && makesArray(name, row))
    return [...(name === 'Set' ? stop(flow, 'missing') : []), ...made(flow, plain)]
  const links = isReply ? [] : linksOf(file, call, name)
  if (links.length > 0) return through(flow, links, 'result')
  if (row && !name.startsWith('.')) return stop(flow, 'source')
  const reply = path[0] === AWAITED ? [...stop(flow, 'missing'), ...made(flow)] : HARMLESS
  return [
    ...reply,
    ...formOf(flow, call).types.flatMap((type) =>
      backTo(flow, call.callee, [...type, RETURNED, ...path]),
    ),
  ]
}

/** What a component is given may have a `filter` or a `push` of its own, if its type does not show. */
const mayBeService = ({ file }: Flow, { arguments: args, callee }: Call): boolean =>
  'object' in callee &&
  !args.some(isFunction) &&
  lastName(callee) !== 'slice' &&
  file
    .valueAt(callee.object)
    .some((atom) => isState(atom) && /^(injected|prop)$/.test(atom.owner.kind) && !atom.type)

function enter(flow: Flow, call: Call, bodies: readonly Body[], path: Path): Next {
  const isDeep = callsAround(flow).length >= MAX_FRAMES
  if (isDeep && flow.role === 'result') return stop(flow, 'bound')
  const outer = isDeep ? undefined : flow.frame
  return bodies.flatMap(({ file, node }) => {
    const frame =
      path[0] === RETURNED && isLent({ file, node })
        ? undefined
        : { file: flow.file, node: call, callee: node, outer }
    return backTo({ ...flow, file, frame }, node, path)
  })
}

/** `memoize` or `createGlobalState` gives one result to all callers. */
function isLent({ file, node }: Body): boolean {
  const name = nameOf(node)
  return callGiven(node) !== undefined || (name !== undefined && file.all.isHandedOn(name))
}
