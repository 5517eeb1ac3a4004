// What to do about a change. Followed to the letter, it has to work, so a copy is advised only
// where one has been tried.
import { type Finding, methodCallee } from '../analysis/findings.ts'
import { isResultUsed } from '../builtins/chaining.ts'
import { isOfStore, kindOf } from '../domain/state.ts'
import type { SourceFile } from '../entries/file.ts'

import { applied } from '../fixes/edit.ts'
import { isGetOrCreate } from '../fixes/suggest/get-or-create.ts'
import { OWNERS } from '../libraries/owners.ts'
import { isProp } from '../modules/sfc.ts'
import { type Source, contains, lastName, lineAt, startOf, withWrappers } from '../syntax/nodes.ts'
import { resultsOf } from '../syntax/walk.ts'
import type { Offer, Suggestion, SuggestionId } from './suggestions.ts'

const MAX_EXAMPLE_LENGTH = 70
const OUTSIDE = 'a handler, a watcher or a hook'

export function adviceOn(finding: Finding, offer: Offer, file: SourceFile): string {
  const { reliance, suggestion } = offer
  const { traces } = finding
  const [{ effect, via }] = traces
  const reorders = effect.builtin?.signature.array === 'reorders'
  if (reliance && reorders && finding.entry.kind === 'template' && reliance.reason === 'identity')
    return 'Sort a copy in a computed and bind that, since a copy made here is new on each render.'
  if (reliance)
    return `${reliance.text}. ${reorders ? 'Sort the list where it' : 'Make the change where the data'} is stored.`
  if (suggestion) return onSuggestion(suggestion, finding, file.source)
  if (isGetOrCreate(traces[0]) && !via.some(({ callee }) => callee.node.async)) {
    const name = via.find(({ callee }) => callee.name)?.callee.name ?? finding.entry.name
    const allow = name === undefined ? '' : ` If this is on purpose, list \`${name}\` in \`allow\`.`
    return `Create it ahead of time: in set-up, a watcher or a handler.${allow}`
  }
  if (via.length > 0) return onCall(finding, file)
  return reorders ? 'Sort the list where it is stored.' : onWrite(finding, file.source)
}

const ADVICE: Record<SuggestionId, string> = {
  copyReceiver: 'Use a copy',
  copyArgument: 'Give it a copy',
  copyDeclaration: 'Copy it where it is declared',
  copyFirst: 'Copy it first',
  copyRows: 'Copy the elements first',
  copyToVariable: 'Work on a copy in a new variable',
  startEmpty: 'Start from an empty object',
  readInstead: 'Read without taking',
  compareInstead: 'This is a test, so `===` was probably meant',
  listenInstead: 'It runs on each render. To run it on the event, bind a listener',
}

function onSuggestion(
  { at, code, id, isProved }: Suggestion,
  { site }: Finding,
  source: Source,
): string {
  const line = at && !contains(site.node, at) ? lineAt(source, startOf(at)) : undefined
  const where = line && line !== lineAt(source, startOf(site.node)) ? `, on line ${line}` : ''
  return `${ADVICE[id]}${where}${isProved ? ', which is safe here' : ''}${example(code)}.`
}

/** Code is quoted only where it can be pasted as it is. */
function example(code: string | undefined): string {
  const fits = code !== undefined && code.length <= MAX_EXAMPLE_LENGTH && !/[\n\r`]/.test(code)
  return fits ? `: \`${code}\`` : ''
}

function onWrite({ entry, traces: [{ effect }] }: Finding, { text }: Source): string {
  const { state } = effect
  const isInGetter = entry.kind === 'getter' && (!state || isOfStore(state))
  const { remedy, remedyInGetter = remedy } = OWNERS[state ? kindOf(state) : 'pinia']
  const move = isInGetter ? remedyInGetter : remedy
  if (entry.kind === 'template') return `${move.charAt(0).toUpperCase()}${move.slice(1)}.`
  const callee = effect.builtin?.signature.array === 'grows' ? methodCallee(effect) : undefined
  const { node } = effect.site
  if (!callee || node.type !== 'CallExpression')
    return `Derive the value without storing it, or ${move}.`
  const added = node.arguments.map((argument) => applied([], argument, text))
  const old = `...${applied([], callee.object, text)}`
  const all = lastName(callee) === 'unshift' ? [...added, old] : [old, ...added]
  return `Build a new array${example(callee.optional ? undefined : `[${all.join(', ')}]`)}, or ${move}.`
}

function onCall({ entry, site, traces: [{ via }] }: Finding, file: SourceFile): string {
  const [call] = via
  const name = via.findLast(({ callee }) => callee.name !== undefined)?.callee.name
  const callee = name === undefined ? 'that function' : `\`${name}\``
  const elsewhere = entry.kind === 'getter' ? 'an action' : OUTSIDE
  const part =
    entry.kind === 'template' ? file.references.partOf(withWrappers(site.node)) : undefined
  const givesNothing = call !== undefined && resultsOf(call.callee.node.body).length === 0
  if (part?.kind === 'binding' && givesNothing && isProp(part))
    return `If it is meant as a handler, bind a function: \`() => …\`. Else call it from ${elsewhere}.`
  return isResultUsed(site.node) && !givesNothing && !call?.callee.node.async
    ? `Take the change out of ${callee}. If it is needed, make it in ${elsewhere}.`
    : `Call it from ${elsewhere}.`
}
