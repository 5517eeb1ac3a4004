// Words without which a file holds nothing for a part of the analysis. One search of the text for
// all of them costs far less than looking through the tree, and most files have none.
import { basename } from 'node:path'
import type { Node, Source } from '../syntax/nodes.ts'
import { templateOf } from '../syntax/template.ts'

type Clue = (source: Source) => boolean

const WORDS = {
  getters: ['getters', 'Getters'],
  computeds: ['computed', 'Computed', 'toRef(', 'toRef<'],
  components: [
    'render',
    'setup(',
    'setup (',
    'setup:',
    'defineComponent',
    'createVNode',
    ...[' ', '\t', '.', '[', '(', '>'].map((before) => `${before}h(`),
  ],
  cloners: ['structuredClone', 'postMessage', 'pushState', 'replaceState'],
  cloneHelpers: [
    'clone',
    'Clone',
    'copy',
    'Copy',
    'snapshot',
    'Snapshot',
    'duplicate',
    'Duplicate',
  ],
  stores: ['Store'],
}
type Topic = keyof typeof WORDS

const TOPICS = new Map(
  Object.entries(WORDS).flatMap(([topic, words]) => words.map((word) => [word, topic])),
)
const ANY_WORD = new RegExp([...TOPICS.keys()].join('|').replace(/[.([]/g, '\\$&'), 'g')

const topics = new WeakMap<Node, ReadonlySet<string | undefined>>()

const mentions =
  (topic: Topic): Clue =>
  ({ program, text }) => {
    let found = topics.get(program)
    if (!found)
      topics.set(program, (found = new Set(text.match(ANY_WORD)?.map((word) => TOPICS.get(word)))))
    return found.has(topic)
  }

const anyOf =
  (...clues: Clue[]): Clue =>
  (source) =>
    clues.some((clue) => clue(source))

const hasTemplate: Clue = ({ program }) => templateOf(program) !== undefined
const mayHoldJsx: Clue = (source) =>
  source.path.endsWith('x') || (source.path.endsWith('.js') && /\/>|<\//.test(source.text))

export const isGettersFile: Clue = ({ path }) =>
  path.includes('getters') && /(^|[.-])getters[.-]/.test(basename(path))
export const mayHoldGetters = anyOf(mentions('getters'), isGettersFile)
export const mayHoldComputeds = mentions('computeds')
export const mayHoldComponents: Clue = (source) =>
  mentions('components')(source) ||
  (mayHoldComputeds(source) && /\bcomputed['"]?\s*(:|[,}](?![^;\n]*\bfrom\b))/.test(source.text))
export const mayCallCloners = mentions('cloners')
export const mayCallCloneHelpers = mentions('cloneHelpers')
/** A component or a store, whose calls may hand state to any helper. */
export const mayHandOnState: Clue = (source) =>
  mentions('stores')(source) && (hasTemplate(source) || source.text.includes('defineStore'))

const mayHaveGetters = anyOf(mayHoldGetters, mayHoldComputeds)
const mayRender = anyOf(hasTemplate, mayHoldComputeds, mayHoldComponents, mayHoldJsx)

/** For each section of the analysis. */
export const CLUES = {
  getters: mayHaveGetters,
  renders: mayRender,
  clones: anyOf(mayRender, mayHaveGetters, mayCallCloners, mayCallCloneHelpers, mayHandOnState),
  outsideWrites: () => true,
  falseCopies: ({ text }) => /sort|reverse|fill|copyWithin/.test(text),
} satisfies Record<string, Clue>

export type SectionName = keyof typeof CLUES
