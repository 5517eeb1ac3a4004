// The random choices that make a page. Each shrinks towards the first of its list.
import fc from 'fast-check'
import { formsOf } from './grammar.ts'

const choices = {
  // `reverse` is the rare one: many such pages never settle, and leave nothing to compare.
  mutator: [
    'sort((a, b) => a.rank - b.rank)',
    'sort((a, b) => b.rank - a.rank)',
    'sort((a, b) => a.title.localeCompare(b.title))',
    'sort((a, b) => b.id - a.id)',
    'reverse()',
  ],
  /** Where the derivation stands. */
  home: ['store', 'composable', 'component'],
  /** How the mutator gets the list. */
  receiver: ['direct', 'alias'],
  store: ['options', 'setup'],
  /** How the component gets the store's members. */
  access: ['store', 'storeToRefs', 'mapState'],
  /** How the handler gets what it works on. */
  route: ['direct', 'alias', 'helper', 'action'],
  /** What `@kept` is, if the page has a use for it. */
  holder: ['computed', 'ref', 'watcher'],
  /** Where the page works out the value that it shows. */
  display: ['none', 'template', 'computed', 'child'],
} as const

export type Plan = { [Name in keyof typeof choices]: (typeof choices)[Name][number] } & {
  isHarmless: boolean
  /** What a click does, and then leaves in the store. */
  statement: string
  outcome: string
  kept: string
  shown: string
}

function plansOf(odds: number): fc.Arbitrary<Plan> {
  const picks = Object.entries(choices).map(([name, all]) => [name, fc.constantFrom(...all)])
  return fc.record({
    ...Object.fromEntries(picks),
    isHarmless: fc.constant(odds === Infinity),
    statement: formsOf('statement', odds),
    outcome: formsOf('outcome', odds),
    kept: formsOf('list', odds).map((list) => list.replaceAll('@kept', '@sorted')),
    shown: formsOf('shown', odds),
  }) as fc.Arbitrary<Plan>
}

/** Beside `setup`, a member that is assigned through `this` is not known to be reactive. */
export const harmlessPlans = plansOf(Infinity).filter(
  ({ access, home, outcome }) =>
    !(access === 'mapState' && home === 'composable' && outcome.startsWith('@todos')),
)
export const mixedPlans = plansOf(6)
