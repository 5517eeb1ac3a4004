// Edits that need no copy: the code says something else than was meant.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { type Finding, methodCallee } from '../../analysis/findings.ts'
import { isResultUsed } from '../../builtins/chaining.ts'
import { isIndex } from '../../domain/keys.ts'
import type { Effect } from '../../domain/runtime.ts'
import type { SourceFile } from '../../entries/file.ts'
import { words } from '../../syntax/collections.ts'
import { isDomListener } from '../../syntax/guesses.ts'
import {
  type Node,
  endOf,
  isSameReference,
  lastName,
  spell,
  startOf,
  unwrap,
  withWrappers,
} from '../../syntax/nodes.ts'
import { callGiven, enclosingFunction, placeInObject } from '../../syntax/parents.ts'
import { isCondition, propNameOf } from '../../syntax/template-outline.ts'
import { resultsOf, someNode } from '../../syntax/walk.ts'
import { loopsThatDrain, meetsAgain } from './passes.ts'

type Edit = TSESLint.RuleFix

/** `.at(-1)` for a `pop()` whose result is used, and the same for `shift` and `splice`. */
export function readingFor(effect: Effect, within: Node, file: SourceFile): Edit | undefined {
  const { text } = file.source
  const { node } = effect.site
  const callee = methodCallee(effect)
  if (!callee || callee.computed || node.type !== 'CallExpression' || node.optional)
    return undefined
  if (
    !isResultUsed(node) ||
    loopsThatDrain(effect).length > 0 ||
    unwrap(node.callee) !== node.callee
  )
    return undefined
  // What comes later expects the element to be gone.
  const isLater = (other: Node): boolean =>
    startOf(other) >= endOf(node) && isSameReference(other, callee.object)
  if (
    someNode(enclosingFunction(node) ?? node, isLater) ||
    meetsAgain(callee.object, node, within, file.references)
  )
    return undefined
  const form = readingOf(
    lastName(callee),
    node.arguments.map((argument) => text.slice(startOf(argument), endOf(argument))),
  )
  // From the `.` or `?.` before the name.
  const dot = text.lastIndexOf(callee.optional ? '?.' : '.', startOf(callee.property))
  const lead = callee.optional ? '?.' : form?.startsWith('[') ? '' : '.'
  return form === undefined ? undefined : { range: [dot, endOf(node)], text: lead + form }
}

function readingOf(
  method: string | undefined,
  [start, count, ...added]: string[],
): string | undefined {
  if (method === 'pop') return 'at(-1)'
  if (method === 'shift') return '[0]'
  if (method !== 'splice' || start === undefined || added.length > 0 || start.startsWith('...'))
    return undefined
  if (count === undefined) return `slice(${start})`
  if (start === '0') return `slice(0, ${count})`
  return isIndex(start) && isIndex(count)
    ? `slice(${start}, ${Number(start) + Number(count)})`
    : `slice(${start}).slice(0, ${count})`
}

const UP_TO_OPERATOR = /(?:[\s)]|\/\*[^]*?\*\/|\/\/.*)*=/y

/** `===` for an `=` that stands where a test is expected. */
export function comparisonFor(node: Node, file: SourceFile): Edit | undefined {
  if (node.type !== 'AssignmentExpression' || node.operator !== '=' || !isTest(node, file))
    return undefined
  // `if ((cache = load()))` and `if ((current = byId[id]))` mean what they say.
  const value = unwrap(node.right)
  if (
    value.type !== 'Literal' &&
    (spell(value) === undefined || (value.type === 'MemberExpression' && value.computed))
  )
    return undefined
  UP_TO_OPERATOR.lastIndex = endOf(node.left)
  const end = UP_TO_OPERATOR.test(file.source.text) ? UP_TO_OPERATOR.lastIndex : undefined
  return end === undefined ? undefined : { range: [end - 1, end], text: '===' }
}

function isTest(expression: Node, file: SourceFile): boolean {
  const node = withWrappers(expression)
  const part = file.references.partOf(node)
  if (part) return part.kind === 'binding' && isCondition(part)
  const { parent } = node
  switch (parent?.type) {
    case 'ConditionalExpression':
    case 'IfStatement':
      return parent.test === node
    case 'LogicalExpression':
      return parent.left === node && isTest(parent, file)
    case 'ArrowFunctionExpression':
    case 'ReturnStatement': {
      const call = callGiven(enclosingFunction(node) ?? parent)
      return call !== undefined && PREDICATE_TAKERS.has(lastName(call.callee))
    }
    default:
      return false
  }
}

const PREDICATE_TAKERS = words('every filter find findIndex findLast findLastIndex some')

const LISTENER = /^on[A-Z]/

/** `@keyup="save(row)"` for `:onkeyup="save(row)"`, and `() => save(row)` for `onClick: save(row)`. */
export function listenerFor({ site, traces }: Finding, file: SourceFile): Edit | undefined {
  const node = withWrappers(site.node)
  const [call] = traces[0].via
  // A function with a result may make the handler.
  const mayGiveHandler =
    call && !call.callee.node.async && resultsOf(call.callee.node.body).some(mayBeFunction)
  if (mayGiveHandler || call?.isCallback || call?.callee.role === 'accessor') return undefined
  if (node.type === 'AssignmentExpression' && mayBeFunction(node.right)) return undefined
  const part = file.references.partOf(node)
  const directive = part?.kind === 'binding' ? part.directive : undefined
  if (part && directive?.key.name.name !== 'bind') return undefined
  const name = part?.kind === 'binding' ? propNameOf(part) : keyOf(node)
  if (part?.kind === 'binding' && directive?.key.range && name && isDomListener(name)) {
    const event = name.slice('on'.length)
    const isTaken = part.element.startTag.attributes.some(
      ({ key }) =>
        'argument' in key && key.argument?.type === 'VIdentifier' && key.argument.name === event,
    )
    return isTaken ? undefined : { range: directive.key.range, text: `@${event}` }
  }
  return LISTENER.test(name ?? '')
    ? { range: [startOf(node), startOf(node)], text: '() => ' }
    : undefined
}

const mayBeFunction = (value: Node): boolean =>
  !/^(Literal|TemplateLiteral|(Update|Unary|Binary|Object|Array)Expression)$/.test(
    unwrap(value).type,
  )

/** The name of the JSX attribute or the member whose value a node is. */
function keyOf(value: Node): string | undefined {
  const attribute =
    value.parent?.type === 'JSXExpressionContainer' ? value.parent.parent : undefined
  if (attribute?.type === 'JSXAttribute') return (attribute.name as TSESTree.JSXIdentifier).name
  const { key = '', object } = placeInObject(value) ?? {}
  // `{ onSale: … }` is data, unless the object is handed over as props.
  return object && (callGiven(object) || isDomListener(key.toLowerCase())) ? key : undefined
}
