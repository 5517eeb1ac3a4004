import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { budgetOf } from '../budget.ts'
import { checkPage, compareWith } from './check.ts'
import { pageOf } from './pages.ts'
import { harmlessPlans, hazards, plans, plansWithHazard } from './plans.ts'

describe('generated pages', { timeout: 0 }, () => {
  test('read the same after a fix, also after a click, and are fixed where all uses are harmless', async () => {
    const holds = fc.asyncProperty(plans.map(pageOf), async (page) => {
      const fault = await checkPage(page)
      if (fault) throw new Error(fault)
    })
    await fc.assert(holds, budgetOf('pages'))
  })

  // The rest checks the generator: a use under the wrong label would demand too much, or nothing.
  const sampling = { seed: 1, unbiased: true }

  test('with only harmless uses are not changed by a copy', async () => {
    for (const page of fc.sample(harmlessPlans.map(pageOf), { ...sampling, numRuns: 80 }))
      expect(await compareWith(page, page.copied), fc.stringify(page)).toBeUndefined()
  })

  test.each(hazards)('with the hazard $name are changed by a copy', async (hazard) => {
    const pages = plansWithHazard(hazard)
      .map(pageOf)
      .filter(({ reverses }) => !reverses)
    for (const page of fc.sample(pages, { ...sampling, numRuns: 5 }))
      expect(await compareWith(page, page.copied), fc.stringify(page)).toBeDefined()
  })
})
