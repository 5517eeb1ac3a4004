// Tests that read the same data agree, which a run that takes both ways at each cannot know:
//
//   if (count > 1) rows = [...rows]
//   if (count >= 2) rows.sort()
//
// So where a target may be state or a copy, we look for data that leads to the change past each copy.
import type { Action } from '../../domain/runtime.ts'
import { isSamePath, lineageOf } from '../../domain/state.ts'
import {
  type Atom,
  type State,
  UNKNOWN,
  type Value,
  isConstant,
  isFresh,
  isNullish,
  isState,
  shapesOf,
} from '../../domain/values.ts'
import type { Machine } from '../machine.ts'
import { type Claim, Claims, type Subject, branchesOf } from './claims.ts'

/** Past this many tries, the tests count as independent. */
const MAX_TRIES = 500
const ANY_OTHER = '\0'
const ALWAYS: Claim = { needsAll: true, parts: [] }

/** Notes the branch on which a value is chosen. A flag's constant is chosen too. */
export function choose({ heap, journal }: Machine, value: Value, replaced?: Value): Value {
  const { branch } = journal
  if (!branch) return value
  const isOwn = (atom: Atom): boolean => atom.kind === 'fresh' && !heap.isShared(atom)
  if (value.some(isState)) {
    // What stood there stays only where this branch is not taken.
    for (const atom of replaced ?? [])
      if (isOwn(atom) && !value.includes(atom))
        atom.when = { ...branch, outcome: !branch.outcome, outer: atom.when }
    return value
  }
  for (const atom of value) if (isOwn(atom)) atom.when = branch
  const isMarked = (atom: Atom): boolean =>
    UNKNOWN.includes(atom) || (replaced !== undefined && value.every(isConstant))
  return value.some(isMarked)
    ? value.map((atom) => (isMarked(atom) ? { ...atom, when: branch } : atom))
    : value
}

/** The objects in a value that some branch has chosen in place of state. */
export const copiesIn = (value: Value): Atom[] =>
  value
    .flatMap((atom) => (isState(atom) && atom.isCached ? atom.shape : atom))
    .filter(({ kind, when }) => when && kind !== 'primitive')

/** The `state` of an effect, or other state in its target, if the tests let the effect get there. */
export function reachedState(machine: Machine, effect: Action, state: State): State | undefined {
  const copies = copiesIn(effect.target)
  if (copies.length === 0) return state
  const candidates = [...new Set([state, ...effect.target.filter(isState)])].filter(
    (it) => !it.isDoubtful,
  )
  // What a computed has made is the copy, where it hands on other state too.
  const originals = candidates.filter((it) => !it.isCached || copiesIn([it]).length === 0)
  if (originals.length === 0) return state
  const reached = originals.find((original) => mayReach(machine, effect, original, copies))
  return reached && !originals.includes(state) ? state : reached
}

function mayReach(
  machine: Machine,
  { builtin, target }: Action,
  state: State,
  copies: Atom[],
): boolean {
  const claims = new Claims(machine)
  const taken = branchesOf(machine.journal.branch)
  const around = claims.ofBranches(taken)
  const lineage = lineageOf(state)
  const isTarget = (data: State | string): boolean =>
    typeof data !== 'string' && lineage.some((link) => isSamePath(link, data))

  const chosen = copies.flatMap(({ when }) => {
    const before = branchesOf(when)
    const own = before.filter((branch) => !taken.includes(branch))
    const later = subjectsIn(claims.ofBranches(taken.filter((branch) => !before.includes(branch))))
    // Nothing more can be said of `text.trim()` beside `text`.
    const isRelated = (subject: Subject): boolean =>
      !later.includes(subject) &&
      later.some(({ data }) => [...data].some((it) => subject.data.has(it) && !isTarget(it)))
    return own.length > 0 ? granting(claims.ofBranches(own), isRelated) : []
  })
  const anyCopy: Claim = { needsAll: false, parts: chosen }

  // State that is missing is not changed, nor is an array that is too short to reorder.
  const isChanged = (atom: Atom): boolean =>
    isState(atom) ? isSamePath(atom, state) : isFresh(atom) && !!atom.owned && target.includes(atom)
  const fits = ({ isLength, value: tested }: Subject, value: unknown): boolean => {
    if (isLength && tested.some(isChanged))
      return builtin?.signature.array !== 'reorders' || Number(value) > 1
    return Boolean(value) || !tested.some((it) => isChanged(it) || (isState(it) && isTarget(it)))
  }
  const possible = (subject: Subject): unknown[] =>
    (membersOf(subject) ?? samplesOf(subject)).filter((value) => fits(subject, value))
  // Elements that each branch adds stand beside the state, and not in its place.
  const areAdded = (): boolean =>
    copies.some((atom) => atom.kind === 'fresh' && atom.isIterated) &&
    !canAvoid(anyCopy, ALWAYS, samplesOf)
  return canAvoid(anyCopy, around, possible) || areAdded()
}

function canAvoid(unwanted: Claim, wanted: Claim, valuesOf: (of: Subject) => unknown[]): boolean {
  const subjects = [...new Set(subjectsIn(unwanted))]
  const given = new Map<Subject, unknown>()
  let tries = 0
  const search = (): boolean => {
    if (++tries > MAX_TRIES) return true
    if (verdictOn(unwanted, given) === true || verdictOn(wanted, given) === false) return false
    const subject = subjects[given.size]
    if (!subject) return true
    const isFound = valuesOf(subject).some((value) => given.set(subject, value).size && search())
    given.delete(subject)
    return isFound
  }
  return search()
}

function verdictOn(claim: Claim, given: ReadonlyMap<Subject, unknown>): boolean | undefined {
  if ('subject' in claim)
    return given.has(claim.subject) ? claim.holds(given.get(claim.subject)) : undefined
  const verdicts = claim.parts.map((part) => verdictOn(part, given))
  if (verdicts.includes(!claim.needsAll)) return !claim.needsAll
  return verdicts.includes(undefined) ? undefined : claim.needsAll
}

const subjectsIn = (claim: Claim): Subject[] =>
  'subject' in claim ? [claim.subject] : claim.parts.flatMap(subjectsIn)

function granting(claim: Claim, isGranted: (subject: Subject) => boolean): Claim {
  if ('subject' in claim) return isGranted(claim.subject) ? ALWAYS : claim
  return { ...claim, parts: claim.parts.map((part) => granting(part, isGranted)) }
}

/** All values of an enum or of a union of literals. */
function membersOf({ isLength, members, value }: Subject): unknown[] | undefined {
  // A default stands in for `undefined`.
  const shape = shapesOf(value).filter((atom) => value.every(isState) || !isNullish(atom))
  if (isLength || !shape.every(({ kind }) => kind === 'primitive')) return undefined
  const constants = shape.filter(isConstant).map(({ constant }) => constant)
  const isUnion = shape.every(isConstant) && shape.some(({ isOfType }) => isOfType)
  return isUnion || members.size > 1 ? [...(isUnion ? [] : members), ...constants] : undefined
}

/** One value for each way in which the tests of a subject can come out. */
function samplesOf({ constants, isLength }: Subject): unknown[] {
  const numbers = [...constants].filter((constant) => typeof constant === 'number')
  const near = numbers.flatMap((number) => [number - 1, number, number + 1])
  if (isLength) return [...new Set([0, 1, 2, ...near])].filter((length) => length >= 0)
  const isFlag = [...constants].every((constant) => typeof constant === 'boolean')
  const samples = isFlag ? [false, true] : [...constants, ...(near.length > 0 ? near : [ANY_OTHER])]
  return samples.every(Boolean) ? [...samples, numbers.length > 0 ? 0 : ''] : samples
}
