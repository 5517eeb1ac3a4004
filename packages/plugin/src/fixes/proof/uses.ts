// What the code around an expression does with its value.
import type { TSESTree } from '@typescript-eslint/utils'
import { isResultUsed } from '../../builtins/chaining.ts'
import { isClosure } from '../../domain/values.ts'
import {
  type Node,
  isFunction,
  lastName,
  spell,
  startOf,
  unwrap,
  withWrappers,
} from '../../syntax/nodes.ts'
import { enclosingFunction, isWritten, parentOf, propertyOf } from '../../syntax/parents.ts'
import { asArgument, asCallee, asReceiver } from './calls.ts'
import { inComponent, inTemplate, isComponent } from './components.ts'
import {
  type Flow,
  HARMLESS,
  type Next,
  backTo,
  bindTo,
  handedOn,
  isArray,
  isResult,
  isSnapshot,
  onTo,
  stop,
} from './flow.ts'
import { judge, reading } from './harmless.ts'
import { calleeOf, keyOf } from './lookups.ts'
import { membersFor, methodsAmong } from './methods.ts'
import { toImporters } from './modules.ts'
import {
  ANY,
  AWAITED,
  LIVE,
  MAPPED,
  PINIA,
  type Path,
  REF,
  RETURNED,
  SAME_DATA,
  THIS,
  isCall,
  isVuex,
  leaks,
  move,
  promised,
  without,
} from './path.ts'
import { holdsDerivations, timing } from './timing.ts'
import { isTuple } from './tuples.ts'
import { givenTo } from './variables.ts'

export function usesOf(flow: Flow): Next {
  const { file, path } = flow
  if (isTuple(flow)) return stop(flow, 'tuple')
  if (flow.node.type === 'Program') return toImporters(flow)
  if (isComponent(flow)) return inComponent(flow, '0', flow.node) ?? stop(flow, 'unseen')
  const own = flow.node.type === 'ObjectExpression' ? toMethods(flow, flow.node) : HARMLESS
  const named = isFunction(flow.node) && flow.node.id ? bindTo(flow, flow.node.id, path) : HARMLESS
  const node = withWrappers(flow.node)
  const part = file.references.partOf(node)
  return [
    ...timing(flow),
    ...own,
    ...named,
    ...(part ? inTemplate(flow, part) : inScript(flow, node)),
  ]
}

function inScript(flow: Flow, node: Node): Next {
  const { file, path } = flow
  const { parent } = node
  if (isWritten(node)) return overwritten(flow, node)
  switch (parent?.type) {
    case 'ExportDefaultDeclaration':
      return onTo(flow, file.source.program, ['default', ...path])
    case 'ExpressionStatement': {
      const handler = node.type !== 'AssignmentExpression' && file.references.partOf(parent)
      return handler ? inTemplate(flow, handler) : HARMLESS
    }
    case 'ExportSpecifier':
    case 'IfStatement':
    case 'WhileStatement':
    case 'ForInStatement':
      return parent.type === 'ForInStatement' && path.length === 0 ? reading(flow) : HARMLESS
    case 'UnaryExpression':
      return /^(!|typeof|void)$/.test(parent.operator) ? HARMLESS : reading(flow)
    case 'BinaryExpression':
      if (isTest(parent)) return HARMLESS
      return parent.operator === '+'
        ? reading(flow)
        : stop(flow, /=/.test(parent.operator) ? 'identity' : 'unseen')
    case 'TemplateLiteral':
      return parent.parent.type === 'TaggedTemplateExpression'
        ? stop(flow, 'unseen')
        : reading(flow)
    case 'ConditionalExpression':
      return parent.test === node ? HARMLESS : onTo(handedOn(flow), parent, path)
    case 'LogicalExpression':
      return parent.operator === '&&' && parent.left === node
        ? HARMLESS
        : onTo(handedOn(flow), parent, path)
    case 'SequenceExpression':
      return onTo(flow, parent, path)
    case 'AwaitExpression':
      return isSnapshot(flow) ? stop(flow, 'kept') : onTo(flow, parent, without(AWAITED, path))
    case 'ArrayExpression':
      return onTo(flow, parent, [ANY, ...path])
    case 'Property':
      return parent.value === node ? asMember(flow, parent) : reading(flow)
    case 'SpreadElement':
      return spread(flow, parent.parent)
    case 'MemberExpression':
      return parent.object === node ? asObject(flow, parent) : reading(flow)
    case 'ArrowFunctionExpression':
    case 'ReturnStatement':
      return returned(flow, node)
    case 'VariableDeclarator':
      return bindTo(flow, parent.id, path)
    case 'AssignmentPattern':
      return bindTo(flow, parent.left, path)
    case 'AssignmentExpression': {
      if (!/^(\?\?|\|\||&&)?=$/.test(parent.operator)) return reading(flow)
      const shared = isResultUsed(parent) ? handedOn(flow) : flow
      return [...bindTo(shared, parent.left, path), ...onTo(shared, parent, path)]
    }
    case 'ForOfStatement': {
      const { left } = parent
      const element = left.type === 'VariableDeclaration' ? left.declarations[0].id : left
      return path.length === 0 ? judge(flow, 'for…of', parent) : read(flow, ANY, element, bindTo)
    }
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === node ? asCallee(flow, parent) : asArgument(flow, parent)
    default:
      return node.type === 'FunctionDeclaration' ? HARMLESS : stop(flow, 'unseen')
  }
}

function isTest({ left, operator, right }: TSESTree.BinaryExpression): boolean {
  const isNothing = (side: Node): boolean =>
    spell(side) === 'undefined' || (side.type === 'Literal' && side.raw === 'null')
  return (
    /^in(stanceof)?$/.test(operator) || (/^[!=]=/.test(operator) && [left, right].some(isNothing))
  )
}

/** Whatever is stored in the array's place is that array from then on. */
function overwritten(flow: Flow, node: Node): Next {
  const { file, path } = flow
  const { parent } = node
  const isKept = parent?.type === 'AssignmentExpression' && parent.operator !== '='
  const goesOn = isKept ? onTo(flow, parent, path) : HARMLESS
  if (flow.node.type === 'Identifier' && !file.references.partAround(node)) return goesOn
  if (isResult(flow)) return path.length === 0 ? stop(flow, 'edit') : goesOn
  // A copy may be stored in an object that has other names.
  if (!isArray(flow)) return [...goesOn, ...((path.length > 0 && givenTo(flow, node)) || [])]
  if (node.type === 'MemberExpression' && node.computed && file.isVue2())
    return stop(flow, 'untracked')
  return [...goesOn, ...(givenTo({ ...flow, role: 'raw' }, node) ?? stop(flow, 'missing'))]
}

function returned(flow: Flow, node: Node): Next {
  const from = enclosingFunction(node)
  if (!from || from.generator) return stop(flow, 'unseen')
  const path = from.async ? promised(flow.path) : flow.path
  const { frame } = flow
  if (frame?.callee !== from) return onTo(flow, from, [RETURNED, ...path])
  return onTo({ ...flow, file: frame.file, frame: frame.outer }, frame.node, path)
}

function asMember(flow: Flow, property: TSESTree.Property): Next {
  const key = keyOf(flow.file, property.key, property.computed)
  const isMixedIn = key === 'extends' || (key === 'mixins' && flow.path[0] === ANY)
  if (isMixedIn) return onTo(flow, property.parent, flow.path.slice(key === 'mixins' ? 1 : 0))
  const isAccessor = property.kind === 'get' && flow.path[0] === RETURNED
  if (property.kind === 'set') return stop(flow, 'unseen')
  return onTo(
    flow,
    property.parent,
    isAccessor ? [key, LIVE, ...flow.path.slice(1)] : [key, ...flow.path],
  )
}

/** The methods of an object get it as `this`. Those of a store or a component get that instead. */
function toMethods(flow: Flow, object: TSESTree.ObjectExpression): Next {
  if (holdsDerivations(object, flow.file.source)) return HARMLESS
  const path = [THIS, ...flow.path]
  return methodsAmong(flow.file, membersFor({ ...flow, path }, object)).flatMap((method) =>
    backTo({ ...flow, ...method }, method.node, path),
  )
}

function spread(flow: Flow, into: Node): Next {
  const isObject = into.type === 'ObjectExpression'
  if (flow.path.length === 0) return isObject ? reading(flow) : judge(flow, '...', into)
  const replacement = isObject ? propertyOf(into, flow.path[0] ?? '') : undefined
  if (replacement && startOf(replacement) > startOf(flow.node)) return HARMLESS
  const path = move(flow.path, ['?'], [isObject ? '?' : ANY])
  return path && (isObject || into.type === 'ArrayExpression')
    ? onTo(flow, into, path)
    : stop(flow, 'unseen')
}

function asObject(flow: Flow, access: TSESTree.MemberExpression): Next {
  const key = keyOf(flow.file, access.property, access.computed)
  const call = parentOf(access)
  const [step] = flow.path
  const isMethod = call?.type === 'CallExpression' && unwrap(call.callee) === access
  if (
    isMethod &&
    (step === undefined || [ANY, AWAITED, MAPPED, PINIA].includes(step) || key === '$patch')
  )
    return asReceiver(flow, key, call)
  if (step === undefined) return judge(flow, key === ANY ? '[]' : key, access)
  if (step === ANY && key === 'length') return HARMLESS
  return [...read(flow, key, access, onTo), ...(isMethod ? asThis(flow, key, access) : [])]
}

/** A method gets the object above the array, wherever it is written. Rows link those of a store or a component. */
function asThis(flow: Flow, key: string, method: TSESTree.MemberExpression): Next {
  const isLinked =
    lastName(method.object) === 'getters' ||
    flow.file.valueAt(method).some((atom) => isClosure(atom) && atom.role) ||
    flow.file.valueAt(method.object).every(({ kind }) => kind === 'native')
  if (isLinked || key.startsWith('$') || isVuex(key) || flow.path.some(isCall)) return HARMLESS
  const { bodies } = calleeOf(flow.file, method)
  if (bodies.length === 0) return stop(flow, 'unseen')
  return bodies
    .filter(({ node }) => node.type !== 'ArrowFunctionExpression')
    .flatMap((body) => backTo({ ...flow, ...body }, body.node, [THIS, ...flow.path]))
}

/** Reads a member of an object above the array. An unknown key may be any. */
export function read(
  flow: Flow,
  key: string,
  node: Node,
  go: (flow: Flow, node: Node, path?: Path) => Next,
): Next {
  const [step, ...rest] = flow.path
  if (step === REF && key === 'value') return go(flow, node, without(LIVE, rest))
  if (SAME_DATA.has(key)) return go(flow, node, flow.path)
  if (isCall(step) || !move(flow.path, [ANY]) || leaks(key, step)) return stop(flow, 'unseen')
  return go(flow, node, move(flow.path, [key]))
}
