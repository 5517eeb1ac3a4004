import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { budgetOf } from '../budget.ts'
import { checkPage, compareWith } from './check.ts'
import { pageOf } from './pages.ts'
import { harmlessPlans, mixedPlans } from './plans.ts'

describe('generated pages', { timeout: 0 }, () => {
  test('read the same after a fix, also after a click, and are fixed where all uses are harmless', async () => {
    const plans = fc.oneof(harmlessPlans, { arbitrary: mixedPlans, weight: 5 })
    const holds = fc.asyncProperty(plans.map(pageOf), async (page) => {
      const fault = await checkPage(page)
      if (fault) throw new Error(fault)
    })
    await fc.assert(holds, budgetOf('pages'))
  })

  // The rest checks the grammar: a form under the wrong label would demand too much, or nothing.
  async function changedByCopy(plans) {
    const pages = fc.sample(plans.map(pageOf), { seed: 1, unbiased: true, numRuns: 80 })
    const changed = []
    for (const page of pages) if (await compareWith(page, page.copied)) changed.push(page)
    return changed.map((page) => fc.stringify(page))
  }

  test('with only harmless uses are not changed by a copy', async () => {
    expect(await changedByCopy(harmlessPlans)).toEqual([])
  })

  test('with other uses often are', async () => {
    expect((await changedByCopy(mixedPlans)).length).toBeGreaterThan(15)
  })
})
