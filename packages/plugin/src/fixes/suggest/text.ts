// The text of a remedy.
import type { TSESLint } from '@typescript-eslint/utils'
import type { Effect } from '../../domain/runtime.ts'
import type { SourceFile } from '../../entries/file.ts'
import { statementsOf } from '../../syntax/declarations.ts'
import { type Node, endOf, lastName, startOf, withoutValue } from '../../syntax/nodes.ts'
import type { FixStyle } from '../../types.ts'
import { applied, breakAt, chained, editsFor, insert, wrap } from '../edit.ts'
import { atReceiver } from '../sites.ts'
import type { Kind } from './kinds.ts'
import { isReceiver, startsEmpty } from './places.ts'
import type { Remedy } from './remedy.ts'

type Edit = TSESLint.RuleFix

const AROUND: Record<Kind, readonly [string, string]> = {
  array: ['', '.slice()'],
  object: ['{ ...', ' }'],
  set: ['new Set(', ')'],
  map: ['new Map(', ')'],
  date: ['new Date(', ')'],
}

/** `code` is the new statement, or the copy. */
export function editsOf(
  remedy: Remedy,
  effect: Effect,
  style: FixStyle,
  file: SourceFile,
): { edits: Edit[]; code: string } {
  const { place } = remedy
  const { text } = file.source
  const copy = guarded(remedy, copyOf(remedy, effect, style, text), text)
  if (place.at === 'operand') return { edits: copy, code: applied(copy, place.call, text) }
  const value = applied(copy, place.node, text)
  if (place.at === 'declaration') return { edits: copy, code: value }
  if (place.at === 'assignment') {
    const code = `${applied([], place.node, text)} = ${value}`
    return { edits: [...asLet(place.declaration), statement(code, place.before, text)], code }
  }
  const name = nameOfCopy(place.node, file)
  const code = `const ${name} = ${value}`
  const renames = place.mentions.map((mention) =>
    mention.parent?.type === 'Property' && mention.parent.shorthand
      ? insert(endOf(mention), `: ${name}`)
      : { range: mention.range, text: name },
  )
  return { edits: [statement(code, place.before, text), ...renames], code }
}

function asLet(declaration: Node | undefined): Edit[] {
  if (declaration?.type !== 'VariableDeclaration' || declaration.kind !== 'const') return []
  return [{ range: [startOf(declaration), startOf(declaration) + 'const'.length], text: 'let' }]
}

function copyOf(remedy: Remedy, effect: Effect, style: FixStyle, text: string): Edit[] {
  const { hasGaps, kind, place } = remedy
  const { node, row } = place
  const [before, after] = AROUND[kind]
  if (startsEmpty(place, effect)) {
    const start = startOfArguments(effect.site.node, text)
    return [insert(start, `{},${breakAt(start, text) ?? ' '}`)]
  }
  if (row) {
    const copy = before + row + after
    const result = hasGaps ? `${row} && ${copy}` : kind === 'object' ? `(${copy})` : copy
    return chained(node, `.map((${row}) => ${result})`, text)
  }
  if (kind !== 'array') return wrap(node, before, after)
  const receiver = place.at === 'operand' && isReceiver(node) ? atReceiver(effect) : undefined
  return editsFor(receiver ?? { at: 'argument', node, effect }, style, text)
}

/** Ahead of any brackets around the first argument. */
function startOfArguments(call: Node, text: string): number {
  const callee = call.type === 'CallExpression' ? (call.typeArguments ?? call.callee) : call
  const opening = /\(\s*/g
  opening.lastIndex = endOf(callee)
  opening.test(text)
  return opening.lastIndex
}

function guarded({ guard, place: { node } }: Remedy, copy: Edit[], text: string): Edit[] {
  if (!guard) return copy
  const [code, value] = [applied([], node, text), applied(copy, node, text)]
  const tested = guard === 'kind' ? `Array.isArray(${code}) ? ${value} : ${code}` : undefined
  return [{ range: node.range, text: tested ?? `${code} && ${value}` }]
}

export function nameOfCopy(reference: Node, file: SourceFile): string {
  const [base = 'item'] = /^[a-z_$][\w$]*$/i.exec(lastName(withoutValue(reference)) ?? '') ?? []
  return freeName(`${base}Copy`, file)
}

export function freeName(base: string, { references }: SourceFile): string {
  let name = base
  for (let count = 2; references.named(name).some(({ type }) => type === 'Identifier'); count++)
    name = `${base}${count}`
  return name
}

/** A statement ahead of another and of the comments on it, in the style of those around. */
export function statement(code: string, before: Node, text: string): Edit {
  const start = startOf(before)
  const lineBreak = breakAt(start, text)
  if (lineBreak === undefined) {
    // Without semicolons, a line starts `;[a, b].forEach(…)`.
    const leading = text[start - 1] === ';' ? breakAt(start - 1, text) : undefined
    return leading ? insert(start - 1, code + leading) : insert(start, `${code}; `)
  }
  const siblings = before.parent ? statementsOf(before.parent) : []
  const previous = siblings[siblings.indexOf(before) - 1]
  const gapStart = previous ? endOf(previous) : startOf(before.parent ?? before)
  const gap = text.slice(gapStart, start)
  const comments = /(?<=[\r\n][ \t]*)(?:\/\/.*\r?\n[ \t]*)*$/.exec(gap)?.index ?? gap.length
  const block = text.slice(...(before.parent ?? before).range)
  const semicolon = /;[ \t]*$/m.test(block) || /[([`]/.test(text.charAt(start)) ? ';' : ''
  return insert(gapStart + comments, code + semicolon + lineBreak)
}
