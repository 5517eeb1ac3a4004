import type { ObjectType } from '../domain/values.ts'
import { TYPED_ARRAYS } from './array.ts'

const typed = (names: string, type: ObjectType): Record<string, ObjectType> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, type]))

/** Classes whose instances Vue leaves as they are, and that have no methods that we follow. */
export const OPAQUE_CLASSES = `ArrayBuffer Blob DataView DOMException Error File ImageData RangeError
  RegExp SyntaxError TypeError`

/**
 * TypeScript's own generic types. The last type argument is that of the members, or with `same`
 * that of the value itself.
 */
export const TYPE_NAMES = new Map<string, ObjectType | 'same'>(
  Object.entries({
    Array: 'array',
    ReadonlyArray: 'array',
    Map: 'map',
    WeakMap: 'map',
    Set: 'set',
    WeakSet: 'set',
    Record: 'object',
    Date: 'date',
    URLSearchParams: 'search-params',
    ...typed(`${OPAQUE_CLASSES} ImageBitmap URL`, 'instance'),
    ...typed('Worker MessagePort BroadcastChannel', 'port'),
    ...typed(TYPED_ARRAYS, 'typed-array'),
    NonNullable: 'same',
    Partial: 'same',
    Readonly: 'same',
    Required: 'same',
  } as const),
)

/** The member under which the shape of an `InjectionKey<T>` or a `PropType<T>` has that of `T`. */
export const TYPE_ARGUMENT = '<T>'

export const isDomType = (name: string): boolean =>
  /^((HTML|SVG)\w*)?Element$|^Document$/.test(name)
