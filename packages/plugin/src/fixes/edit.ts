// The text of a copy. An edit only inserts or renames, so comments and layout stay as they are.
import type { TSESLint } from '@typescript-eslint/utils'
import { findScope } from '../domain/scope.ts'
import { type Node, endOf, isWrapper, startOf, unwrap } from '../syntax/nodes.ts'
import type { FixStyle } from '../types.ts'
import type { Copy } from './sites.ts'

type Edit = TSESLint.RuleFix

export const insert = (at: number, text: string): Edit => ({ range: [at, at], text })
export const wrap = (node: Node, before: string, after: string): Edit[] => [
  insert(startOf(node), before),
  insert(endOf(node), after),
]

/** The code of a node, after edits that lie within it. */
export function applied(edits: readonly Edit[], node: Node, text: string): string {
  const start = startOf(node)
  return edits.reduceRight(
    (code, { range: [from, to], text: replacement }) =>
      code.slice(0, from - start) + replacement + code.slice(to - start),
    text.slice(start, endOf(node)),
  )
}

/** What `.slice()` can follow without parentheses. */
const TAKES_MEMBER =
  /^(Identifier|MemberExpression|CallExpression|ArrayExpression|ChainExpression|TSNonNullExpression)$/

export function editsFor(copy: Copy, style: FixStyle, text: string): Edit[] {
  const { node } = copy
  const copyingMethod = copy.effect.builtin?.signature.copyingMethod
  if (
    style === 'copying-method' &&
    copy.at === 'receiver' &&
    copyingMethod &&
    !copy.callee.computed
  ) {
    return [{ range: copy.callee.property.range, text: copyingMethod }]
  }
  if (copy.at !== 'receiver' && copy.isOptional) return chained(node, '?.slice()', text)
  // A template sees only a few globals, and not this one.
  const isInTemplate = findScope('structuredClone', copy.effect.site.scope)?.subject !== undefined
  if (style === 'structuredClone' && canWrap(node) && !isInTemplate)
    return wrap(node, 'structuredClone(', ')')
  if (style === 'spread' && canWrap(node) && canSpread(copy, text)) return wrap(node, '[...', ']')
  if (copy.at !== 'receiver') return chained(node, '.slice()', text)

  // Right before the method, so that an optional chain still stops ahead of the copy.
  const { computed, optional, property } = copy.callee
  if (!computed) return [insert(startOf(property), `slice()${breakBefore(property, text)}.`)]
  return [insert(text.lastIndexOf('[', startOf(property)), optional ? 'slice()' : '.slice()')]
}

/** Adds a link to a chain of calls, on a line of its own if the last one has that. */
export function chained(node: Node, link: string, text: string): Edit[] {
  if (!TAKES_MEMBER.test(node.type)) return wrap(node, '(', `)${link}`)
  const last = unwrap(node)
  const callee = last.type === 'CallExpression' ? last.callee : last
  const lead = callee.type === 'MemberExpression' ? breakBefore(callee.property, text) : ''
  return [insert(endOf(node), lead + link)]
}

/** The line break and the indent ahead of a member's dot, if it starts its line. */
function breakBefore(property: Node, text: string): string {
  const dot = startOf(property) - (text[startOf(property) - 2] === '?' ? 2 : 1)
  return text[startOf(property) - 1] === '.' ? (breakAt(dot, text) ?? '') : ''
}

/** The line break and the indent ahead of an offset, if nothing else stands before it on its line. */
export function breakAt(offset: number, text: string): string | undefined {
  let start = offset
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--
  const [lineBreak] = /\r?\n$|\r$/.exec(text.slice(Math.max(start - 2, 0), start)) ?? []
  return lineBreak && lineBreak + text.slice(start, offset)
}

/** Brackets around `a?.b` would end its chain, and around `a, b` make two arguments. */
function canWrap(expression: Node): boolean {
  if (expression.type === 'SequenceExpression') return false
  for (let node: Node = expression; ;) {
    if ('optional' in node && node.optional) return false
    if (isWrapper(node)) node = node.expression
    else if (node.type === 'MemberExpression') node = node.object
    else if (node.type === 'CallExpression') node = node.callee
    else return true
  }
}

function canSpread(copy: Copy, text: string): boolean {
  // A spread makes a plain array, which sorts numbers as text.
  const isTyped = copy.effect.target.some((atom) => 'type' in atom && atom.type === 'typed-array')
  return (
    !isTyped &&
    !(copy.at === 'receiver' && copy.callee.optional) &&
    !continuesLineAbove(copy.node, text)
  )
}

/** A statement that starts with `[` joins the one before, unless that has a semicolon. */
function continuesLineAbove(expression: Node, text: string): boolean {
  let node = expression
  while (
    node.parent &&
    node.type !== 'ExpressionStatement' &&
    startOf(node.parent) === startOf(expression)
  )
    node = node.parent
  if (node.type !== 'ExpressionStatement') return false
  const { parent } = node
  const siblings: readonly Node[] =
    parent.type === 'SwitchCase'
      ? parent.consequent
      : 'body' in parent && Array.isArray(parent.body)
        ? parent.body
        : []
  const previous = siblings[siblings.indexOf(node) - 1]
  return previous !== undefined && text[endOf(previous) - 1] !== ';'
}
