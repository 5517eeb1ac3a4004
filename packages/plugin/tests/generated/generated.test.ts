import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { budgetOf } from './budget.ts'
import { checkProgram, checkRuns, reportsOn } from './check.ts'
import { computedHosts, getterHosts, templateHosts } from './hosts.ts'
import { otherStateHosts } from './other-state.ts'
import { programsIn } from './programs.ts'
import { runEveryWay } from './run.ts'

const families = [
  { family: 'getters', hosts: getterHosts },
  { family: 'computeds of components', hosts: computedHosts },
  { family: 'templates', hosts: templateHosts },
  { family: 'computeds over other state', hosts: otherStateHosts },
] as const

describe.each(families)('generated $family', { timeout: 0 }, ({ family, hosts }) => {
  const programs = programsIn(hosts)

  test('are reported on exactly the lines that mutate state in some run, and mended safely', async () => {
    const holds = fc.asyncProperty(programs, async (program) => {
      const faults = await checkProgram(program)
      if (faults.length > 0) throw new Error(faults.join('\n'))
    })
    await fc.assert(holds, budgetOf(family))
  })

  // Without this, a slip in the grammar could leave the property true of nothing but empty programs.
  test('include many that change state, get a suggestion, or only change copies', async () => {
    const sample = fc.sample(programs, { seed: 1, numRuns: 60, unbiased: true })
    let changing = 0
    let harmless = 0
    let suggested = 0
    for (const program of sample) {
      const runs = await runEveryWay(program, program.probed)
      expect(checkRuns(runs), program.source).toEqual([])
      if (runs.some(({ changedState }) => changedState)) changing++
      else if (program.probed !== program.source) harmless++
      if (reportsOn(program).some(({ suggestions }) => suggestions?.length)) suggested++
    }
    expect(changing / sample.length).toBeGreaterThan(0.25)
    expect(harmless / sample.length).toBeGreaterThan(0.08)
    expect(suggested / sample.length).toBeGreaterThan(0.08)
  })
})
