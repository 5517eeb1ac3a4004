// The copy that mends a finding, if one does: the first place where a trial run shows that it can stand.
import type { Finding } from '../../analysis/findings.ts'
import { isResultUsed } from '../../builtins/chaining.ts'
import { isIndex } from '../../domain/keys.ts'
import type { Value } from '../../domain/values.ts'
import type { Entry } from '../../entries/entry.ts'
import type { SourceFile } from '../../entries/file.ts'
import { remember } from '../../syntax/collections.ts'
import { declarationsOf } from '../../syntax/declarations.ts'
import { type Node, contains, keyName, spell, startOf } from '../../syntax/nodes.ts'
import { parentOf } from '../../syntax/parents.ts'
import { type Binding, type Block, prune } from '../../syntax/template-outline.ts'
import { ancestorsOf, someNode } from '../../syntax/walk.ts'
import { isMadeRaw } from '../sites.ts'
import { isGetOrCreate } from './get-or-create.ts'
import { type Guard, guardFor, isTested } from './guards.ts'
import { type Kind, kindToCopy, mayBePrimitive } from './kinds.ts'
import { type Lead, leadsOf } from './leads.ts'
import { NEARBY } from './log.ts'
import { accumulates, loopsThatDrain, meetsAgain } from './passes.ts'
import { type Place, isReceiver, placesOf, startsEmpty } from './places.ts'
import { Readers, type Reliance, comparisonIn } from './readers.ts'

import { SuggestionTracer } from './trial.ts'
import type { Use } from './uses.ts'

/** An entry with more changes than this is no derivation that a click would mend. */
const MAX_FINDINGS = 100

export interface Remedy {
  readonly place: Place
  readonly kind: Kind
  readonly guard?: Guard | undefined
  /** An element of the list may be missing. */
  readonly hasGaps: boolean
}

export interface Proposal {
  readonly remedy?: Remedy
  readonly reliance?: Reliance
}

const proposers = new WeakMap<Entry, Proposer>()

export function proposeCopy(finding: Finding, file: SourceFile): Proposal {
  const { all, entry, traces } = finding
  const leads = all.length > MAX_FINDINGS ? [] : leadsOf(finding, file)
  if (leads.length === 0 || isMadeRaw(traces[0].effect)) return {}
  return remember(proposers, entry, () => new Proposer(finding, file)).proposalFor(finding, leads)
}

/** The findings of one entry share their trials. */
class Proposer {
  readonly #file: SourceFile
  readonly #entry: Entry
  readonly #leads: readonly Lead[]
  readonly #readers: Readers
  readonly #trials = new Map<string, SuggestionTracer | undefined>()

  constructor({ all, entry }: Finding, file: SourceFile) {
    this.#file = file
    this.#entry = entry
    this.#leads = all.flatMap((finding) => leadsOf(finding, file))
    this.#readers = new Readers(
      file,
      entry,
      all.map(({ site }) => site.node),
    )
  }

  proposalFor(finding: Finding, leads: readonly Lead[]): Proposal {
    const { traces } = finding
    const lasts = traces.some(isGetOrCreate)
    const loops = traces.flatMap(({ effect }) => loopsThatDrain(effect))
    const reorders = traces[0].effect.builtin?.signature.array === 'reorders'
    let [guarded, stale]: (Remedy | undefined)[] = []
    for (const place of leads.flatMap((lead) =>
      placesOf(lead, this.#leads, this.#file.references),
    )) {
      // Each row is made anew anyway, with whatever it is given.
      if (lasts && !place.row && !place.isElement) continue
      if (place.at === 'operand' && !isForResult(finding)) continue
      if (!loops.every((loop) => standsAhead(place, loop))) continue
      if (traces.some(({ effect }) => accumulates(effect)) && this.#startsOver(place)) continue
      // Whether a later read relies on the order is for the proof of a fix to say.
      const mayBeStale = reorders && place.at === 'operand' && !place.row
      const trial = this.#try(place, mayBeStale)
      if (!trial?.mends(finding.site.node) || !this.#isUsed(place, trial, finding)) continue
      const remedy = this.#remedyAt(place, trial, finding)
      if (!remedy) continue
      const isList = remedy.kind === 'array' && !place.row
      const reliance = isList
        ? undefined
        : (this.#readers.relianceOn(trial.copied) ??
          comparisonIn([...trial.uses, ...trial.rowUses]))
      if (reliance) return { reliance }
      if (trial.staleRead) stale ??= remedy
      else if (remedy.guard) guarded ??= remedy
      else return { remedy }
    }
    const remedy = guarded ?? stale
    return remedy ? { remedy } : {}
  }

  #startsOver(place: Place): boolean {
    const anchor = 'before' in place ? place.before : place.node
    return meetsAgain(place.node, anchor, place.within, this.#file.references)
  }

  #try(place: Place, mayBeStale: boolean): SuggestionTracer | undefined {
    const { machine } = this.#file

    const where = 'before' in place ? place.before : place.node
    const key = [place.at, spell(place.node), !place.row, ...where.range, mayBeStale]
    return remember(this.#trials, key.join(), () => {
      const tracer = new SuggestionTracer(machine, place, mayBeStale)
      const entry = (mayBeStale && this.#bindingOf(place)) || this.#entry
      const { isCut } = machine.perform(
        { ...NEARBY, mode: 'sync', tracer },
        entry.runAll ?? entry.run,
      )
      return isCut || tracer.isUnfit ? undefined : tracer
    })
  }

  /** No other binding decides on a sort in a template, and each report would run them all. */
  #bindingOf({ node }: Place): Entry | undefined {
    const { template } = this.#file
    const holdsIt = (part: Binding | Block): boolean => {
      const code = part.kind === 'block' ? part.collection : part.node
      return code !== undefined && contains(code, node)
    }
    const outline = template && isReceiver(node) ? prune(template.outline, holdsIt) : undefined
    return outline && template?.wholeEntry(outline)
  }

  /** If not, the change was made for the sake of some other reader, whom a copy would cheat. */
  #isUsed(place: Place, { looked, written }: SuggestionTracer, { traces }: Finding): boolean {
    const isResult = place.at === 'operand' && traces[0].via.length === 0
    if (looked === 'deep' || isResult) return true

    const isReadElsewhere = (name: string | undefined): boolean =>
      name !== undefined &&
      this.#file.references
        .named(name)
        .some(
          (node) => parentOf(node)?.type === 'MemberExpression' && !contains(place.within, node),
        )
    const takes = traces[0].effect.builtin?.signature.array === 'shrinks' && isForResult({ traces })
    return (looked !== undefined || takes) && ![...written].some(isReadElsewhere)
  }

  #remedyAt(place: Place, trial: SuggestionTracer, { traces }: Finding): Remedy | undefined {
    const { copied, given, rowUses, uses } = trial
    const isEmptied = startsEmpty(place, traces[0].effect)
    const merged: Use[] =
      isEmptied && !setsIndex(traces[0].effect.site.node)
        ? [{ site: traces[0].effect.site, way: 'keys' }]
        : []
    const kind = this.#kindOf(copied, [...merged, ...(place.row ? rowUses : uses)], trial)
    // An object that is only read by its members stands in for nothing.
    if (place.at === 'variable' && kind === 'object' && trial.looked !== 'deep') return undefined
    if (isEmptied) return kind === 'object' ? { place, kind, hasGaps: false } : undefined
    if (!kind || this.#isShadowed(kind)) return undefined
    if (place.row && this.#kindOf(given, uses, trial) !== 'array') return undefined
    if (rowUses.some(({ way }) => way === 'kind') || (place.row && mayBePrimitive(copied)))
      return undefined
    const copy = { place, kind, hasGaps: rowUses.some(isTested) }
    if (place.at === 'operand' && isReceiver(place.node))
      return (kind === 'array' && !place.row) || !uses.some(isTested) ? copy : undefined

    const guard = guardFor(place, trial, traces[0].effect)
    const isList = kind === 'array' || place.row !== undefined
    // Only a list is sure to be told from all else. Any other copy needs a sign of what may be there.
    const isOther = uses.some(({ way }) => way === 'kind') || mayBePrimitive(given)
    if (guard && (spell(place.node) === undefined || (isOther && !isList))) return undefined
    return { ...copy, guard: isList ? guard : guard && 'presence' }
  }

  /** Only an object, or what has not shown its kind, needs a look at the readers. */
  #kindOf(objects: Value, known: readonly Use[], { log }: SuggestionTracer): Kind | undefined {
    const own = [...known, ...log.usesOf(objects)]
    const kind = kindToCopy(objects, own, this.#file)
    if (kind && kind !== 'object') return kind
    return kindToCopy(objects, [...own, ...this.#readers.usesOf(objects)], this.#file)
  }

  /** A component may well be called `Map`. */
  #isShadowed(kind: Kind): boolean {
    return declarationsOf(this.#file.source.program).has(
      kind.charAt(0).toUpperCase() + kind.slice(1),
    )
  }
}

/** Whether a call on a copy gives what the code is after. `push` gives only a count. */
function isForResult({ traces: [{ effect, via }] }: Pick<Finding, 'traces'>): boolean {
  const { array, returns } = effect.builtin?.signature ?? {}
  const isTime = effect.builtin?.name.startsWith('Date.') === true
  return (
    via.length > 0 ||
    (isResultUsed(effect.site.node) && (isTime || returns !== undefined) && array !== 'grows')
  )
}

/** `Object.assign(list, { [index]: row })` */
const setsIndex = (call: Node): boolean =>
  someNode(
    call,
    (node) => node.type === 'Property' && isIndex(keyName(node.key, node.computed) ?? '0'),
  )

const standsAhead = (place: Place, loop: Node): boolean =>
  place.at !== 'operand' &&
  ancestorsOf(loop, loop).includes(place.within) &&
  startOf('before' in place ? place.before : place.node) <= startOf(loop)
