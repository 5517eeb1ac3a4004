// What to do about a change. Followed to the letter, it has to work.
import type { TSESLint } from '@typescript-eslint/utils'
import { type Finding, type Trace, isAnswerable, methodCallee } from '../analysis/findings.ts'
import { isResultUsed } from '../builtins/chaining.ts'
import type { Heap } from '../domain/heap.ts'
import { isSamePath, kindOf } from '../domain/state.ts'
import { type Atom, EACH, SOME, isState } from '../domain/values.ts'
import type { SourceFile } from '../entries/file.ts'
import { editsFor } from '../fixes/edit.ts'
import { declaratorOf } from '../fixes/sites.ts'
import { comparisonFor, likelyCopy, positionOf, readingFor } from '../fixes/suggest.ts'
import { OWNERS } from '../libraries/owners.ts'
import { isProp } from '../modules/sfc.ts'
import {
  type Node,
  type Source,
  endOf,
  lastName,
  lineAt,
  startOf,
  withWrappers,
} from '../syntax/nodes.ts'
import { propNameOf } from '../syntax/template-outline.ts'
import { resultsOf } from '../syntax/walk.ts'

const MAX_EXAMPLE_LENGTH = 70

export function adviceOn(finding: Finding, file: SourceFile): string {
  const [{ effect, via }] = finding.traces
  if (via.length > 0) return onCall(finding, file)
  if (effect.kind === 'array') return onMutator(finding, file.source)
  if (comparisonFor(effect.site.node, file)) return 'This is a test, so `===` was probably meant.'
  return `Build a new value, or ${OWNERS[effect.state ? kindOf(effect.state) : 'pinia'].remedy}.`
}

function onMutator(finding: Finding, source: Source): string {
  const [{ effect }] = finding.traces
  const { node } = effect.site
  const callee = methodCallee(effect)
  if (!callee || node.type !== 'CallExpression') return 'Give it a copy, and use that copy.'
  const { text } = source
  const codeOf = (part: Node): string => text.slice(startOf(part), endOf(part))

  const reading = readingFor(effect, source)
  if (reading) return sentence('Read without taking', applied([reading], node, text))
  if (effect.builtin?.signature.array === 'grows') {
    const added = node.arguments.map(codeOf)
    const all =
      lastName(callee) === 'unshift'
        ? [...added, `...${codeOf(callee.object)}`]
        : [`...${codeOf(callee.object)}`, ...added]
    return sentence(
      'Build a new array, and use that one',
      callee.optional ? undefined : `[${all.join(', ')}]`,
    )
  }
  const copy = likelyCopy(finding)
  if (copy?.at === 'declaration')
    return `Copy it where \`${lastName(declaratorOf(effect)?.id ?? node) ?? ''}\` is declared, on line ${lineAt(source, startOf(copy.node))}.`
  if (copy) return sentence('Use a copy', applied(editsFor(copy, 'slice', text), node, text))
  return `Put a copy in a variable, call \`${lastName(callee) ?? ''}()\` on that, and use the copy from there on.`
}

/** Code is quoted only where it can be pasted as it is. */
function sentence(advice: string, example: string | undefined): string {
  const fits =
    example !== undefined && example.length <= MAX_EXAMPLE_LENGTH && !/[\n\r`]/.test(example)
  return fits
    ? `${advice}: \`${example}\`.`
    : `${advice}${advice.endsWith('copy') ? ', by calling `.slice()` first' : ''}.`
}

function applied(edits: readonly TSESLint.RuleFix[], node: Node, text: string): string {
  const start = startOf(node)
  return edits.reduceRight(
    (code, { range: [from, to], text: replacement }) =>
      code.slice(0, from - start) + replacement + code.slice(to - start),
    text.slice(start, endOf(node)),
  )
}

function onCall({ entry, site, traces }: Finding, file: SourceFile): string {
  const { heap } = file.machine
  const [{ via }] = traces
  const name = via.find(({ callee }) => callee.name !== undefined)?.callee.name
  const callee = name === undefined ? 'that function' : `\`${name}\``

  // Vuex hands a mutation its state by itself.
  const isMutation =
    via[0]?.callee.role === 'action' &&
    traces.some(({ effect }) => effect.state?.owner.kind === 'vuex')
  if (!isMutation && traces.every((trace) => isAnswerable(heap, trace))) {
    if (via[0]?.isCallback) return `Let ${callee} work on a copy, and return that.`
    const andUse = isResultUsed(site.node) ? '' : ', and use that copy'
    if (traces.every((trace) => positionOf(trace) >= 0)) return `Give it a copy${andUse}.`
    return traces.every((trace) => positionOf(trace) >= 0 || isOnElement(trace, heap))
      ? `A copy of the array is shallow, so copy the elements${andUse}: \`.map((item) => ({ ...item }))\`.`
      : `The change lies below what a shallow copy covers, so take it out of ${callee}, or give it a deep copy${andUse}.`
  }

  const elsewhere = entry.kind === 'getter' ? 'an action' : 'a handler, a watcher or a hook'
  const part =
    entry.kind === 'template' ? file.references.partOf(withWrappers(site.node)) : undefined
  const isAction =
    via[0]?.callee.role === 'action' || (via[0] && resultsOf(via[0].callee.node.body).length === 0)
  if (part?.kind === 'binding' && isAction && (isProp(part) || /^on/.test(propNameOf(part) ?? '')))
    return 'If it is meant as a handler, bind a function: `() => …`.'
  return isResultUsed(site.node) && !via[0]?.callee.node.async
    ? `Take the change out of ${callee}, or call it from ${elsewhere}.`
    : `Call it from ${elsewhere}.`
}

/** Whether what is changed is an object that stands directly in an array among the arguments. */
function isOnElement({ effect: { state, kind }, via: [call] }: Trace, heap: Heap): boolean {
  const arrays =
    call?.args.values
      .flat()
      .filter((atom) => 'type' in atom && atom.type !== 'object' && atom.type !== 'store') ?? []
  const isElement = state?.step === EACH || state?.step === SOME
  const isSameElement = (atom: Atom): boolean =>
    isState(atom) && isSamePath(atom.parent, state?.parent)
  return kind === 'write' && isElement && heap.members(arrays).some(isSameElement)
}
