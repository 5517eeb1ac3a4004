import { isRef, toRaw } from 'vue'

/** The fields in which Vue's refs keep what they hold. A computed has neither. */
interface RefFields {
  _rawValue?: unknown
  _object?: unknown
}

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null

/** The keys and values in an object, read so that nothing is tracked and no accessor runs. */
function entriesOf(raw: object): [unknown, unknown][] {
  // `markRaw` also marks Vue's own objects, such as vnodes, which change as it renders.
  if (Object.hasOwn(raw, '__v_skip')) return []
  if (isRef(raw)) return [['value', (raw as RefFields)._rawValue ?? (raw as RefFields)._object]]
  if (raw instanceof Date) return [['time', raw.getTime()]]
  if (raw instanceof Map || raw instanceof Set || raw instanceof URLSearchParams)
    return [...raw.entries()]
  return Object.getOwnPropertyNames(raw).map((key) => [
    key,
    Object.getOwnPropertyDescriptor(raw, key)!.value,
  ])
}

/** A text that differs once anything within `value` has changed. */
export function contentOf(value: unknown, seen = new Set<object>()): string {
  if (!isObject(value)) return typeof value === 'function' ? 'function' : String(value)
  const raw = toRaw(value)
  if (seen.has(raw)) return 'seen'
  seen.add(raw)
  const entries = entriesOf(raw).map(
    ([key, item]) => `${contentOf(key, seen)}:${contentOf(item, seen)}`,
  )
  return `{${entries.join()}}`
}

/** `values` and all objects that they hold, without their proxies. */
export function objectsWithin(values: unknown[]): Set<object> {
  const objects = new Set(values.filter(isObject).map(toRaw))
  for (const raw of objects)
    for (const [, item] of entriesOf(raw)) if (isObject(item)) objects.add(toRaw(item))
  return objects
}
