// State atoms: making them from a shape, and comparing their access paths.
import type { Source } from '../syntax/nodes.ts'
import {
  type Atom,
  BELOW,
  DOM,
  DOM_NODE,
  NOTHING,
  type Owner,
  type OwnerKind,
  PRIMITIVE,
  type State,
  type Step,
  type Value,
  isFresh,
  isNullish,
  isState,
  join,
  joinEach,
  nextId,
} from './values.ts'

const NEVER_PROXIED = new Set<State['type']>([
  'primitive',
  'date',
  'typed-array',
  'search-params',
  'instance',
  'port',
])

export const isNeverProxied = (atom: Atom): boolean =>
  atom.kind === 'fresh' && (atom.isRaw || NEVER_PROXIED.has(atom.type))

/** The shape is worked out when it is first needed, since that runs a store's `state` or setup. */
export function createRoot(
  owner: Owner,
  shape: () => Value,
  traits: Partial<Pick<State, 'members' | 'reactivity' | 'type'>>,
): State {
  return {
    kind: 'state',
    id: nextId(),
    owner,
    parent: undefined,
    step: '',
    get shape() {
      return shape()
    },
    type: undefined,
    reactivity: 'plain',
    isCached: false,
    isDoubtful: false,
    members: undefined,
    children: new Map(),
    ...traits,
  }
}

type Traits = Partial<
  Pick<
    State,
    'reactivity' | 'isCached' | 'isDoubtful' | 'isReadonly' | 'refusal' | 'owner' | 'shape' | 'type'
  >
>

/** Another atom for the same piece of state. */
export function aliasOf(state: State, traits: Traits = {}): State {
  return { ...state, ...traits, id: nextId(), children: new Map() }
}

const VARIANTS = {
  doubtful: { isDoubtful: true },
  'non-array': { type: 'instance' },
  raw: { reactivity: 'raw' },
  readonly: { isReadonly: true, refusal: 'ignores' },
} satisfies Record<string, Traits>

const variants = new WeakMap<State, Partial<Record<keyof typeof VARIANTS, State>>>()
const originals = new WeakMap<State, State>()

/** The same piece of state, with one more thing known about it. */
export function variantOf(state: State, kind: keyof typeof VARIANTS): State {
  const known = variants.get(state) ?? {}
  if (known[kind]) return known[kind]
  const variant = aliasOf(state, VARIANTS[kind])
  variants.set(state, { ...known, [kind]: variant }).set(variant, { [kind]: variant })
  originals.set(variant, withoutVariant(state))
  return variant
}

export function withoutVariant(state: State): State {
  return originals.get(state) ?? state
}

/** Marks the state in a value as doubtful. */
export function doubt(value: Value, applies: (state: State) => boolean = () => true): Value {
  const isMeant = (atom: Atom): atom is State => isState(atom) && !atom.isDoubtful && applies(atom)
  if (!value.some(isMeant)) return value
  return joinEach(value, (atom) => [isMeant(atom) ? variantOf(atom, 'doubtful') : atom])
}

/**
 * One of several members. Where state stands beside objects that the code made, the code may well
 * know which is which, by position or by a tag, while we do not.
 */
export function pick(members: Value): Value {
  return members.some(isFresh) ? doubt(members) : members
}

export const STORES: readonly OwnerKind[] = ['pinia', 'store', 'vuex']

/** Behind `readonly` a write never reaches the owner, so it counts as a kind of its own. */
export function kindOf({ isReadonly, owner }: State): OwnerKind {
  return isReadonly ? 'readonly' : owner.kind
}

export const isOfStore = (state: State): boolean => STORES.includes(kindOf(state))

/** The state in a value that a report may rest on: a store's, if there is any, and a cached result last. */
export function certainState(value: Value): State | undefined {
  const certain = value.filter(isState).filter(({ isDoubtful }) => !isDoubtful)
  return certain.find(isOfStore) ?? certain.find(({ isCached }) => !isCached) ?? certain[0]
}

/** The root of some state that is no store's. Its members are made with `adopt`, or as they are read. */
export function rootFor(
  kind: OwnerKind,
  source: Source,
  shape: () => Value = () => NOTHING,
): State {
  return createRoot({ kind, source }, shape, { type: 'object' })
}

/** State of which we know only whose it is. */
export function stateOf(kind: OwnerKind, name: string, source: Source): Value {
  return adopt(rootFor(kind, source), name, NOTHING)
}

/**
 * What `content` is once it stands below `parent`. Functions stay functions, and other state keeps
 * its own path; all else becomes the shape of one new piece of state.
 */
export function adopt(parent: State, step: Step, content: Value, traits: Traits = {}): Value {
  if (content.includes(DOM_NODE)) return DOM
  const isData = ({ kind }: Atom): boolean =>
    kind !== 'state' && kind !== 'closure' && kind !== 'native'
  const shape = content.filter(isData)
  const kept = content.filter((atom) => !isData(atom))
  const isCached = traits.isCached ?? parent.isCached
  const type = typeOf(shape)
  if (kept.length > 0 && shape.every(isNullish)) return kept
  // State may be set to anything later, but a getter returns only what its code says.
  if (isCached && shape.length > 0 && shape.every(({ kind }) => kind === 'primitive')) {
    const flags = shape.filter((atom) => 'test' in atom)
    return join(kept, flags.length > 0 ? flags : PRIMITIVE)
  }

  const isPlain =
    NEVER_PROXIED.has(type) || shape.some((atom) => atom.kind === 'fresh' && atom.isRaw)
  const inherited =
    traits.reactivity ?? (parent.reactivity === 'shallow' ? 'plain' : parent.reactivity)
  const child: State = {
    kind: 'state',
    id: nextId(),
    owner: parent.owner,
    parent,
    step,
    shape,
    type,
    reactivity: isPlain && inherited === 'proxy' ? 'plain' : inherited,
    isCached,
    isDoubtful: parent.isDoubtful,
    isReadonly: parent.isReadonly,
    refusal: traits.refusal ?? parent.refusal,
    members: undefined,
    children: new Map(),
  }
  return join([child], kept)
}

/** State of unknown shape, as what a type says that it is. That may be a store. */
export function withShape(value: Value, declared: Value): Value {
  if (declared.some(isState)) return declared.filter(isState)
  const shape = declared.filter(isFresh)
  // A package's type may as well be a ref or an array.
  const type = typeOf(shape) === 'instance' ? undefined : typeOf(shape)
  return value.map((atom) =>
    isState(atom) && shape.length > 0 ? aliasOf(atom, { shape, type }) : atom,
  )
}

/** The one type that a shape shows. `null` and `{}` yield to anything more telling. */
export function typeOf(shape: Value): State['type'] {
  const types = new Set(shape.flatMap((atom) => (atom.kind === 'fresh' ? [atom.type] : [])))
  for (const vague of ['object', 'instance'] as const) if (types.size > 1) types.delete(vague)
  if (types.size > 0) return types.size === 1 ? [...types][0] : undefined
  const known = shape.filter((atom) => !isNullish(atom))
  return known.length > 0 && known.every(({ kind }) => kind === 'primitive')
    ? 'primitive'
    : undefined
}

/** Anything below a piece of state. Its members are itself, which makes recursion converge. */
export function anywhereBelow(state: State): Value {
  if (state.step === BELOW) return [state]
  let below = state.children.get(BELOW)
  if (!below) {
    below = adopt(state, BELOW, NOTHING, { reactivity: 'plain' })
    state.children.set(BELOW, below)
  }
  return below
}

/** The state from the root down to this one. */
export function lineageOf(state: State): State[] {
  const lineage: State[] = []
  for (let link: State | undefined = state; link; link = link.parent) lineage.push(link)
  return lineage.reverse()
}

export function pathOf(state: State): Step[] {
  return lineageOf(state)
    .slice(1)
    .map(({ step }) => step)
}

/**
 * How `outer` may stand to `inner`: as the same object, or above it through the given step.
 * State is taken to be a tree, so paths that differ in a name never meet.
 */
export function relate(outer: State, inner: State): 'same' | { through: Step } | undefined {
  if (outer.owner !== inner.owner) return undefined
  const [outerPath, innerPath] = [pathOf(outer), pathOf(inner)]
  for (const [index, step] of outerPath.entries()) {
    const other = innerPath[index]
    if (step === BELOW || other === BELOW) return 'same'
    if (other === undefined) return undefined
    if (typeof step === 'string' && typeof other === 'string' && step !== other) return undefined
  }
  const through = innerPath[outerPath.length]
  return through === undefined || through === BELOW ? 'same' : { through }
}

export function isSamePath(left: State | undefined, right: State | undefined): boolean {
  if (left === right || !left || !right) return left === right
  return (
    left.owner === right.owner && left.step === right.step && isSamePath(left.parent, right.parent)
  )
}
