// What is left of a value once a test on it has passed or failed.
import { doubt, pathOf, variantOf } from '../../domain/state.ts'
import {
  type Atom,
  NOTHING,
  PRIMITIVE,
  type State,
  UNDEFINED,
  type Value,
  isConstant,
  isNullish,
  isRef,
  isState,
  join,
} from '../../domain/values.ts'
import type { TypeTest } from '../../syntax/guesses.ts'

export type Test = TypeTest | 'truthy' | 'function'
export type Narrowing = (value: Value, outcome: boolean) => Value

export const byTest =
  (test: Test): Narrowing =>
  (value, outcome) =>
    mapAtoms(value, (atom) => {
      const known = decide(atom, test)
      if (known !== undefined) return known === outcome
      return !isState(atom) || (test === 'truthy' && outcome) || narrowState(atom, test, outcome)
    })

export const truthiness = byTest('truthy')

export const byIdentity =
  (other: Value): Narrowing =>
  (value, outcome) =>
    mapAtoms(value, (atom) => {
      if (outcome) return other.some((candidate) => mayEqual(atom, candidate))
      const [only] = other
      return !(other.length === 1 && only && mustEqual(atom, only))
    })

/** An atom is kept, dropped or replaced. If all are kept, it is the very same value, and needs no log. */
function mapAtoms(value: Value, transform: (atom: Atom) => Value | boolean): Value {
  const kept: Atom[] = []
  let others = NOTHING
  for (const atom of value) {
    const result = transform(atom)
    if (result === true || (result && result.length === 1 && result[0] === atom)) kept.push(atom)
    else if (result) others = join(others, result)
  }
  return kept.length === value.length ? value : join(kept, others)
}

/** The outcome of a test, where the atom alone settles it. State may change, so it settles little. */
function decide(atom: Atom, test: Test): boolean | undefined {
  if (test === 'empty') return undefined
  switch (atom.kind) {
    case 'unknown':
      return undefined
    case 'state':
      if (test === 'ref') return false
      if (test === 'proxy')
        return atom.reactivity === 'plain' ? undefined : atom.reactivity === 'proxy'
      return undefined
    case 'primitive':
      if (test === 'truthy') return atom.isConstant ? Boolean(atom.constant) : undefined
      if (test === 'nullish') return atom.isConstant ? isNullish(atom) : undefined
      // `typeof null` is 'object', and `null` is a primitive.
      if (test === 'object' || test === 'primitive')
        return atom.constant === null ? undefined : test === 'primitive'
      return false
    default:
      return decideObject(atom, test)
  }
}

function decideObject(atom: Atom, test: Test): boolean | undefined {
  if (test === 'truthy') return true
  if (test === 'nullish' || test === 'primitive') return false
  if (test === 'ref') return isRef(atom)
  if (atom.kind === 'closure') return test === 'function' || test === 'leaf'
  if (atom.kind !== 'fresh') return isRef(atom) && test === 'function' ? false : undefined
  if (test === 'object' || test === 'function') return test === 'object'
  if (atom.type === undefined || test === 'proxy' || test === 'leaf') return undefined
  return atom.type === (test === 'array' ? 'array' : 'object')
}

/** Given `sizes: ''`, nothing shows that `if (Array.isArray(state.sizes))` is ever entered. */
export function asObject(value: Value): Value {
  return doubt(value, ({ type }) => type === 'primitive')
}

function narrowState(state: State, test: Test, outcome: boolean): Value {
  switch (test) {
    case 'truthy':
      return PRIMITIVE
    case 'object':
      return outcome ? asObject([state]) : PRIMITIVE
    case 'primitive':
      return outcome ? PRIMITIVE : asObject([state])
    case 'nullish':
      return outcome ? UNDEFINED : [state]
    case 'array':
      if (outcome) return asObject([state])
      if (state.type !== undefined && state.type !== 'array') return [state]
      return state.type === 'array' ? PRIMITIVE : [variantOf(state, 'non-array')]
    // What a hand-written deep copy hands on as it is, nobody goes on to change.
    case 'plain-object':
      return outcome || state.type === 'array' ? [state] : doubt([state])
    case 'function':
    case 'leaf':
      return outcome && state.type !== 'date' ? doubt([state]) : [state]
    default:
      return [state]
  }
}

function mayEqual(left: Atom, right: Atom): boolean {
  if (isConstant(left) && isConstant(right)) return left.constant === right.constant
  const kinds = new Set([left.kind, right.kind])
  return kinds.size === 1 || kinds.has('unknown') || (kinds.has('state') && kinds.has('primitive'))
}

function mustEqual(left: Atom, right: Atom): boolean {
  if (isConstant(left) && isConstant(right)) return left.constant === right.constant
  return left === right && isState(left) && pathOf(left).every((step) => typeof step === 'string')
}
