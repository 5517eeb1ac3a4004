// Edits that keep a change away from state, though they may alter what the code gives.
import type { TSESLint } from '@typescript-eslint/utils'
import { type Finding, type Trace, methodCallee } from '../analysis/findings.ts'
import { isResultUsed } from '../builtins/chaining.ts'
import { isIndex } from '../domain/keys.ts'
import type { Effect } from '../domain/runtime.ts'
import { isSamePath } from '../domain/state.ts'
import { isState } from '../domain/values.ts'
import type { SourceFile } from '../entries/file.ts'
import { words } from '../syntax/collections.ts'
import {
  type Node,
  type Source,
  endOf,
  isFunction,
  isLoop,
  lastName,
  startOf,
  unwrap,
  withWrappers,
} from '../syntax/nodes.ts'
import { callGiven, enclosingFunction, parentOf } from '../syntax/parents.ts'
import { isCondition } from '../syntax/template-outline.ts'
import { earlyCopy } from './early-copy.ts'
import { type Copy, atReceiver } from './sites.ts'

type Edit = TSESLint.RuleFix

export function likelyCopy({ entry, traces }: Finding): Copy | undefined {
  const [
    {
      effect,
      via: [call],
    },
  ] = traces
  if (!call && methodCallee(effect)) {
    // The raw form of a copy is that copy, whose elements are still proxies.
    if (lastName(callGiven(effect.site.node)?.callee ?? entry.node) === 'toRaw') return undefined
    // On a new copy each time, `while (queue.length) queue.shift()` would never end.
    return (
      (isRepeatedTaking(effect) ? undefined : atReceiver(effect)) ?? earlyCopy(effect, entry.node)
    )
  }
  const { node } = (call ?? effect).site
  if (
    node.type !== 'CallExpression' ||
    call?.isCallback ||
    node.arguments.some(({ type }) => type === 'SpreadElement')
  )
    return undefined
  // A library's mutators change their first argument. `_(list).pull(1)` has its array further up.
  const isChained =
    node.callee.type === 'MemberExpression' && node.callee.object.type === 'CallExpression'
  if (!call && (isChained || effect.builtin?.name.includes('.prototype.'))) return undefined
  const [position = -1, ...others] = new Set(traces.map((trace) => (call ? positionOf(trace) : 0)))
  const argument = others.length === 0 && isResultUsed(node) ? node.arguments[position] : undefined
  return argument && { at: 'argument', node: argument, effect }
}

/** Which argument of the first call is the very object that is changed, or else -1. */
export function positionOf({ effect, via: [call] }: Trace): number {
  return (
    call?.args.values.findIndex((value) =>
      value.some((atom) => isState(atom) && isSamePath(atom, effect.state)),
    ) ?? -1
  )
}

function isRepeatedTaking({ builtin, site }: Effect): boolean {
  if (builtin?.signature.array !== 'shrinks') return false
  for (let outer = parentOf(site.node); outer && !isFunction(outer); outer = parentOf(outer))
    if (isLoop(outer) && 'test' in outer) return true
  return false
}

/** `.at(-1)` for a `pop()` whose result is used, and the same for `shift` and `splice`. */
export function readingFor(effect: Effect, { text }: Source): Edit | undefined {
  const { node } = effect.site
  const callee = methodCallee(effect)
  if (!callee || callee.computed || node.type !== 'CallExpression' || node.optional)
    return undefined
  if (!isResultUsed(node) || isRepeatedTaking(effect) || unwrap(node.callee) !== node.callee)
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
  // `if ((cache = load()))` means what it says.
  if (!/^(Identifier|Literal|MemberExpression|LogicalExpression)$/.test(unwrap(node.right).type))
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
