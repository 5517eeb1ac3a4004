// Reading the members of values.
import { Cell } from './journal.ts'
import { ANY_KEY, type Key, isCollection, isIndex, isSize } from './keys.ts'
import { adopt, anywhereBelow, doubt, lineageOf, pick } from './state.ts'
import {
  type Atom,
  BELOW,
  EACH,
  type Fresh,
  NOTHING,
  OUTSIDE,
  OVERFLOW,
  PRIMITIVE,
  SOME,
  type State,
  type Step,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isClosure,
  isFresh,
  isNullish,
  isRef,
  join,
  joinEach,
  newUnknown,
  widen,
} from './values.ts'
import { Allocator } from './allocator.ts'

/** In a cell: on some path the member has not been set. */
const ABSENT = newUnknown()
export const UNSET: Value = [ABSENT]

const MAX_PATH_LENGTH = 12
/** Of a larger object, only so many members are read at once. */
const MAX_MEMBERS = 200

export const isSet = (atom: Atom): boolean => atom !== ABSENT

export class Reader extends Allocator {
  /** The objects whose bases are being read, since those can form a cycle. */
  readonly #reading = new Set<Fresh>()

  /** A reactive object is the set-up code's own while that makes it, and state to all later code. */
  asSeenLater(value: Value): Value {
    const isOwned = (atom: Atom): atom is Fresh =>
      atom.kind === 'fresh' &&
      atom.owned?.state !== undefined &&
      atom.type !== 'ref' &&
      this.isShared(atom)
    if (!value.some(isOwned)) return value
    return joinEach(value, (atom) => (isOwned(atom) && atom.owned?.state?.()) || [atom])
  }

  /** The constants of a module keep their values and bear no mark. To doubt one is to forget it. */
  doubtConstants(value: Value): Value {
    if (!value.some((atom) => isFresh(atom) && !this.isShared(atom))) return value
    return joinEach(value, (atom) =>
      isFresh(atom) && atom.owned && !atom.owned.state && this.isShared(atom) ? UNKNOWN : [atom],
    )
  }

  read(object: Value, key: Key): Value {
    return joinEach(object, (atom) => {
      switch (atom.kind) {
        case 'state':
          return this.#child(atom, typeof key === 'string' ? key : SOME)
        case 'fresh':
          if (atom.owned?.state && this.isShared(atom)) {
            if (atom.type !== 'ref') return this.read(atom.owned.state(), key)
            if (key === 'value') return atom.owned.state()
          }
          return this.#expose(atom, this.#member(atom, key))
        case 'native':
          return (typeof key === 'string' && atom.get(key)) || OUTSIDE
        case 'primitive':
          return isNullish(atom) ? UNDEFINED : PRIMITIVE
        case 'closure':
          return UNKNOWN
        case 'unknown':
          return [atom]
      }
    })
  }

  /** A member that the code of the object shows, or `undefined`. */
  declared(object: Value, name: string): Value | undefined {
    const found = joinEach(object, (atom) => {
      if (atom.kind === 'native') return atom.get(name) ?? NOTHING
      if (atom.kind === 'state') {
        const isShown = atom.members?.(name) ?? this.declared(atom.shape, name)
        return isShown ? this.#child(atom, name) : NOTHING
      }
      if (atom.kind !== 'fresh') return NOTHING
      const own = atom.fields.get(name)?.value.filter(isSet)
      return own ?? this.#throughBases(atom, (bases) => this.declared(bases, name) ?? NOTHING)
    })
    return found.length > 0 ? found : undefined
  }

  /** The names of the members that the code of the object shows. */
  names(object: Value): string[] {
    const names = new Set<string>()
    const objects = new Set(object)
    for (const atom of objects) {
      if (atom.kind === 'native') for (const name of atom.keys?.() ?? []) names.add(name)
      if (atom.kind !== 'fresh') continue
      for (const name of atom.fields.keys()) names.add(name)
      for (const base of atom.bases.value) objects.add(base)
    }
    return [...names]
  }

  /** Every member: the elements of an array or Set, the values of an object or Map. */
  members(object: Value): Value {
    const members = joinEach(object, (atom) => {
      if (atom.kind === 'state') return this.#child(atom, EACH)
      if (atom.kind === 'native' && atom.keys) {
        return joinEach([...atom.keys()], (name) => atom.get(name) ?? NOTHING)
      }
      if (atom.kind !== 'fresh') return isNullish(atom) ? NOTHING : this.read([atom], ANY_KEY)
      const own = join(
        this.contentOf(atom.fields),
        join(this.contentOf(atom.slots), atom.items.value),
      )
      const inherited = this.#throughBases(atom, (bases) => this.#uncovered(bases, atom))
      return this.#expose(atom, join(own, inherited))
    })
    for (const member of members) if (member.kind === 'fresh') member.isIterated = true
    return members
  }

  /** The elements of an array in order, if all their positions are known. */
  listedElements([array, ...others]: Value): Value[] | undefined {
    if (array?.kind !== 'fresh' || array.type !== 'array' || others.length > 0) return undefined
    if (array.items.value.length + array.slots.size > 0) return undefined
    const elements = [...array.fields].map(([name, { value }], position) =>
      name === `${position}` ? value : UNSET,
    )
    // Other code may change an array that set-up code made, but hardly a list of functions.
    const isFixed =
      !this.isShared(array) || (elements.length > 0 && elements.flat().every(isClosure))
    return isFixed && !elements.flat().includes(ABSENT) ? elements : undefined
  }

  /** What `for…of` yields. It differs from `members` for a Map. */
  elements(iterable: Value): Value {
    return joinEach(iterable, (atom) => {
      const isMap = (atom.kind === 'fresh' || atom.kind === 'state') && atom.type === 'map'
      return isMap ? [this.tuple(Map, [UNKNOWN, this.members([atom])])] : this.members([atom])
    })
  }

  /** The content of each ref, and all else as it is. */
  unref(value: Value): Value {
    if (!value.some(isRef)) return value
    return joinEach(value, (atom) => (isRef(atom) ? this.read([atom], 'value') : [atom]))
  }

  /** The objects and the state that can be reached from a value without entering state. */
  reachable(value: Value, limit: number): Set<Atom> {
    const reached = new Set(value)
    for (const atom of reached) {
      if (reached.size > limit) break
      const inner = atom.kind === 'state' && atom.isCached ? atom.shape : NOTHING
      for (const member of atom.kind === 'fresh' ? this.members([atom]) : inner) reached.add(member)
    }
    return reached
  }

  #child(state: State, step: Step): Value {
    const member = typeof step === 'string' ? state.members?.(step) : undefined
    if (member) return member
    if (state.step === BELOW) return [state]
    if (isSize(step, state.type)) return PRIMITIVE
    if (step === 'constructor') return UNKNOWN
    let child = state.children.get(step)
    if (child) return child
    if (lineageOf(state).length > MAX_PATH_LENGTH) return anywhereBelow(state)

    const isElement = typeof step !== 'string' || (isCollection(state.type) && isIndex(step))
    const objects = state.shape.filter(isFresh)
    const content = isElement
      ? this.members(objects)
      : (this.declared(objects, step) ?? joinEach(objects, ({ items }) => items.value))
    const unwraps = state.reactivity === 'proxy' && state.type !== 'array'
    child = adopt(state, step, unwraps ? this.unref(content) : content)
    // A ref may be a getter, each read of which has to be seen.
    if (!content.some(isRef)) state.children.set(step, child)
    return child
  }

  #member(object: Fresh, key: Key): Value {
    const isNamed = typeof key === 'string'
    const own = (isNamed ? object.fields.get(key) : object.slots.get(key.slot))?.value ?? UNSET
    if (isNamed && isSize(key, object.type)) return PRIMITIVE
    if (isNamed && object.type === 'array' && !isIndex(key)) return UNKNOWN
    const set = own.filter(isSet)
    if (!isNamed) {
      const others = set.length < own.length ? this.#someMember(object, key.slot, set) : NOTHING
      const found = this.doubtConstants(join(pick(set), others))
      for (const member of found) if (member.kind === 'fresh') member.isIterated = true
      return join(found, UNDEFINED)
    }

    let found: Value = set
    if (set.length < own.length) {
      const inherited = this.#throughBases(object, (bases) => this.read(bases, key))
      const unnamed = pick(join(object.items.value, this.contentOf(object.slots)))
      const absent = this.isShared(object) ? OUTSIDE : inherited.length > 0 ? NOTHING : UNDEFINED
      found = join(join(set, inherited), join(unnamed, absent))
    }
    // `copy.children ??= []`: the code itself does not expect the original to have the member.
    if (!set.some(isFresh) || object.bases.value.length === 0) return found
    return doubt(
      found,
      ({ parent, shape }) =>
        shape.length === 0 && object.bases.value.some((base) => base === parent),
    )
  }

  /** A member under a key that we cannot tell, besides what was written under that same key. */
  #someMember(object: Fresh, slot: string, own: Value): Value {
    const slots = this.contentOf(object.slots, slot)
    const inherited = this.#throughBases(object, (bases) => this.read(bases, ANY_KEY))
    // `row[tag] ??= []` does not expect the numbers that `row` was copied with.
    const isScalar = ({ type }: State): boolean => type === 'primitive' && own.some(isFresh)
    const copied = doubt(join(object.items.value, inherited), isScalar)
    const placed = join(slots, this.contentOf(object.fields))
    // Nothing shows that the key of `groups[row.kind] ??= []` is ever the `all` of `{ all: state.rows }`.
    const isMixed = [own, copied, placed].some((members) => members.some(isFresh))
    const found =
      object.type === 'array'
        ? pick(join(copied, placed))
        : join(slots.some(isFresh) ? doubt(copied) : pick(copied), isMixed ? doubt(placed) : placed)
    return this.isShared(object) ? join(found, OUTSIDE) : found
  }

  /** The members of `bases`, less those that `object` has replaced, if the shape lists them all. */
  #uncovered(bases: Value, object: Fresh): Value {
    return joinEach(bases, (base) => {
      const names = base.kind === 'state' && object.fields.size > 0 ? this.names(base.shape) : []
      if (names.length === 0) return this.members([base])
      const isCovered = (name: string): boolean =>
        object.fields.get(name)?.value.includes(ABSENT) === false
      return joinEach(names, (name) => (isCovered(name) ? NOTHING : this.read([base], name)))
    })
  }

  protected contentOf(cells: ReadonlyMap<string, Cell>, except?: string): Value {
    let content = NOTHING
    let count = 0
    for (const [name, cell] of cells) {
      if (++count > MAX_MEMBERS) return join(content.filter(isSet), [OVERFLOW])
      if (name !== except) content = join(content, cell.value)
      this.journal.work++
    }
    return content.includes(ABSENT) ? content.filter(isSet) : content
  }

  #throughBases(object: Fresh, read: (bases: Value) => Value): Value {
    const bases = object.bases.value
    if (bases.length === 0 || this.#reading.has(object)) return NOTHING
    this.#reading.add(object)
    try {
      return read(bases)
    } finally {
      this.#reading.delete(object)
    }
  }

  /** A member as Vue's proxy hands it out. */
  #expose(object: Fresh, member: Value): Value {
    if (!object.isReactive) return this.asSeenLater(member)
    const exposed = widen(object.type === 'array' ? member : this.unref(member))
    for (const atom of exposed) if (atom.kind === 'fresh') atom.isReactive = true
    return this.asSeenLater(exposed)
  }
}
