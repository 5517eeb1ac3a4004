// Where the value of an expression comes from. Each array has to be new somewhere.
import type { TSESTree } from '@typescript-eslint/utils'
import { isState } from '../../domain/values.ts'
import {
  type FunctionNode,
  type Node,
  contains,
  isFunction,
  lastName,
  parametersOf,
  spell,
  unwrap,
} from '../../syntax/nodes.ts'
import { enclosingFunction, propertyOf } from '../../syntax/parents.ts'
import { resultsOf, someNode } from '../../syntax/walk.ts'
import { fromCall } from './calls.ts'
import { fromInstance } from './components.ts'
import { type Flow, HARMLESS, type Next, backTo, bindTo, isArray, onTo, stop } from './flow.ts'
import { keyOf } from './lookups.ts'
import { membersFor, thisIn } from './methods.ts'
import { fromExports } from './modules.ts'
import {
  ANY,
  AWAITED,
  PLUGIN,
  type Path,
  RETURNED,
  SAME_DATA,
  THIS,
  WATCHER,
  isCall,
  isGiven,
  move,
  promised,
  without,
} from './path.ts'
import { fromVuex } from './stores.ts'
import { fromVariable } from './variables.ts'

const OWN_RESPONSE = /\.response\s*=[^=]|(?:throw|reject\()[^;]{0,200}[{,]\s*response\s*[:,}]/

export function sourcesOf(flow: Flow): Next {
  const { file, path } = flow
  const node = unwrap(flow.node)
  const from = (...nodes: Node[]): Next => nodes.flatMap((inner) => backTo(flow, inner, path))
  // What is awaited need not be a promise.
  const plain = { ...flow, node, path: without(AWAITED, path) }
  const skipped =
    node.parent?.type === 'ChainExpression' || mayFindNothing(node)
      ? stop(flow, 'missing')
      : HARMLESS
  if (path[0] === WATCHER) return stop(flow, 'identity')
  if (isFunction(node)) return inFunction(plain, node)
  switch (node.type) {
    case 'Program':
      return fromExports(flow)
    case 'Identifier':
      return node.name === 'undefined' ? missing(plain) : fromVariable({ ...flow, node }, node)
    case 'ThisExpression': {
      let method = enclosingFunction(node)
      while (method?.type === 'ArrowFunctionExpression') method = enclosingFunction(method)
      if (method) return onTo(flow, method, [THIS, ...path])
      return file.references.partAround(node) ? fromInstance(flow) : stop(flow, 'source')
    }
    case 'MemberExpression':
      return [
        ...skipped,
        ...fromMember(flow, keyOf(file, node.property, node.computed), (below) =>
          backTo(flow, node.object, below),
        ),
      ]
    case 'CallExpression':
    case 'NewExpression':
      return [...skipped, ...fromCall({ ...flow, node }, node)]
    case 'AwaitExpression':
      return backTo(flow, node.argument, promised(path))
    case 'ConditionalExpression':
      return from(node.consequent, node.alternate)
    case 'LogicalExpression':
      return node.operator === '&&'
        ? [...stop(flow, 'missing'), ...from(node.right)]
        : from(node.left, node.right)
    case 'AssignmentExpression':
      return node.operator === '=' ? from(node.right) : from(node.left, node.right)
    case 'ArrayExpression':
      return inArray(plain, node)
    case 'ObjectExpression':
      return inObject(plain, node)
    // What a request throws holds its reply.
    case 'CatchClause':
      return node.param &&
        path[0] === 'response' &&
        !path.some(isCall) &&
        !file.all.says(OWN_RESPONSE)
        ? [
            ...stop(flow, 'missing'),
            ...bindTo(
              flow,
              node.param,
              path.filter((step) => step !== AWAITED),
            ),
          ]
        : stop(flow, 'source')
    case 'BinaryExpression':
    case 'Literal':
    case 'TemplateLiteral':
    case 'UnaryExpression':
      // `text.match(…)` may give `null`.
      return path.includes(RETURNED) ? stop(flow, 'missing') : missing(plain)
    default:
      return path[0] === THIS ? HARMLESS : stop(flow, 'source')
  }
}

const mayFindNothing = (node: Node): boolean =>
  'callee' in node
    ? /^(at|find|findLast|get|pop|shift)$/.test(lastName(node.callee) ?? '')
    : node.type === 'MemberExpression' && node.computed

export function fromMember(flow: Flow, key: string, fromObject: (path: Path) => Next): Next {
  if (key === '$store') return fromVuex(flow)
  const [first] = flow.path
  // A plugin may add a member to every store.
  const object = flow.node.type === 'MemberExpression' ? flow.file.valueAt(flow.node.object) : []
  const isOfStore = object.some(
    (atom) => isState(atom) && atom.owner.kind === 'pinia' && atom.type === 'store',
  )
  if (isOfStore && /^\w/.test(key) && !flow.file.machine.heap.declared(object, key))
    return stop(flow, 'source')
  // Another function may be stored there later.
  const isCallback =
    isGiven(first) &&
    (flow.node.type !== 'MemberExpression' ||
      flow.node.object.type !== 'ThisExpression' ||
      flow.file.all.hasSubclasses(flow.file))
  if (isCall(first) && first !== THIS && (isCallback || flow.file.all.isAssigned(key)))
    return stop(flow.handed ?? flow, 'unseen')
  return fromObject(SAME_DATA.has(key) ? flow.path : [key, ...flow.path])
}

/** The value is made here, so its uses are all that can reach it. */
export function made(flow: Flow, path = flow.path): Next {
  if (path.some(isCall) && path[0] !== AWAITED) return HARMLESS
  return onTo(
    { ...flow, role: isArray(flow) ? 'new' : flow.role, handed: undefined },
    flow.node,
    path,
  )
}

/** There is no array here, until one is stored. */
export const missing = (flow: Flow): Next =>
  flow.path.some(isCall) ? HARMLESS : [...stop(flow, 'missing'), ...made(flow)]

/** Goes into a member. Where a copy is stored, the place matters and not what it held before. */
export const into = (flow: Flow, node: Node, path: Path | undefined): Next =>
  (path?.length === 0 && !isArray(flow) ? onTo : backTo)(flow, node, path)

/** A package or the platform. Its reply is the caller's own, and it knows no member of ours. */
export function foreign(flow: Flow): Next {
  const { handed = flow, path } = flow
  const given = path.find(isGiven)
  if (given)
    return given === THIS || given === PLUGIN || spell(flow.node) === 'Boolean'
      ? HARMLESS
      : stop(handed, 'unseen')
  const isReply = path.join().includes([RETURNED, AWAITED].join()) && spell(flow.node) !== 'Promise'
  // A plugin of the app's own provides `$catalog`.
  const isOwn = (step: string): boolean =>
    /^\$\w+$/.test(step) &&
    flow.file.all.says(new RegExp(`provide[^]{0,200}\\b${step.slice(1)}\\b`), 'provide')
  return stop(flow, isReply && !path.some(isOwn) ? 'missing' : 'source')
}

function inFunction(flow: Flow, node: FunctionNode): Next {
  const [step = '', ...path] = flow.path
  if (step === THIS) return thisIn(node).flatMap((self) => onTo(flow, self, path))
  // `run.call(…)` is not followed. Rows ask for the options that may stand in a function's place.
  if (!isCall(step)) {
    const isOption = /^(get|set|handler|state|getters|actions|\*|)$/.test(step)
    return isOption ? HARMLESS : stop(flow, 'unseen')
  }
  if (node.generator || flow.file.references.free('arguments').some((use) => contains(node, use)))
    return stop(flow, 'unseen')
  if (step === RETURNED) {
    const results = resultsOf(node.body).flatMap((result) => into(flow, result, path))
    return alwaysReturns(node) || path.some(isCall)
      ? results
      : [...stop(flow, 'missing'), ...results]
  }
  const parameters = parametersOf(node)
  const position = step === PLUGIN ? 0 : Number(step.slice(1, -1))
  const rest = parameters.slice(0, position + 1).find((other) => other.type === 'RestElement')
  const parameter = rest?.argument ?? parameters[position]
  return parameter ? bindTo(flow, parameter, rest ? [ANY, ...path] : path) : HARMLESS
}

function alwaysReturns({ body }: FunctionNode): boolean {
  const isBare = (node: Node): boolean => node.type === 'ReturnStatement' && !node.argument
  return (
    body.type !== 'BlockStatement' ||
    (body.body.at(-1)?.type === 'ReturnStatement' && !someNode(body, isBare))
  )
}

function inArray(flow: Flow, { elements }: TSESTree.ArrayExpression): Next {
  const [step, ...rest] = flow.path
  if (step !== ANY && step !== THIS)
    return step && isCall(rest[0]) ? stop(flow, 'source') : made(flow)
  const inner = elements.flatMap((element) => {
    if (element?.type === 'SpreadElement') return backTo(flow, element.argument, flow.path)
    return element ? into(flow, element, step === THIS ? flow.path : rest) : HARMLESS
  })
  return [...missing(flow), ...inner]
}

function inObject(flow: Flow, object: TSESTree.ObjectExpression): Next {
  const { file, path } = flow
  const [step] = path
  if (step === undefined) return stop(flow, 'source')
  // An action of Vuex may be `{ root: true, handler }`.
  const handler = step !== THIS && isCall(step) ? propertyOf(object, 'handler') : undefined
  if (handler) return backTo(flow, handler, path)
  let isDeclared = false as boolean
  const inner = membersFor(flow, object).flatMap((property) => {
    if (property.type === 'SpreadElement') return backTo(flow, property.argument, path)
    const key = keyOf(file, property.key, property.computed)
    if (key === 'extends') return backTo(flow, property.value, path)
    if (key === 'mixins' && step !== THIS) return backTo(flow, property.value, [ANY, ...path])
    if (step === THIS) return key === 'components' ? HARMLESS : backTo(flow, property.value, path)
    const rest = move(path, [key])
    isDeclared ||= key === step && key !== ANY
    if (!rest || property.kind === 'init') return into(flow, property.value, rest)
    return property.kind === 'get'
      ? backTo(flow, property.value, [RETURNED, ...rest])
      : stop(flow, 'unseen')
  })
  return isDeclared ? inner : [...missing(flow), ...inner]
}
