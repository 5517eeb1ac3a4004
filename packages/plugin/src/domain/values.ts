// The abstract values. docs/contributing.md explains the words.
import type { FunctionNode, Source } from '../syntax/nodes.ts'
import type { OwnerName } from '../types.ts'
import type { Birth, Branch, Cell } from './journal.ts'
import type { Signature, Site } from './runtime.ts'
import type { Scope } from './scope.ts'

/** Everything that an expression may be. */
export type Value = readonly Atom[]
export type Atom = (State | Fresh | Closure | Native | Primitive | Unknown) & Chosen

interface Chosen {
  /** The branch on which a copy was made or picked, or a flag was set. */
  when?: Branch | undefined
}

export type ObjectType =
  | 'array'
  | 'typed-array'
  | 'object'
  | 'map'
  | 'set'
  | 'date'
  | 'search-params'
  | 'ref'
  | 'store'
  /** A worker, a window or a channel, whose `postMessage` clones. */
  | 'port'
  /** An instance of a class that we cannot see into. */
  | 'instance'

/** libraries/owners.ts says what each kind is. */
export type OwnerKind = 'pinia' | 'store' | 'vuex' | OwnerName

/** Whose state something is. There is one for each root of state. */
export interface Owner {
  readonly kind: OwnerKind
  /** The id of a store, where it is visible. */
  readonly name?: string | undefined
  /** The file that makes it, and so assigns to it. */
  readonly source?: Source | undefined
  /** It stands for whatever a function may be given, so any part of it may be a callback or a proxy. */
  readonly isAnything?: true
}

/** One element after the other, in an iteration. */
export const EACH = Symbol('each')
/** One element, but we cannot tell which. */
export const SOME = Symbol('some')
/** Anything at any depth below. */
export const BELOW = Symbol('below')
export type Step = string | typeof EACH | typeof SOME | typeof BELOW

/** Data that was there before the running code, and that other code sees. */
export interface State {
  readonly kind: 'state'
  readonly id: number
  readonly owner: Owner
  /** With `step`, the access path from the root. */
  readonly parent: State | undefined
  readonly step: Step
  /** What it held at first, as far as initial values and types show. */
  readonly shape: Value
  readonly type: ObjectType | 'primitive' | undefined
  /** A `shallow` proxy has plain members; `raw` went through `toRaw`; `plain` never was a proxy, or we cannot tell. */
  readonly reactivity: 'proxy' | 'shallow' | 'plain' | 'raw'
  readonly isCached: boolean
  /** It probably is not what the code gets here: never reported, but it still blocks a fix. */
  readonly isDoubtful: boolean
  /** Behind `readonly`, so that Vue 3 ignores a write. */
  readonly isReadonly?: boolean | undefined
  /** What becomes of a write, if it does not go through. */
  readonly refusal?: 'ignores' | 'throws' | undefined
  /** For a store itself: its getters, actions and refs. */
  readonly members: ((name: string) => Value | undefined) | undefined
  /** What has been read from it, so that one path gives one atom. */
  readonly children: Map<Step, Value>
}

/** An object that the analysed code made itself. */
export interface Fresh extends Chosen {
  readonly kind: 'fresh'
  readonly id: number
  /** Equal for objects that one piece of code made, as in the passes of a loop. */
  readonly origin: object
  readonly type: ObjectType | undefined
  readonly born: Birth
  /** Members by name or position. */
  readonly fields: Map<string, Cell>
  /** Members written as `object[key]`, by the spelling of `key`. */
  readonly slots: Map<string, Cell>
  /** Members of which neither is known. */
  readonly items: Cell
  /** Objects whose members show through, since they were spread into it or it inherits them. */
  readonly bases: Cell
  /** Set if set-up code made it, and whoever changes it later changes state. */
  owned: Owned | undefined
  /** Set by `reactive` and `ref`: it unwraps refs, and anyone may change its primitives. */
  isReactive: boolean
  /** Set by `markRaw` and `Object.freeze`: Vue never wraps it. */
  isRaw: boolean
  /** Whether a loop may go over it, or over its like, one by one. */
  isIterated: boolean
  /** Whether its items are elements of one container, each at most once. */
  isDistinct: boolean
}

interface Owned {
  readonly root: State
  /** The object as state, or for a ref its content. A plain constant has none: it keeps its values. */
  readonly state?: () => Value
}

export interface Closure {
  readonly kind: 'closure'
  readonly id: number
  readonly node: FunctionNode
  readonly scope: Scope
  readonly name?: string | undefined
  /** What `this` is, however it gets called. */
  readonly self?: Value | undefined
  /** `once` or `memoize` has wrapped it, so that most calls do not run it. */
  readonly isRemembered?: true
  /** How a store hands it out, or `accessor` for the `get` of an object or class. */
  readonly role?: 'action' | 'getter-result' | 'accessor'
}

/** An object whose behaviour we model: a built-in, a ref, a component, a module, a class. */
export interface Native {
  readonly kind: 'native'
  readonly id: number
  /** For a built-in, its qualified name, such as `lodash.remove`. */
  readonly name?: string
  /** `undefined` means that it has no such member. */
  readonly get: (name: string) => Value | undefined
  readonly set?: (name: string, value: Value, site: Site) => void
  /** The function that an assignment to a member runs. */
  readonly setterOf?: (name: string) => Value | undefined
  readonly keys?: () => Iterable<string>
  /** What calling it does. */
  readonly signature?: Signature | undefined
  /** The functions that calling it may run. */
  readonly wraps?: Value
  /** The data that it is a wrapper around. */
  readonly holds?: Value
  readonly isRef?: boolean
}

export interface Primitive extends Chosen {
  readonly kind: 'primitive'
  readonly id: number
  readonly isConstant: boolean
  readonly constant?: unknown
  /** A type lists it, so the other constants beside it are all that the value can be. */
  readonly isOfType?: true
  /** The test whose outcome it is, where a getter or a computed gives that. */
  readonly test?: Site
}

export interface Unknown {
  readonly kind: 'unknown'
  readonly id: number
}

let lastId = 0
export const nextId = (): number => ++lastId

export const constant = (value: unknown): Value => [
  { kind: 'primitive', id: 0, isConstant: true, constant: value },
]
export const native = (behaviour: Partial<Omit<Native, 'kind' | 'id'>>): Native => ({
  kind: 'native',
  id: nextId(),
  get: () => undefined,
  ...behaviour,
})
const anyPrimitive = (): Primitive => ({
  kind: 'primitive',
  id: nextId(),
  isConstant: false,
})
export const newUnknown = (): Unknown => ({ kind: 'unknown', id: nextId() })

/** No value at all: the code is not reached, or the collection is empty. */
export const NOTHING: Value = []
export const UNDEFINED = constant(undefined)
export const PRIMITIVE: Value = [anyPrimitive()]
export const UNKNOWN: Value = [newUnknown()]

/** An unknown that other code refers to as well: a parameter, an import, a member of those. */
export const EXTERNAL = newUnknown()
export const OUTSIDE: Value = [EXTERNAL]

/** A node of the page, and all that can be had from one. It is never state. */
export const DOM_NODE = newUnknown()
export const DOM: Value = [DOM_NODE]

/** Stands for the atoms that a value had no room for. */
export const OVERFLOW = newUnknown()

const MAX_ATOMS = 16
const MAX_CONSTANTS = 6

// Nearly every step passes here, so these make no closure, and an array only for a new value.
export function join(left: Value, right: Value): Value {
  if (left === right || right.length === 0) return left
  if (left.length === 0) return right
  let joined: Atom[] | undefined
  for (const atom of right) if (!holds(left, atom)) (joined ??= left.slice()).push(atom)
  return joined && joined.length > MAX_CONSTANTS ? shorten(joined) : (joined ?? left)
}

function holds(value: Value, atom: Atom): boolean {
  if (!isConstant(atom)) return value.includes(atom)
  for (const known of value) if (isConstant(known) && known.constant === atom.constant) return true
  return false
}

function shorten(value: Value): Value {
  let primitives = 0
  for (const { kind } of value) if (kind === 'primitive') primitives++
  const atoms = primitives > MAX_CONSTANTS ? value.filter(isObject).concat(PRIMITIVE) : value
  if (atoms.length <= MAX_ATOMS) return atoms
  const kept: Atom[] = atoms.filter(isState).slice(0, MAX_ATOMS - 1)
  for (const atom of atoms.toReversed())
    if (kept.length < MAX_ATOMS - 1 && !isState(atom) && atom !== OVERFLOW) kept.push(atom)
  kept.push(OVERFLOW)
  return kept
}

const isObject = ({ kind }: Atom): boolean => kind !== 'primitive'

/** Joins what `transform` makes of each item. */
export function joinEach<Item>(items: readonly Item[], transform: (item: Item) => Value): Value {
  return items.length === 1
    ? transform(items[0] as Item)
    : items.reduce((joined, item) => join(joined, transform(item)), NOTHING)
}

/** What state held at first, and any other value as it is. */
export const shapesOf = (value: Value): Value =>
  joinEach(value, (atom) => (isState(atom) ? atom.shape : [atom]))

export const isState = (atom: Atom): atom is State => atom.kind === 'state'
export const isFresh = (atom: Atom): atom is Fresh => atom.kind === 'fresh'
export const isClosure = (atom: Atom): atom is Closure => atom.kind === 'closure'
export const isRef = (atom: Atom): boolean =>
  atom.kind === 'native' ? atom.isRef === true : atom.kind === 'fresh' && atom.type === 'ref'
export const isCallable = (atom: Atom): boolean =>
  atom.kind === 'closure' ||
  (atom.kind === 'native' && atom.signature !== undefined) ||
  (atom.kind === 'state' && atom.owner.isAnything === true)

/** The data in a value: using it runs none of the functions. */
export const withoutClosures = (value: Value): Value => value.filter((atom) => !isClosure(atom))

export function cellsOf({ bases, fields, items, slots }: Fresh): Cell[] {
  return [items, bases, ...fields.values(), ...slots.values()]
}

export function isConstant(atom: Atom): atom is Primitive & { isConstant: true } {
  return atom.kind === 'primitive' && atom.isConstant
}

export function isNullish(atom: Atom): boolean {
  return isConstant(atom) && (atom.constant === null || atom.constant === undefined)
}

/** The constant of a value that is exactly one. */
export function constantOf(value: Value): unknown {
  const [atom] = value
  return value.length === 1 && atom && isConstant(atom) ? atom.constant : undefined
}

export function stringOf(value: Value): string | undefined {
  const found = constantOf(value)
  return typeof found === 'string' ? found : undefined
}

/** Forgets constants, for a place that other code may change. */
export function widen(value: Value): Value {
  if (!value.some(isConstant)) return value
  return joinEach(value, (atom) =>
    isNullish(atom) ? UNKNOWN : isConstant(atom) ? PRIMITIVE : [atom],
  )
}
