// Finding the one file among many that exports a name, without reading them all each time.

const MAX_HINTS = 10_000

const EXPORTED =
  /\bexport\s+(?:declare\s+)?(?:(?:async\s+)?function[\s*]*([\w$]+)|(?:(?:abstract\s+)?class|(?:const\s+)?enum|interface|type|const|let|var)\s+([\w$]+)|(?:type|const|let|var)?\s*\{([^}]*)\}|\*\s*as\s+([\w$]+))|\bexports\.([\w$]+)/g
const EXPORTS_UNSEEN = /\bexport\s*(?:type\s*)?\*\s*from|\bmodule\.exports\s*=/

/** The names that a file seemed to export when it was last read. They only set the order of search. */
const hints = new Map<string, ReadonlySet<string>>()

/** The candidates that exported the name last time, then those never read, then the rest. */
export function likeliestFirst<Candidate>(
  candidates: readonly Candidate[],
  keyOf: (candidate: Candidate) => string,
  name: string,
): Candidate[] {
  const [likely, unread, others]: [Candidate[], Candidate[], Candidate[]] = [[], [], []]
  for (const candidate of candidates) {
    const names = hints.get(keyOf(candidate))
    ;(names ? (names.has(name) ? likely : others) : unread).push(candidate)
  }
  return [...likely, ...unread, ...others]
}

/** Whether a text is worth parsing in the search for a name. */
export function mayExport(key: string, text: string, name: string): boolean {
  const passesOn = EXPORTS_UNSEEN.test(text)
  if (hints.has(key) && !hints.get(key)?.has(name) && !text.includes(name)) return passesOn
  const names = new Set(
    [...text.matchAll(EXPORTED)].flatMap(
      (match) =>
        match
          .slice(1)
          .join(' ')
          .match(/[\w$]+/g) ?? [],
    ),
  )
  if (hints.size >= MAX_HINTS) hints.clear()
  hints.set(key, names)
  return passesOn || names.has(name)
}
