// Into a variable or a pattern and on to its uses, and back from a use to all that is assigned.
import type { TSESTree } from '@typescript-eslint/utils'
import { remember } from '../../syntax/collections.ts'
import { declarationsOf } from '../../syntax/declarations.ts'
import { exportsOf } from '../../syntax/exports.ts'
import {
  type Node,
  contains,
  endOf,
  isFunction,
  lastName,
  parametersOf,
  startOf,
  unwrap,
  withWrappers,
} from '../../syntax/nodes.ts'
import { isWritten, parentOf } from '../../syntax/parents.ts'
import { ancestorsOf } from '../../syntax/walk.ts'
import { fromInstance } from './components.ts'
import { ownerOf, repeats } from './effects.ts'
import {
  type Flow,
  HARMLESS,
  type Next,
  type Place,
  backTo,
  bindTo,
  frameAround,
  handedOn,
  isArray,
  isResult,
  isSnapshot,
  onTo,
  stop,
} from './flow.ts'
import { reading } from './harmless.ts'
import { keyOf } from './lookups.ts'
import { fromGlobal, fromImport, toGlobalUses } from './modules.ts'
import { ANY, LIVE, REF, argument, isCall, move, without } from './path.ts'
import { fromMember } from './sources.ts'
import { isTag } from './tags.ts'
import { mayGoStale, timing } from './timing.ts'
import { read } from './uses.ts'

export function bind(flow: Flow): Next {
  const { file, path } = flow
  const node = unwrap(flow.node)
  const isInTemplate = isWritten(node) && file.references.partAround(node)?.kind === 'binding'
  if (node.type === 'MemberExpression' || isInTemplate) {
    if (isSnapshot(flow)) return stop(flow, 'kept')
    if (path.some(isCall)) return stop(flow, 'unseen')
    // The object that gets it is made somewhere, and leads to it from there.
    const isVariable = node.type === 'Identifier' && file.references.homeOf(node)
    const stored = backTo({ ...flow, handed: flow }, node, isVariable ? ['value', ...path] : path)
    return isVariable ? [...stored, ...toUses(flow, node)] : stored
  }
  switch (node.type) {
    case 'Identifier':
      return toUses(flow, node)
    case 'AssignmentPattern':
      return bindTo(flow, node.left, path)
    case 'ArrayPattern':
    case 'ObjectPattern':
      if (path.length === 0) return [...timing(flow), ...reading(flow)]
      if (node.type === 'ArrayPattern' && path[0] !== ANY) return stop(flow, 'unseen')
      return (node.type === 'ArrayPattern' ? node.elements : node.properties).flatMap((part) => {
        if (part?.type === 'RestElement')
          return bindTo(flow, part.argument, move(path, ['?'], ['?']) ?? path)
        if (part?.type !== 'Property') return part ? read(flow, ANY, part, bindTo) : HARMLESS
        return read(flow, keyOf(file, part.key, part.computed), part.value, bindTo)
      })
    default:
      return stop(flow, 'unseen')
  }
}

const firstTargets = new WeakMap<object, Node>()

function toUses(flow: Flow, variable: TSESTree.Identifier): Next {
  const { references, source } = flow.file
  const { path } = flow
  const home = references.homeOf(variable)
  if (!home || isTag(flow.file, variable.name)) return stop(flow, 'unseen')
  // All that is assigned to one variable goes on from one place.
  const first = remember(firstTargets, references.mentionsOf(variable), () => variable)
  if (variable !== first && !isSnapshot(flow)) return bindTo(flow, first, path)
  const all = references.usesOf(variable)
  const declared = 'type' in home ? declarationsOf(home).get(variable.name)?.node : undefined
  if (isSnapshot(flow) && mayGoStale(flow, declared, all)) return stop(flow, 'kept')

  const frame = 'type' in home ? frameAround({ ...flow, node: home }) : undefined
  const shared = { ...handedOn(flow), frame }
  const isBare = path.length === 0 && !isResult(flow)
  const uses = isBare && flow.role === 'new' && declared ? afterHandOver(declared, all) : all
  const isSorted = sortedUses(isBare ? all : [])
  const exported = [...(home === source.program ? exportsOf(home).named : [])].flatMap(
    ([name, found]) =>
      found.kind === 'variable' && found.name === variable.name
        ? onTo(shared, source.program, [name, ...path])
        : HARMLESS,
  )
  const used = uses.flatMap((use) => {
    if (isSorted(use))
      return isArray(flow) ? onTo({ ...shared, role: 'result' }, use, path) : HARMLESS
    const isUnwrapped = home === source.program && references.partAround(use)
    return onTo(shared, use, isUnwrapped ? without(LIVE, without(REF, path)) : path)
  })
  // The variables of a classic script are global.
  const isGlobal =
    home === source.program &&
    !source.path.endsWith('.vue') &&
    !home.body.some(({ type }) => /^(Im|Ex)port/.test(type))
  return [...used, ...exported, ...(isGlobal ? toGlobalUses(shared, variable.name) : [])]
}

/** Until a new array is handed on, no derivation can have sorted it. */
function afterHandOver(declared: Node, uses: Node[]): Node[] {
  const owner = ownerOf(declared)
  if (!owner || uses.some((use) => ownerOf(use) !== owner)) return uses
  const isHandOver = (use: Node): boolean =>
    !isWritten(use) &&
    (parentOf(use)?.type !== 'MemberExpression' || (isReordered(use) && !isStatement(use)))
  const loopAround = (use: Node): Node =>
    ancestorsOf(use, use).find((node) => repeats(node) && !contains(node, declared)) ?? use
  const first = Math.min(...uses.filter(isHandOver).map(loopAround).map(startOf))
  return uses.filter((use) => startOf(use) >= first)
}

const isReordered = (array: Node): boolean =>
  /^(sort|reverse)$/.test(lastName(parentOf(array) ?? array) ?? '')
const isStatement = ({ parent }: Node): boolean =>
  parent?.parent?.parent?.type === 'ExpressionStatement'

/** Whether `rows.sort()` has run, as a statement, on every path to a use of `rows`. */
function sortedUses(uses: readonly Node[]): (use: Node) => boolean {
  const calls = uses.filter((use) => isReordered(use) && isStatement(use)).map(startOf)
  const isReplaced = uses.some((use) => isWritten(use) && calls.some((call) => call < startOf(use)))
  const sorts = (statement: Node | null): boolean => {
    if (statement?.type === 'BlockStatement') return statement.body.some(sorts)
    if (statement?.type === 'IfStatement')
      return sorts(statement.consequent) && sorts(statement.alternate)
    return statement?.type === 'ExpressionStatement' && calls.includes(startOf(statement))
  }
  return (use) =>
    calls.length > 0 &&
    !isReplaced &&
    ancestorsOf(use, use).some(
      (block) =>
        block.type === 'BlockStatement' &&
        block.body.some(
          (before) =>
            endOf(before) <= startOf(use) && ownerOf(before) === ownerOf(use) && sorts(before),
        ),
    )
}

export function fromVariable(flow: Flow, variable: TSESTree.Identifier): Next {
  const { references } = flow.file
  const home = references.homeOf(variable)
  if (!home && !references.partAround(variable)) return fromGlobal(flow, variable.name)
  if (!home) return fromMember(flow, variable.name, (path) => fromInstance({ ...flow, path }))
  // Vue assigns to an empty ref that a tag names.
  const value = references.soleValueOf(variable)
  const isEmpty =
    !value ||
    !('arguments' in value) ||
    value.arguments.every(({ type }) => /^(Literal|Identifier)$/.test(type))
  if (isEmpty && flow.path[0] === 'value' && flow.file.all.templateRefs().has(variable.name))
    return stop(flow, 'source')
  const declared = 'type' in home ? declarationsOf(home).get(variable.name) : undefined
  if (declared?.kind === 'import') return fromImport(flow, declared.from, declared.name)
  const outer = {
    ...flow,
    frame: 'type' in home ? frameAround({ ...flow, node: home }) : undefined,
  }
  if (declared?.kind === 'function') return backTo(outer, declared.node, flow.path)
  if (declared?.kind === 'class' || declared?.kind === 'opaque')
    return backTo(outer, declared.node, flow.path)
  const mentions = references.mentionsOf(variable)
  if (mentions[0] && mentions[0] !== variable) return backTo(outer, mentions[0], flow.path)
  return mentions.flatMap((mention) => givenTo(outer, mention) ?? HARMLESS)
}

/** What a variable, a member or a pattern is given at this place, if it is given anything. */
export function givenTo(flow: Flow, target: Node): Next | undefined {
  const { file, frame, path } = flow
  const node = withWrappers(target)
  const { parent } = node
  const part = file.references.partOf(node)
  if (part?.kind === 'block' && part.patterns.includes(node)) {
    if (!part.collection) return stop({ file, node }, 'source')
    return part.patterns[0] === node ? fromElement(flow, part.collection) : HARMLESS
  }
  const outer = (pattern: Node, ...steps: string[]): Next | undefined =>
    givenTo({ ...flow, path: [...steps, ...path] }, pattern)
  if (parent && isFunction(parent) && parent.body !== node) {
    const position = parametersOf(parent).indexOf(node)
    if (node.type === 'RestElement') return stop({ file, node }, 'source')
    if (frame?.callee !== parent || !('arguments' in frame.node))
      return onTo(flow, parent, [argument(position), ...path])
    return fromArgument({ ...flow, ...frame, frame: frame.outer }, frame.node.arguments, position)
  }
  switch (parent?.type) {
    case 'VariableDeclarator': {
      const loop = parent.parent.parent
      if (parent.id !== node) return undefined
      if (loop.type === 'ForOfStatement' && loop.left === parent.parent)
        return fromElement(flow, loop.right)
      return parent.init ? backTo(flow, parent.init, path) : stop({ file, node }, 'missing')
    }
    case 'AssignmentExpression':
      return parent.left === node ? backTo(flow, parent.right, path) : undefined
    case 'AssignmentPattern':
      return parent.left === node
        ? [...backTo(flow, parent.right, path), ...(outer(parent) ?? [])]
        : undefined
    case 'Property':
      if (!isWritten(node)) return undefined
      return fromMember(
        flow,
        keyOf(file, parent.key, parent.computed),
        (below) => givenTo({ ...flow, path: below }, parent.parent) ?? HARMLESS,
      )
    case 'ArrayPattern':
      return fromMember(flow, ANY, () => outer(parent, ANY) ?? HARMLESS)
    case 'RestElement':
      return outer(isFunction(parent.parent) ? parent : parent.parent)
    default:
      return isWritten(node) && parent?.type !== 'UnaryExpression'
        ? stop({ file, node }, 'source')
        : undefined
  }
}

const fromElement = (flow: Flow, list: Node): Next =>
  fromMember(flow, ANY, (path) => backTo(flow, list, path))

export function fromArgument(flow: Flow, args: readonly Node[], position: number): Next {
  if (args.slice(0, position + 1).some(({ type }) => type === 'SpreadElement'))
    return stop(flow, 'source')
  const given = args[position]
  return given ? backTo(flow, given, flow.path) : stop(flow, 'missing')
}

/** Whether a function stands in an object whose variable nothing uses or exports. */
export function isUnreachable({ file, node }: Place): boolean {
  const [, , declarator, ...inner] = ancestorsOf(node, node)
  return (
    declarator?.type === 'VariableDeclarator' &&
    inner.length > 0 &&
    !file.source.path.endsWith('.vue') &&
    file.references.named(lastName(declarator.id) ?? '').length === 1 &&
    inner.every(({ type }) => /^(ObjectExpression|Property)$/.test(type)) &&
    isDeadEnd(bind({ file, node: declarator.id, way: 'binding', path: [ANY], role: 'raw' })) &&
    file.all.flowsLeft >= 0
  )
}

const isDeadEnd = (all: Next): boolean =>
  all.every((next) => typeof next === 'function' && isDeadEnd(next()))
