import type { ObjectType } from '../domain/values.ts'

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
    Blob: 'instance',
    File: 'instance',
    RegExp: 'instance',
    URL: 'instance',
    ArrayBuffer: 'instance',
    Uint8Array: 'typed-array',
    Float32Array: 'typed-array',
    Float64Array: 'typed-array',
    NonNullable: 'same',
    Partial: 'same',
    Readonly: 'same',
    Required: 'same',
  } as const),
)

export const isDomType = (name: string): boolean =>
  /^((HTML|SVG)\w*)?Element$|^(Document|Window)$/.test(name)
