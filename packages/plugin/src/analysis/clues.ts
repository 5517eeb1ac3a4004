// Words without which a file holds nothing for a part of the analysis. Looking for them in the text
// costs far less than looking through the tree, and most files have none.
import { basename } from 'node:path'
import type { Source } from '../syntax/nodes.ts'
import { templateOf } from '../syntax/template.ts'

type Clue = (source: Source) => boolean

const inText =
  (pattern: RegExp): Clue =>
  ({ text }) =>
    pattern.test(text)
const anyOf =
  (...clues: Clue[]): Clue =>
  (source) =>
    clues.some((clue) => clue(source))

const hasTemplate: Clue = ({ program }) => templateOf(program) !== undefined

export const isGettersFile: Clue = ({ path }) =>
  path.includes('getters') && /(^|[.-])getters[.-]/.test(basename(path))
export const mayHoldGetters = anyOf(inText(/[gG]etters/), isGettersFile)
export const mayHoldComputeds = inText(/[cC]omputed|toRef\b/)
export const mayDefineStores = inText(
  /(?:define|create|make|build|register)\w*Store|\b(?:const|let|var) (?:use[A-Z]\w*|\w*Store) = (?!use)/,
)

/** Options of a component, `h`, or JSX, whose closing tags a file with a template has anyway. */
export const mayHoldComponents = anyOf(
  inText(/\bcomputed\b['"]?\s*[:,}]|\brender\b|\bsetup\s*[(:]|defineComponent|\bh\(/),
  (source) =>
    hasTemplate(source)
      ? /lang=["']?[jt]sx/.test(source.text)
      : !source.path.endsWith('ts') && /\/>|<\//.test(source.text),
)

export const mayCallCloners = inText(/structuredClone|postMessage|pushState|replaceState/)
export const mayCallCloneHelpers = inText(/(?:[cC]lone|[cC]opy|[sS]napshot|[dD]uplicate)\w*[(<]/)
/** A component or a store, whose calls may hand state to any helper. */
export const mayHandOnState: Clue = (source) =>
  source.text.includes(hasTemplate(source) ? 'Store' : 'defineStore')

const mayHaveGetters = anyOf(mayHoldGetters, mayHoldComputeds)
const mayRender = anyOf(hasTemplate, mayHoldComputeds, mayHoldComponents)

/** For each section of the analysis. */
export const CLUES = {
  getters: mayHaveGetters,
  renders: mayRender,
  clones: anyOf(mayRender, mayHaveGetters, mayCallCloners, mayCallCloneHelpers, mayHandOnState),
  outsideWrites: () => true,
  falseCopies: inText(/sort|reverse|fill|copyWithin/),
} satisfies Record<string, Clue>

export type SectionName = keyof typeof CLUES
