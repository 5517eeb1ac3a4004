// The accessors of a file by its text alone, which costs far less than its tree.

/** The name, and the body if that only reads: it has no call, no block and no assignment. */
export const ACCESSOR =
  /get\s+([#\w$]+)\s*\(\s*\)\s*(?=[:{])(?:[^{;]{0,200}\{((?:[^{}()=+-]|[=!<>]=+){0,500})\})?/g

/** Those that may do more than read. One that reads such an accessor does, too. */
export function activeAccessorsIn(text: string): ReadonlySet<string> {
  if (text.search(ACCESSOR) < 0) return new Set()
  const all = [...text.matchAll(ACCESSOR)].map(([, name = '', body]) => ({
    name,
    reads: body?.split(/[^#\w$]+/),
  }))
  const active = new Set(all.filter(({ reads }) => !reads).map(({ name }) => name))
  for (const known of active)
    for (const { name, reads } of all) if (reads?.includes(known)) active.add(name)
  return active
}
