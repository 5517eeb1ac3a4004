// The long run:
//   GENERATED_RUNS=20000 GENERATED_SEED=$RANDOM npx vitest run packages/plugin/tests/generated
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { checkProgram, checkRuns } from './check.ts'
import { computedHosts, getterHosts, templateHosts } from './hosts.ts'
import { programsIn } from './programs.ts'
import { runEveryWay } from './run.ts'

const totalRuns = Number(process.env.GENERATED_RUNS ?? 300)
const firstSeed = Number(process.env.GENERATED_SEED ?? 1)

// Getters and computeds share a grammar, so one seed would give them the same bodies.
const families = [
  { family: 'getters', hosts: getterHosts, share: 0.7 },
  { family: 'computeds of components', hosts: computedHosts, share: 0.15 },
  { family: 'templates', hosts: templateHosts, share: 0.15 },
].map((family, index) => ({ ...family, seed: firstSeed + index }))

describe.each(families)('generated $family', { timeout: 0 }, ({ hosts, share, seed }) => {
  const programs = programsIn(hosts)

  test('are reported on exactly the lines that mutate state in some run, and fixed safely', async () => {
    const holds = fc.asyncProperty(programs, async (program) => {
      const faults = await checkProgram(program)
      if (faults.length > 0) throw new Error(faults.join('\n'))
    })
    const numRuns = Math.ceil(totalRuns * share)
    await fc.assert(holds, { seed, numRuns, unbiased: true, includeErrorInReport: true })
  })

  // Without this, a slip in the grammar could leave the property true of nothing but empty programs.
  test('include many that change state, and many that only change copies', async () => {
    const sample = fc.sample(programs, { seed: 1, numRuns: 60, unbiased: true })
    let changing = 0
    let harmless = 0
    for (const program of sample) {
      const runs = await runEveryWay(program, program.probed)
      expect(checkRuns(runs), program.source).toEqual([])
      if (runs.some(({ changedState }) => changedState)) changing++
      else if (program.probed !== program.source) harmless++
    }
    expect(changing / sample.length).toBeGreaterThan(0.25)
    expect(harmless / sample.length).toBeGreaterThan(0.08)
  })
})
