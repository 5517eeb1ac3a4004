import type { ObjectType } from '../domain/values.ts'
import { TYPED_ARRAYS } from './array.ts'

const typed = (names: string, type: ObjectType): Record<string, ObjectType> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, type]))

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
    ...typed('Blob File RegExp URL ArrayBuffer DataView ImageData ImageBitmap Error', 'instance'),
    ...typed('Worker MessagePort BroadcastChannel', 'port'),
    ...typed(TYPED_ARRAYS, 'typed-array'),
    NonNullable: 'same',
    Partial: 'same',
    Readonly: 'same',
    Required: 'same',
  } as const),
)

export const isDomType = (name: string): boolean =>
  /^((HTML|SVG)\w*)?Element$|^Document$/.test(name)
