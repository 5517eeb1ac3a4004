import { describe, expect, test } from 'vitest'
import { readTopics } from './support/case-files.ts'
import { judge } from './support/judge.ts'

// The first case to need a parser, a library or a major of ESLint pays for loading it.
const timeout = 120_000

for (const { topic, cases } of readTopics()) {
  describe(topic, { timeout }, () => {
    for (const testCase of cases) {
      test(testCase.name, async () => {
        const faults = await judge(testCase)
        expect(faults, faults.join('\n')).toHaveLength(0)
      })
    }
  })
}
