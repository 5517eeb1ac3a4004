// Copying and changing objects, on top of making and reading them.
import { Cell } from './journal.ts'
import { ANY_KEY, type Key, isIndex } from './keys.ts'
import { doubt } from './state.ts'
import {
  type Fresh,
  NOTHING,
  type ObjectType,
  type Value,
  cellsOf,
  isState,
  join,
  joinEach,
} from './values.ts'
import { MAX_POSITIONS } from './allocator.ts'
import { Reader, UNSET, isSet } from './reader.ts'

export class Heap extends Reader {
  /** A new collection of the elements of another. */
  copy(type: ObjectType, origin: object, collection: Value): Fresh {
    const copy = this.allocate(
      type,
      origin,
      type === 'map' ? this.members(collection) : this.elements(collection),
    )
    copy.isDistinct = this.isDistinct(collection)
    return copy
  }

  /** Whether no element comes up twice. */
  isDistinct(collection: Value): boolean {
    return collection.every(
      (atom) => atom.kind !== 'fresh' || atom.isDistinct || this.members([atom]).length === 0,
    )
  }

  write(object: Fresh, key: Key, value: Value): void {
    if (typeof key === 'string' && object.type === 'array' && !isIndex(key)) return
    const cells = typeof key === 'string' ? object.fields : object.slots
    const name = typeof key === 'string' ? key : key.slot
    if (typeof key !== 'string' && this.journal.loopDepth > 0 && !value.some(isState))
      this.#sweep(object)
    let cell = cells.get(name)
    if (!cell) cells.set(name, (cell = new Cell(object.born, UNSET, object)))
    this.journal.write(cell, key === ANY_KEY ? join(cell.value, value) : value)
  }

  add(object: Fresh, items: Value): void {
    object.isDistinct = false
    this.journal.write(object.items, join(object.items.value, items))
  }

  /** Copies the members of `source` onto an object, as a spread or `Object.assign` does. */
  assign(object: Fresh, source: Value): void {
    if (object.type === 'array') return this.add(object, this.members(source))
    const bases = joinEach(source, (atom) => {
      if (atom.kind !== 'fresh') return atom.kind === 'primitive' ? NOTHING : [atom]
      this.add(object, join(atom.items.value, this.contentOf(atom.slots)))
      return atom.bases.value
    })
    for (const name of new Set([...object.fields.keys(), ...ownNames(source)])) {
      this.journal.work++
      const [only] = source
      const cell = source.length === 1 && only?.kind === 'fresh' && only.fields.get(name)
      // Members of set-up code are not evaluated until they are read.
      if (cell && !cell.isComputed && !this.isShared(object) && !object.fields.has(name)) {
        this.define(object, name, () => this.read(source, name))
        continue
      }
      const given = this.declared(source, name)
      if (!given) continue
      // The bases of a source that has the member must not show through where another lacks it.
      const lacking = source.filter((atom) => !this.declared([atom], name))
      const otherwise =
        lacking.length > 0 ? join(this.read([object], name), this.read(lacking, name)) : NOTHING
      this.write(object, name, join(given, otherwise))
    }
    this.journal.write(object.bases, join(object.bases.value, bases))
  }

  /** `object[key]` was written, and from here on `key` stands for another key. */
  forgetKey(cell: Cell, isNeverSame: boolean): void {
    const [slot] = [...(cell.holder?.slots ?? [])].find(([, other]) => other === cell) ?? []
    if (slot === undefined) return
    const isLoopKey = isNeverSame && /^[\w$]+$/.test(slot)
    this.journal.write(cell, join(isLoopKey ? doubt(cell.value) : cell.value, UNSET))
  }

  /** `push` onto an array whose length is known. Tells whether it is. */
  append(array: Fresh, elements: readonly Value[]): boolean {
    const length =
      this.journal.loopDepth === 0 && !this.isShared(array)
        ? this.listedElements([array])?.length
        : undefined
    if (!length || length + elements.length > MAX_POSITIONS) return false
    elements.forEach((element, index) => this.write(array, `${length + index}`, element))
    return true
  }

  /** After `sort` or `shift`, no element has a known position. */
  shuffle(array: Fresh): void {
    for (const cell of array.fields.values()) {
      const items = join(array.items.value, cell.value.filter(isSet))
      this.journal.write(array.items, items)
      this.journal.write(cell, UNSET)
    }
  }

  /** After `for (const key in copy) copy[key] = [...copy[key]]`, the state in `copy` may be gone. */
  #sweep(object: Fresh): void {
    object.isIterated = true
    this.journal.work += object.fields.size
    for (const cell of cellsOf(object)) {
      this.journal.write(cell, doubt(cell.value))
    }
  }
}

function ownNames(source: Value): string[] {
  return source.flatMap((atom) => (atom.kind === 'fresh' ? [...atom.fields.keys()] : []))
}
