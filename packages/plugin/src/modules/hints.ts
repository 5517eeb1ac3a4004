// Finding the one file among many that exports a name, without reading them all each time.
import { TextCache } from './text-cache.ts'

const MAX_CHARACTERS = 4_000_000

interface Hint {
  readonly names: ReadonlySet<string>
  /** Whether it may export names that its text does not show. */
  readonly passesOn: boolean
}

const EXPORTED =
  /\bexport\s+(?:declare\s+)?(?:(?:async\s+)?function[\s*]*([\w$]+)|(?:(?:abstract\s+)?class|(?:const\s+)?enum|interface|type|const|let|var)\s+([\w$]+)|(?:type|const|let|var)?\s*\{([^}]*)\}|\*\s*as\s+([\w$]+))|\bexports\.([\w$]+)/g
const EXPORTS_UNSEEN = /\bexport\s*(?:type\s*)?\*\s*from|\bmodule\.exports\s*=/

/** What each file seemed to export when it was last read. For another text it only sets the order. */
const hints = new TextCache<Hint>(MAX_CHARACTERS)

/** The candidates that exported the name last time, then those never read, then the rest. */
export function likeliestFirst<Candidate>(
  candidates: readonly Candidate[],
  keyOf: (candidate: Candidate) => string,
  name: string,
): Candidate[] {
  const [likely, unread, others]: [Candidate[], Candidate[], Candidate[]] = [[], [], []]
  for (const candidate of candidates) {
    const names = hints.get(keyOf(candidate))?.value.names
    ;(names ? (names.has(name) ? likely : others) : unread).push(candidate)
  }
  return [...likely, ...unread, ...others]
}

/** Whether a text is worth parsing in the search for a name. */
export function mayExport(key: string, text: string, name: string): boolean {
  const known = hints.get(key)
  const hint = known?.text === text ? known.value : hintOf(text)
  if (hint !== known?.value) hints.set(key, text, hint)
  return hint.passesOn || hint.names.has(name)
}

function hintOf(text: string): Hint {
  const names = [...text.matchAll(EXPORTED)].flatMap(
    (match) =>
      match
        .slice(1)
        .join(' ')
        .match(/[\w$]+/g) ?? [],
  )
  return { names: new Set(names), passesOn: EXPORTS_UNSEEN.test(text) }
}
