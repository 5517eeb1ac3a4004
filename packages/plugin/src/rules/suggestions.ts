// The one edit that a report offers, with what it changes.
import type { TSESLint } from '@typescript-eslint/utils'
import type { Finding } from '../analysis/findings.ts'
import type { SourceFile } from '../entries/file.ts'
import { applied, editsFor } from '../fixes/edit.ts'
import { planFix } from '../fixes/plan.ts'
import type { Obstacle, Reason } from '../fixes/proof/flow.ts'
import { isReliance } from '../fixes/proof/proof.ts'
import { isReceiver, startsEmpty } from '../fixes/suggest/places.ts'
import { type Remedy, proposeCopy } from '../fixes/suggest/remedy.ts'
import { comparisonFor, listenerFor, readingFor } from '../fixes/suggest/rewrites.ts'
import { editsOf, nameOfCopy } from '../fixes/suggest/text.ts'
import { type Node, startOf } from '../syntax/nodes.ts'
import type { FixStyle } from '../types.ts'
import { locate, quote } from './describe.ts'

export const SUGGESTIONS = {
  copyReceiver: 'Call `{{method}}()` on a copy ({{caveat}}).',
  copyDeclaration: 'Copy `{{copied}}` where the variable is declared ({{caveat}}).',
  copyArgument: 'Pass a copy of `{{copied}}` ({{caveat}}).',
  copyFirst: 'Copy `{{copied}}` before it is changed ({{caveat}}).',
  copyRows: 'Work on a copy of each element of `{{copied}}` ({{caveat}}).',
  copyToVariable: 'Keep a copy of `{{copied}}` in `{{name}}`, and use that below ({{caveat}}).',
  startEmpty: 'Start from `{}` ({{caveat}}).',
  readInstead: 'Read with `{{reading}}` (`{{target}}` keeps its elements).',
  compareInstead: 'Compare with `===`.',
  listenInstead: 'Bind a listener (it then runs on the event, and not on each render).',
}

export type SuggestionId = keyof typeof SUGGESTIONS

export interface Suggestion {
  readonly id: SuggestionId
  readonly edits: readonly TSESLint.RuleFix[]
  /** The new code, and where it stands. */
  readonly code?: string
  readonly at?: Node
  readonly data?: Readonly<Record<string, string>>
  /** No use can tell the copy from the original, so `--fix` may make it. */
  readonly isProved?: true
}

export interface Offer {
  readonly suggestion?: Suggestion | undefined
  /** The place that relies on the state being changed, and how. */
  readonly reliance?: { readonly text: string; readonly reason: Reason } | undefined
}

/** What to check before a copy that `--fix` does not make. */
const OBSTACLES: Record<Reason, string> = {
  order: 'depends on the order',
  shown: 'shows the same array, in an order that would then differ',
  edit: 'edits the result, which would no longer reach the state',
  kept: 'keeps the result, which would no longer follow the state',
  identity: 'compares, watches or hands on the array, and each copy is new',
  tuple: 'types it as a tuple, which a copy is not',
  late: 'may get a copy that misses a change to the array',
  changed: 'changes the array',
  maybe: 'may depend on the order',
  untracked: 'changes the array where Vue does not notice, so a copy may go stale',
  unseen: 'hands it to code that may depend on the order, or edit it',
  source: 'gets the array from where other code may hold it too',
  missing: 'may leave no array to copy',
  unreadable: 'may use it in code that cannot be read',
  bound: 'leads to more code than is searched',
}

const USERS = {
  edit: 'edits that object, and a copy would lose the edit',
  identity: 'compares that object, and a copy would not be equal',
}

const OF_FIX = {
  receiver: 'copyReceiver',
  declaration: 'copyDeclaration',
  argument: 'copyArgument',
} as const

export function offerFor(finding: Finding, file: SourceFile, style: FixStyle, cwd: string): Offer {
  const { source } = file
  const [{ effect }] = finding.traces
  const rewrite = rewriteOf(finding, file)
  if (rewrite) return { suggestion: rewrite }

  const { copy, obstacle } = planFix(finding, file)
  if (copy && !isBetterInHelper(finding, file)) {
    const data = { copied: quote(copy.node, source), caveat: 'safe: no use of the array can tell' }
    const edits = editsFor(copy, style, source.text)
    const at = copy.at === 'declaration' ? copy.node : finding.site.node
    const code = applied(edits, at, source.text)
    return { suggestion: { id: OF_FIX[copy.at], edits, code, at, data, isProved: true } }
  }
  const explain = (it: Obstacle): string =>
    `${locate(it.source, it.offset, cwd)} ${OBSTACLES[it.reason]}`
  // A tuple only needs another type.
  const relies = obstacle && isReliance(obstacle) && obstacle.reason !== 'tuple'
  const { remedy, reliance: user } = proposeCopy(finding, file)
  const reliance = user
    ? {
        ...user,
        text: `${locate(user.site.scope.source, startOf(user.site.node), cwd)} ${USERS[user.reason]}`,
      }
    : relies
      ? { ...obstacle, text: explain(obstacle) }
      : undefined
  if (!remedy) return { reliance }

  const { node } = remedy.place
  const copied = quote(node, source)
  const caveat =
    obstacle && obstacle.reason !== 'missing'
      ? `check first: ${explain(obstacle)}`
      : 'check first: other code no longer sees this change, and edits to the copy are not stored'
  const data = { copied, caveat, name: nameOfCopy(node, file) }
  const at = 'before' in remedy.place ? remedy.place.before : node
  const id = idOf(remedy, finding)
  return { reliance, suggestion: { id, ...editsOf(remedy, effect, style, file), at, data } }
}

/** Whether the helper needs a copy of its own anyway, for another call that guards against `null`. */
function isBetterInHelper({ all, traces: [{ effect, via }] }: Finding, file: SourceFile): boolean {
  return all.some((other) => {
    if (via.length === 0 || other.traces[0].effect.site.node !== effect.site.node) return false
    const place = planFix(other, file).copy ? undefined : proposeCopy(other, file).remedy?.place
    return place !== undefined && place.within !== other.entry.node
  })
}

function rewriteOf(finding: Finding, file: SourceFile): Suggestion | undefined {
  const [{ effect, via }] = finding.traces
  const listener = listenerFor(finding, file)
  if (listener) return { id: 'listenInstead', edits: [listener] }
  const comparison = comparisonFor(finding.site.node, file)
  if (comparison) return { id: 'compareInstead', edits: [comparison] }
  const reading = via.length === 0 ? readingFor(effect, finding.entry.node, file) : undefined
  if (!reading) return undefined
  const code = applied([reading], effect.site.node, file.source.text)
  return { id: 'readInstead', edits: [reading], code, data: { reading: reading.text } }
}

function idOf(remedy: Remedy, { traces: [{ effect }] }: Finding): SuggestionId {
  const { place } = remedy
  if (place.at === 'variable') return 'copyToVariable'
  if (place.row) return 'copyRows'
  if (place.at === 'declaration') return 'copyDeclaration'
  if (place.at === 'assignment') return 'copyFirst'
  if (startsEmpty(place, effect)) return 'startEmpty'
  return isReceiver(place.node) ? 'copyReceiver' : 'copyArgument'
}
