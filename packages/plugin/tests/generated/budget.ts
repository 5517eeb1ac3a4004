// The long run:
//   GENERATED_RUNS=20000 GENERATED_SEED=$RANDOM npx vitest run packages/plugin/tests/generated
const totalRuns = Number(process.env.GENERATED_RUNS ?? 300)
const firstSeed = Number(process.env.GENERATED_SEED ?? 1)

const shares = {
  getters: 0.4,
  'computeds of components': 0.1,
  templates: 0.1,
  pages: 0.2,
  'computeds over other state': 0.2,
}

export type Family = keyof typeof shares

/** The parameters of `fc.assert` for a family's part of the programs. */
export const budgetOf = (family: Family) => ({
  // Families share a grammar, so one seed would give them the same bodies.
  seed: firstSeed + Object.keys(shares).indexOf(family),
  numRuns: Math.ceil(totalRuns * shares[family]),
  unbiased: true,
  includeErrorInReport: true,
})
