// What the code around an expression does with its value. A use that is not listed stops the fix.
import type { TSESTree } from '@typescript-eslint/utils'
import { signatureNamed } from '../../builtins/methods.ts'
import { isIndex } from '../../domain/keys.ts'
import { exportedName } from '../../syntax/declarations.ts'
import { holdsGetters, isGettersFile, isMapping } from '../../syntax/guesses.ts'
import {
  type Node,
  keyName,
  lastName,
  spell,
  unwrap,
  withWrappers,
  withoutValue,
} from '../../syntax/nodes.ts'
import { callGiven, enclosingFunction, isWritten, nameOf, parentOf } from '../../syntax/parents.ts'
import { inTemplate } from './bindings.ts'
import { asArgument, asReceiver } from './calls.ts'
import {
  type Access,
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
import { isFoundIn, isOrderFree } from './order.ts'
import type { Search } from './search.ts'

/** The options whose members the framework hands out by name, and whether it calls them first. */
const SECTIONS = new Map<unknown, boolean>([
  ['getters', true],
  ['computed', true],
  ['actions', false],
  ['methods', false],
])
/** The options whose result's members it hands out so. */
const MAKERS = new Set<unknown>(['state', 'data', 'setup'])

export function usesOf(flow: Flow, search: Search): Next {
  const node = withWrappers(flow.node)
  const part = flow.file.references.partOf(node)
  if (part) return inTemplate(flow, part, search)
  if (node.type === 'FunctionDeclaration' && node.id) return bind(flow, node.id, search)
  const { parent } = node
  const onTo = (outer: Node, ...steps: Access[]): Next => [
    { ...flow, node: outer, path: [...steps, ...flow.path] },
  ]

  switch (parent?.type) {
    case 'ExpressionStatement':
    case 'IfStatement':
    case 'WhileStatement':
      return HARMLESS
    case 'UnaryExpression':
      return /^(!|typeof|void|delete)$/.test(parent.operator) ? HARMLESS : stop(flow, 'position')
    case 'BinaryExpression':
      if (parent.operator === '+') return copied({ ...flow, path: [] }, parent)
      return isTest(parent) ? HARMLESS : stop(flow, 'identity')
    case 'ConditionalExpression':
      return parent.test === node ? HARMLESS : onTo(parent)
    case 'LogicalExpression':
      return parent.operator === '&&' && parent.left === node ? HARMLESS : onTo(parent)
    case 'AwaitExpression':
    case 'SequenceExpression':
      return onTo(parent)
    case 'TemplateLiteral':
      return copied({ ...flow, path: [] }, parent)
    case 'JSXExpressionContainer':
      return parent.parent.type === 'JSXAttribute' ? stop(flow, 'unseen') : shown(flow)
    case 'ArrayExpression':
      return onTo(parent, ELEMENT)
    case 'Property':
      return parent.value === node ? asMember(flow, parent, search) : stop(flow, 'position')
    case 'MethodDefinition':
    case 'PropertyDefinition': {
      const isAccessor = 'kind' in parent && parent.kind === 'get'
      const path = isAccessor ? withoutCall(flow.path) : flow.path
      return search.members(keyName(parent.key, parent.computed), { ...flow, path })
    }
    case 'ArrowFunctionExpression':
      return onTo(parent, RETURNED)
    case 'ReturnStatement':
      return onTo(enclosingFunction(parent) ?? parent, RETURNED)
    case 'VariableDeclarator':
      return bind(flow, parent.id, search)
    case 'AssignmentPattern':
      return bind(flow, parent.left, search)
    case 'AssignmentExpression':
      return parent.left === node
        ? replaced(flow, parent, search)
        : [...assigned(flow, unwrap(parent.left), search), ...onTo(parent)]
    case 'MemberExpression':
      return parent.object === node ? member(flow, parent, search) : stop(flow, 'position')
    case 'SpreadElement':
      return spread(flow, parent, search)
    case 'ForOfStatement': {
      const { body, left } = parent
      if (flow.path.length === 0)
        return flow.role === 'result' || isOrderFree(body) ? HARMLESS : stop(flow, 'position')
      const element = left.type === 'VariableDeclaration' ? left.declarations[0].id : left
      return bind({ ...flow, path: flow.path.slice(1) }, element, search)
    }
    case 'CallExpression':
    case 'NewExpression':
      if (parent.callee !== node) return asArgument(flow, parent, search)
      return flow.path[0] === RETURNED
        ? [{ ...flow, node: parent, path: flow.path.slice(1) }]
        : HARMLESS
    case 'ExportSpecifier':
      return search.importers(exportedName(parent.exported), flow)
    default:
      return stop(flow, 'unseen')
  }
}

/** Follows a value into the variables of a pattern. */
export function bind(from: Flow, pattern: Node, search: Search): Next {
  const flow = { ...from, node: pattern }
  const { file, path, role } = flow
  switch (pattern.type) {
    case 'Identifier': {
      const uses = file.references.usesOf(pattern).map((node) => ({ ...flow, node }))
      const declaration = pattern.parent.type === 'VariableDeclarator' ? pattern.parent : pattern
      const exported = parentOf(parentOf(declaration) ?? declaration)?.type
      if (exported === 'ExportDefaultDeclaration') return stop(flow, 'unseen')
      if (exported !== 'ExportNamedDeclaration' || !isDeclaredName(pattern)) return uses
      const asGetter = isGettersFile(file.source)
        ? search.members(pattern.name, { ...flow, path: withoutCall(path) })
        : HARMLESS
      return [...uses, ...search.importers(pattern.name, flow), ...asGetter]
    }
    case 'AssignmentPattern':
      return bind(flow, pattern.left, search)
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => {
        if (property.type === 'RestElement') return bind(flow, property.argument, search)
        const key = keyName(property.key, property.computed)
        if (path.length === 0) return key === 'length' ? HARMLESS : stop(flow, 'position')
        return leadsOn(key, path)
          ? bind({ ...flow, path: path.slice(1) }, property.value, search)
          : HARMLESS
      })
    case 'ArrayPattern':
      if (path.length === 0) return role === 'result' ? HARMLESS : stop(flow, 'position')
      return pattern.elements.flatMap((element) =>
        element ? bind({ ...flow, path: path.slice(1) }, element, search) : HARMLESS,
      )
    default:
      return stop(flow, 'unseen')
  }
}

/** A parameter of an exported function is not exported. */
function isDeclaredName(identifier: TSESTree.Identifier): boolean {
  return 'id' in identifier.parent && identifier.parent.id === identifier
}

function leadsOn(key: string | undefined, [step]: Flow['path']): boolean {
  return key === undefined || key === step || step === ELEMENT
}

function isTest({ left, operator, right }: TSESTree.BinaryExpression): boolean {
  const isNothing = (side: Node): boolean => side.type === 'Literal' || spell(side) === 'undefined'
  return operator === 'instanceof' || (/^[!=]=/.test(operator) && [left, right].some(isNothing))
}

function member(flow: Flow, access: TSESTree.MemberExpression, search: Search): Next {
  const { file, path, role } = flow
  const key = lastName(access)
  const parent = parentOf(access)
  if (key === 'value' && path[0] !== key) return [{ ...flow, node: access }]
  const isCall = parent?.type === 'CallExpression' && unwrap(parent.callee) === access
  if (isCall && (path.length === 0 || path[0] === ELEMENT))
    return asReceiver(flow, key, parent, search)
  if (key === 'length' && !isWritten(access)) return HARMLESS
  if (path.length > 0)
    return leadsOn(key, path) ? [{ ...flow, node: access, path: path.slice(1) }] : HARMLESS

  const isPosition = key === undefined || isIndex(key)
  if (role === 'result') return isWritten(access) || !isPosition ? stop(flow, 'edit') : HARMLESS
  if (isPosition)
    return isFoundIn(access.object, access.property, file) ? HARMLESS : stop(flow, 'position')
  const isEmptied = parent?.type === 'AssignmentExpression' && keyName(parent.right, true) === '0'
  if (key === 'length') return isEmptied ? HARMLESS : stop(flow, 'position')
  // `rows.splice.call(…)`
  return signatureNamed(key) ? stop(flow, 'unseen') : HARMLESS
}

function spread(flow: Flow, { parent }: TSESTree.SpreadElement, search: Search): Next {
  if (flow.path.length > 0)
    return parent.type === 'CallExpression' ? stop(flow, 'unseen') : [{ ...flow, node: parent }]
  if (parent.type === 'ArrayExpression' || parent.type === 'ObjectExpression')
    return copied(flow, parent)
  const isHarmless = flow.role === 'result' || search.ignoresOrder(flow.file, parent.callee)
  return isHarmless ? HARMLESS : stop(flow, 'position')
}

function asMember(flow: Flow, property: TSESTree.Property, search: Search): Next {
  const { file, path } = flow
  const object = property.parent
  const key = keyName(property.key, property.computed)
  // `({ rows } = other)` replaces the variable.
  if (object.type === 'ObjectPattern') return HARMLESS
  const [step, name, ...below] = path
  if (step === RETURNED && MAKERS.has(key) && typeof name === 'string')
    return search.members(name, { ...flow, path: below })
  // A computed with a setter stands where its function would.
  if (key === 'get' && step === RETURNED) return [{ ...flow, node: object }]

  const isCalled =
    SECTIONS.get(nameOf(object)) ??
    (holdsGetters(object, file.source) || isMapping(callGiven(object)) || undefined)
  if (isCalled !== undefined)
    return search.members(key, { ...flow, path: isCalled ? withoutCall(path) : path })
  const value = property.kind === 'get' ? withoutCall(path) : path
  return [{ ...flow, node: object, path: [key ?? ELEMENT, ...value] }]
}

/** The flow stands on the right of an assignment. */
function assigned(flow: Flow, target: Node, search: Search): Next {
  if (target.type === 'Identifier' && !flow.file.references.partAround(target))
    return bind(flow, target, search)
  if (flow.role === 'result') return stop(flow, 'kept')
  const place = withoutValue(target)
  if (search.isArrayName(lastName(place)) && flow.path.length === 0) return HARMLESS
  return place.type === 'MemberExpression'
    ? search.members(lastName(place), flow)
    : bind(flow, place, search)
}

/** The flow stands on the left. After `shown = all`, whoever uses `all` uses this array too. */
function replaced(
  flow: Flow,
  { left, right }: TSESTree.AssignmentExpression,
  search: Search,
): Next {
  if (left.type === 'Identifier' && !flow.file.references.partAround(left)) return HARMLESS
  if (flow.role === 'result') return stop(flow, 'edit')
  return flow.role === 'array' && search.isOtherState(flow.file, right)
    ? stop(flow, 'alias')
    : HARMLESS
}
