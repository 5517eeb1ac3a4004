// The random choices that make a page. Each shrinks towards the first of its list.
import fc from 'fast-check'
import { clicks, displays, type Use } from './uses.ts'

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
} as const

export type Plan = { [Name in keyof typeof choices]: (typeof choices)[Name][number] } & {
  click: Use
  displays: Use[]
}

export const usesOf = (plan: Plan) => [plan.click, ...plan.displays]

const harmless = (uses: Use[]) => uses.filter(({ hazardous }) => !hazardous)

function plansWith(click: Use[], display: Use[]) {
  const picks = Object.entries(choices).map(([name, all]) => [name, fc.constantFrom(...all)])
  return fc.record({
    ...Object.fromEntries(picks),
    click: fc.constantFrom(...click),
    displays: fc.subarray(display, { maxLength: Math.min(2, display.length) }),
  }) as fc.Arbitrary<Plan>
}

export const harmlessPlans = plansWith(harmless(clicks), harmless(displays))

/** One hazard to a page: a second one would hide that the first is overlooked. */
export function plansWithHazard(hazard: Use): fc.Arbitrary<Plan> {
  if (clicks.includes(hazard)) return plansWith([hazard], harmless(displays))
  return harmlessPlans.map((plan) => ({ ...plan, displays: [...plan.displays, hazard] }))
}

export const hazards = [...clicks, ...displays].filter(({ hazardous }) => hazardous)

export const plans = fc.oneof(
  { arbitrary: harmlessPlans, weight: Math.ceil(hazards.length / 2) },
  ...hazards.map((hazard) => ({ arbitrary: plansWithHazard(hazard), weight: 1 })),
)
