// The copy that mends a finding, if one does: the first place where a trial run shows that it can stand.
import { type Finding, isAnswerable } from '../../analysis/findings.ts'
import { isResultUsed } from '../../builtins/chaining.ts'
import type { Effect, Site } from '../../domain/runtime.ts'
import { type Value, isState } from '../../domain/values.ts'
import type { Entry } from '../../entries/entry.ts'
import type { SourceFile } from '../../entries/file.ts'
import { functionEntry } from '../../entries/functions.ts'
import { once, remember } from '../../syntax/collections.ts'
import { alwaysRuns } from '../../syntax/control.ts'
import { declarationsOf } from '../../syntax/declarations.ts'
import { type Node, contains, isFunction, spell, startOf } from '../../syntax/nodes.ts'
import { enclosingFunction, parentOf } from '../../syntax/parents.ts'
import { ancestorsOf } from '../../syntax/walk.ts'
import { isMadeRaw } from '../sites.ts'
import { isGetOrCreate } from './get-or-create.ts'
import { type Kind, isAlwaysThere, kindToCopy, mayBePrimitive } from './kinds.ts'
import { type Lead, leadsOf } from './leads.ts'
import { type Place, isReceiver, placesOf, startsEmpty } from './places.ts'
import { loopsThatDrain } from './rewrites.ts'
import { SuggestionTracer } from './trial.ts'
import { Log, type Use } from './uses.ts'

/** An entry with more changes than this is no derivation that a click would mend. */
const MAX_FINDINGS = 100

export interface Remedy {
  readonly place: Place
  readonly kind: Kind
  /** The value may be missing, or of another kind, and is then left as it is. */
  readonly guard?: 'presence' | 'kind' | undefined
  /** The same for the elements of a list. */
  readonly hasGaps: boolean
}

/** Code that edits the object later on, or tells it by its identity, and that a copy would break. */
interface Reliance {
  readonly site: Site
  readonly reason: 'edit' | 'identity'
}

export interface Proposal {
  readonly remedy?: Remedy
  readonly reliance?: Reliance
}

const proposers = new WeakMap<SourceFile, Proposer>()

export function proposeCopy(finding: Finding, file: SourceFile): Proposal {
  return remember(proposers, file, () => new Proposer(file)).proposalFor(finding)
}

class Proposer {
  readonly #file: SourceFile
  readonly #leads = new Map<Entry, Lead[]>()
  readonly #logs = new Map<Entry, Log>()
  readonly #readers = new Map<Entry, Log>()
  readonly #trials = new Map<string, SuggestionTracer | undefined>()
  readonly #rendering: () => Log
  readonly #handling: () => Log

  constructor(file: SourceFile) {
    const { machine, template } = file
    this.#file = file
    this.#rendering = once(() => new Log(machine, [template?.wholeEntry()], 'sync'))
    this.#handling = once(
      () => new Log(machine, [template?.handlerEntry(), template?.modelEntry()], 'whole'),
    )
  }

  proposalFor(finding: Finding): Proposal {
    const file = this.#file
    const { all, entry, traces } = finding
    const leads = all.length > MAX_FINDINGS ? [] : leadsOf(finding, file)
    if (leads.length === 0 || isMadeRaw(traces[0].effect)) return {}
    const others = remember(this.#leads, entry, () => all.flatMap((it) => leadsOf(it, file)))
    const lasts = traces.some(isGetOrCreate)
    const loops = traces.flatMap(({ effect }) => loopsThatDrain(effect))
    const reorders = traces[0].effect.builtin?.signature.array === 'reorders'
    let [guarded, stale]: (Remedy | undefined)[] = []
    for (const place of leads.flatMap((lead) => placesOf(lead, others, file.references))) {
      // Each row is made anew anyway, with whatever it is given.
      if (lasts && !place.row && !place.isElement) continue
      if (place.at === 'operand' && !isForResult(finding)) continue
      if (!loops.every((loop) => standsAhead(place, loop))) continue
      const trial = this.#try(place, entry)
      const remedy = trial?.mends(finding.site.node) && this.#remedyAt(place, trial, finding)
      if (!trial || !remedy || !this.#isUsed(remedy, trial, finding)) continue
      const isList = remedy.kind === 'array' && !place.row
      const reliance = isList ? undefined : this.#relianceOn(trial, entry)
      if (reliance) return { reliance }
      // Whether such a read relies on the order is for the proof of a fix to say.
      if (trial.staleRead)
        stale ??= reorders && isList && place.at === 'operand' ? remedy : undefined
      else if (remedy.guard) guarded ??= remedy
      else return { remedy }
    }
    const remedy = guarded ?? stale
    return remedy ? { remedy } : {}
  }

  #try(place: Place, entry: Entry): SuggestionTracer | undefined {
    const { machine } = this.#file
    const where = 'before' in place ? place.before : place.node
    const key = [place.at, spell(place.node), !place.row, ...where.range, startOf(entry.node)]
    return remember(this.#trials, key.join(), () => {
      const tracer = new SuggestionTracer(machine, place)
      const { isCut } = machine.perform({ mode: 'sync', tracer }, entry.runAll ?? entry.run)
      return isCut || tracer.isUnfit ? undefined : tracer
    })
  }

  /** If not, the change was made for the sake of some other reader, whom a copy would cheat. */
  #isUsed(
    { kind, place }: Remedy,
    { looked, written }: SuggestionTracer,
    { traces }: Finding,
  ): boolean {
    const isResult = place.at === 'operand' && traces[0].via.length === 0
    if (looked === 'deep' || isResult) return true
    if (place.at === 'variable' && kind === 'object') return false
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

  #remedyAt(place: Place, trial: SuggestionTracer, { entry, traces }: Finding): Remedy | undefined {
    const { copied, given, rowUses, uses } = trial
    const isEmptied = startsEmpty(place, traces[0].effect)
    const kind = this.#kindOf(
      copied,
      entry,
      isEmptied ? [{ site: traces[0].effect.site, way: 'keys' }] : [],
    )
    if (isEmptied) return kind === 'object' ? { place, kind, hasGaps: false } : undefined
    if (!kind || this.#isShadowed(kind) || (place.row && this.#kindOf(given, entry) !== 'array'))
      return undefined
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

  /** A component may well be called `Map`. */
  #isShadowed(kind: Kind): boolean {
    return declarationsOf(this.#file.source.program).has(
      kind.charAt(0).toUpperCase() + kind.slice(1),
    )
  }

  #kindOf(objects: Value, entry: Entry, known: readonly Use[] = []): Kind | undefined {
    const file = this.#file
    const uses = [this.#own(entry), ...this.#readersOf(entry)].flatMap((log) => log.usesOf(objects))
    return kindToCopy(objects, [...known, ...uses], file)
  }

  #own(entry: Entry): Log {
    return remember(this.#logs, entry, () => new Log(this.#file.machine, [entry], 'sync'))
  }

  /** The code of this file that may get the entry's result: the template, and what names the entry. */
  #readersOf(entry: Entry): [rendering: Log, ...handling: Log[]] {
    const file = this.#file
    const inScript = remember(this.#readers, entry, () => {
      const mentions = (entry.name === undefined ? [] : file.references.named(entry.name)).filter(
        (node) => !contains(entry.node, node) && !file.template?.contains(node),
      )
      const functions = new Set(mentions.flatMap((node) => enclosingFunction(node) ?? []))
      const readers = [...functions].filter((node) => !contains(node, entry.node))
      return new Log(
        file.machine,
        readers.map((node) => functionEntry(file, node, false)),
        'whole',
      )
    })
    return [this.#rendering(), this.#handling(), inScript]
  }

  #relianceOn({ copied, rowUses, uses }: SuggestionTracer, entry: Entry): Reliance | undefined {
    const { heap } = this.#file.machine
    const [rendering, ...handling] = this.#readersOf(entry)
    // A function that finds the state by itself does not get there through the copy.
    const edit = handling
      .flatMap((log) => log.changesTo(copied))
      .map((effect) => ({
        effect,
        via: effect.calls.filter(({ site }) => !isFunction(site.node)),
        names: [],
      }))
      .find((trace) => isAnswerable(heap, trace))
    if (edit) return { site: (edit.via[0] ?? edit.effect).site, reason: 'edit' }
    const later = [rendering, ...handling].flatMap((log) => log.usesOf(copied))
    const compared = [...uses, ...rowUses, ...later].find(({ way }) => way === 'identity')
    return compared && { site: compared.site, reason: 'identity' }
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

const standsAhead = (place: Place, loop: Node): boolean =>
  place.at !== 'operand' &&
  ancestorsOf(loop, loop).includes(place.within) &&
  startOf('before' in place ? place.before : place.node) <= startOf(loop)

const isTested = ({ isOptional, way }: Use): boolean =>
  way === 'presence' || way === 'kind' || isOptional === true

/** A copy may run where the change would not have, so it must not throw on what the code leaves alone. */
function guardFor(
  place: Place,
  { given, uses }: SuggestionTracer,
  effect: Effect,
): Remedy['guard'] {
  if (uses.some(({ way }) => way === 'kind')) return 'kind'
  if (isDereferenced(uses, place)) return undefined
  if (mayBePrimitive(given)) return 'kind'
  if (!uses.some(isTested) && (place.isElement === true || isAlwaysThere(given))) return undefined
  const isTyped = given.every((atom) => !isState(atom) || atom.type !== undefined)
  // A library takes its argument for an array, if there is one.
  return isTyped || (place.at === 'operand' && place.call === effect.site.node)
    ? 'presence'
    : 'kind'
}

/** Whether the code would throw anyway, if the value were missing. */
function isDereferenced(uses: readonly Use[], place: Place): boolean {
  const start = 'before' in place ? place.before : place.node.parent?.parent
  const block = place.at === 'operand' ? undefined : start?.parent
  for (const { isOptional, site, way } of uses) {
    const { node, scope } = site
    const around = ancestorsOf(scope.source.program, node)
    const isHere = block !== undefined && around.includes(block)
    const root = isHere ? block : around.findLast(isFunction)
    if (node === place.node && !('before' in place)) continue
    if (!root || !alwaysRuns(node, root, isHere ? start : root)) return false
    if (isFunction(root) && root.params.some(({ type }) => type === 'AssignmentPattern'))
      return false
    if (way !== 'passed') return /member|method|loop|keys/.test(way) && !isOptional
  }
  return false
}
