// Making objects.
import { Cell, type Journal } from './journal.ts'
import { type Fresh, NOTHING, type ObjectType, type Value, join, nextId } from './values.ts'

export const MAX_POSITIONS = 12

export class Allocator {
  readonly #current: { readonly journal: Journal }

  constructor(current: { readonly journal: Journal }) {
    this.#current = current
  }

  get journal(): Journal {
    return this.#current.journal
  }

  allocate(type: ObjectType | undefined, origin: object, items = NOTHING, bases = NOTHING): Fresh {
    const born = this.journal.birth()
    const object = {
      kind: 'fresh',
      id: nextId(),
      origin,
      type,
      born,
      fields: new Map(),
      slots: new Map(),
      when: this.journal.branch,
      owned: undefined,
      isReactive: false,
      isRaw: false,
      isIterated: false,
      isDistinct: false,
    } as { -readonly [Name in keyof Fresh]: Fresh[Name] }
    object.items = new Cell(born, items, object)
    object.bases = new Cell(born, bases, object)
    return object
  }

  /** An array whose first elements have known positions. */
  tuple(origin: object, elements: readonly Value[], rest = NOTHING): Fresh {
    const array = this.allocate('array', origin, elements.slice(MAX_POSITIONS).reduce(join, rest))
    elements
      .slice(0, MAX_POSITIONS)
      .forEach((value, index) => this.define(array, `${index}`, value))
    return array
  }

  /** Makes a new object like `original`, with what `translate` makes of each member. */
  fill(copy: Fresh, original: Fresh, translate: (member: Value) => Value): void {
    const { isDistinct, isRaw, isReactive, isIterated } = original
    Object.assign(copy, { isDistinct, isRaw, isReactive, isIterated })
    copy.items.value = translate(original.items.value)
    copy.bases.value = translate(original.bases.value)
    for (const part of ['fields', 'slots'] as const) {
      for (const [name, { value }] of original[part])
        copy[part].set(name, new Cell(copy.born, translate(value), copy))
    }
  }

  /** Sets a member of an object that is still being made. */
  define(object: Fresh, name: string, content: Value | (() => Value)): void {
    object.fields.set(name, new Cell(object.born, content, object))
  }

  /** Whether the object is from outside of this run, so that other code may have changed it. */
  isShared(object: Fresh): boolean {
    return object.born.journal !== this.journal
  }
}
