// A copy at a declaration or an argument runs before the mutator would have. It must not throw on `null`, or
// change a value that is no array, where the code as it stands does neither.
import { type Finding, methodCallee } from '../analysis/findings.ts'
import { isResultUsed } from '../builtins/chaining.ts'
import type { Effect } from '../domain/runtime.ts'
import { pathOf } from '../domain/state.ts'
import { type Atom, isFresh, isNullish } from '../domain/values.ts'
import { isKindTest } from '../syntax/guesses.ts'
import {
  type Node,
  endOf,
  isFunction,
  lastName,
  parametersOf,
  spell,
  startOf,
  unwrap,
  withWrappers,
} from '../syntax/nodes.ts'
import { parentOf } from '../syntax/parents.ts'
import { ancestorsOf, holdsStatements, namesIn, someNode } from '../syntax/walk.ts'
import { type Copy, atDeclaration, declaratorOf } from './sites.ts'

const MAY_SKIP_CHILD = /Chain|Conditional|Logical|If|For|While|Switch|Try|AssignmentPattern/

export function earlyCopy(effect: Effect, entry: Node): Copy | undefined {
  const copy = atDeclaration(effect, entry)
  return copy && isSafeEarly(copy, entry) ? copy : undefined
}

function isSafeEarly({ effect, node: init }: Copy, entry: Node): boolean {
  const declarator = declaratorOf(effect)
  const name = declarator && lastName(declarator.id)
  if (!declarator || name === undefined) return false
  if (!isResultUsed(effect.site.node) && !isReadAfter(name, effect, entry)) return false
  if (isSortedAtOnce(effect)) return true
  if (isReplaced(name, entry)) return false
  const mayBeNullish = hasArrayFallback(init)
  return effect.target.every((atom) => isArray(atom, mayBeNullish)) && !isTested(name, entry)
}

/** If not, the call was made for the sake of some other reader, whom a copy would cheat. */
function isReadAfter(name: string, { site: { node: call } }: Effect, entry: Node): boolean {
  return someNode(entry, (node) => {
    if (node.type !== 'Identifier' || node.name !== name || startOf(node) < endOf(call))
      return false
    return lastName(parentOf(node) ?? node) !== 'length'
  })
}

/** `rows = rows.filter(…)` keeps what the copy gave, and `rows = state.others` does not. */
function isReplaced(name: string, entry: Node): boolean {
  return someNode(
    entry,
    (node) =>
      node.type === 'AssignmentExpression' &&
      node.left.type === 'Identifier' &&
      node.left.name === name &&
      !namesIn(node.right).has(name),
  )
}

function hasArrayFallback(init: Node): boolean {
  const node = unwrap(init)
  return (
    node.type === 'LogicalExpression' &&
    node.operator !== '&&' &&
    unwrap(node.right).type === 'ArrayExpression'
  )
}

/** A fresh array, or one that the store declares as an array and as nothing else. */
function isArray(atom: Atom, mayBeNullish: boolean): boolean {
  if (!('type' in atom) || (atom.type !== 'array' && atom.type !== 'typed-array')) return false
  if (atom.kind === 'fresh') return true
  const shape = mayBeNullish ? atom.shape.filter((part) => !isNullish(part)) : atom.shape
  return (
    shape.every(isFresh) && (mayBeNullish || pathOf(atom).every((step) => typeof step === 'string'))
  )
}

/** Whether the copy can only throw, on a value that is no array, where the code does so already. */
export function throwsAnyway(copy: Copy, finding: Finding): boolean {
  if (copy.at === 'receiver') return true
  if (copy.at === 'declaration') return hasArrayFallback(copy.node) || isSortedAtOnce(copy.effect)
  return sortOfParameter(copy, finding)?.optional === (copy.isOptional ?? false)
}

/** For a helper that starts with `rows?.sort()`, the copy is `rows?.slice()`. Vue 2 has none in a template. */
export function withGuard(copy: Copy, finding: Finding): Copy {
  const isOptional = finding.entry.kind !== 'template' && sortOfParameter(copy, finding)?.optional
  return copy.at === 'argument' && isOptional ? { ...copy, isOptional } : copy
}

function sortOfParameter(
  { effect, node }: Copy,
  { site, traces }: Finding,
): { optional: boolean } | undefined {
  const [call, ...deeper] = traces[0].via
  const callee = methodCallee(effect)
  if (!call || !callee || deeper.length > 0 || !('arguments' in site.node)) return undefined
  const helper = call.callee.node
  const parameter = parametersOf(helper)[site.node.arguments.findIndex((given) => given === node)]
  const isOnParameter = parameter?.type === 'Identifier' && spell(callee.object) === parameter.name
  const around = ancestorsOf(helper, effect.site.node).filter(
    ({ type }) => type !== 'ChainExpression',
  )
  return isOnParameter && alwaysRuns(around.slice(around.indexOf(helper) + 1), helper)
    ? callee
    : undefined
}

function isSortedAtOnce(effect: Effect): boolean {
  const declaration = declaratorOf(effect)?.parent
  const around = ancestorsOf(effect.site.node, effect.site.node)
  const block = declaration ? around.indexOf(declaration.parent) : -1
  return declaration !== undefined && block >= 0 && alwaysRuns(around.slice(block), declaration)
}

/** Whether what stands in these nodes always runs, once `start` has begun. */
function alwaysRuns(around: readonly Node[], start: Node): boolean {
  return around.every((node, depth) => {
    if (node.type !== 'BlockStatement') return !isFunction(node) && !MAY_SKIP_CHILD.test(node.type)
    const between = node.body.filter(
      (other) =>
        startOf(other) > startOf(start) && startOf(other) < startOf(around[depth + 1] ?? node),
    )
    return !between.some((statement) => someNode(statement, divertsFlow, holdsStatements))
  })
}

/** A jump, or an assignment that may replace the variable before the call. */
function divertsFlow(node: Node): boolean {
  if (node.type !== 'ExpressionStatement')
    return /^(Return|Throw|Break|Continue)Statement$/.test(node.type)
  return someNode(
    node,
    (inner) => inner.type === 'AssignmentExpression' && inner.left.type !== 'MemberExpression',
  )
}

/** Whether the code itself doubts that a variable holds an array. */
function isTested(name: string, entry: Node): boolean {
  return someNode(entry, (node) => {
    const parent = node.type === 'Identifier' && node.name === name ? parentOf(node) : undefined
    switch (parent?.type) {
      case 'MemberExpression':
        return parent.optional && parent.object === withWrappers(node)
      case 'CallExpression':
        return isKindTest(lastName(parent.callee))
      case 'ConditionalExpression':
        return parent.test === withWrappers(node)
      default:
        return /^(If|Logical|Unary|Binary|While)/.test(parent?.type ?? '')
    }
  })
}
