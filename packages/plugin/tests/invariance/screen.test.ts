// The screen only saves work: running every entry gives the same reports, fixes and suggestions.
import { expect, test, vi } from 'vitest'
import * as harmless from '../../src/screen/harmless.ts'
import * as summary from '../../src/screen/summary.ts'
import { counting } from '../support/counts.ts'
import { component, getter } from '../support/samples.ts'
import { withProject } from '../support/scratch.ts'
import { cases, lintWithAllRules } from './verdicts.ts'

function withoutScreen<Result>(lint: () => Result): Result {
  vi.spyOn(harmless, 'isPlainlyInert').mockReturnValue(false)
  vi.spyOn(summary, 'summarize').mockReturnValue({
    isSuspect: true,
    mayChangeArguments: true,
    calls: [],
  })
  try {
    return lint()
  } finally {
    vi.restoreAllMocks()
  }
}

test.for(cases)('$name', ({ files }) =>
  withProject(files, (root) => {
    const lint = () => lintWithAllRules(root, files)
    expect(lint()).toEqual(withoutScreen(lint))
  }),
)

test.for([
  ['a getter', { 'store.js': getter('return state.count') }],
  ['a computed', { 'App.vue': component('', 'const count = computed(() => shop.count)') }],
  ['a template', { 'App.vue': component('{{ shop.count }}') }],
] as const)('%s that only reads is run only without the screen', ([, files]) => {
  const entries = () => counting(() => lintWithAllRules(import.meta.dirname, files)).entries
  expect(withoutScreen(entries)).toBeGreaterThan(entries())
})
