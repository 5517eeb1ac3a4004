// The properties of a page. Each check returns its fault in words: none means the page holds.
import { isDeepStrictEqual } from 'node:util'
import type { Files } from '../../support/case-files.ts'
import { fixFiles } from '../../support/lint.ts'
import { withProject } from '../../support/scratch.ts'
import { describeChange, visit, type Visit } from '../../support/visit.ts'
import { load } from '../load.ts'
import type { Page } from './pages.ts'

export async function checkPage(page: Page): Promise<string | undefined> {
  const { fixed, remaining } = await withProject(page.files, (root) => fixFiles(root, page.files))
  const unparsed = remaining.find(({ rule }) => !rule)
  if (unparsed) return `${unparsed.path}: ${unparsed.message}`
  if (!isDeepStrictEqual(fixed, page.files)) {
    const change = await compareWith(page, fixed)
    if (change) return `the fix ${change}`
  } else if (remaining.length === 0) return 'missed'

  const [report] = remaining
  if (!page.isHarmless || !report) return undefined
  const suggestions = report.suggestions?.map(({ desc }) => desc) ?? []
  return [`no fix at ${report.path}:${report.line}`, report.message, ...suggestions].join('\n')
}

/** How `version` of the page differs from it for a user, if at all. */
export async function compareWith(page: Page, version: Files): Promise<string | undefined> {
  const before = await visit(load(page.files)())
  // A change in a derivation can keep a page rendering for ever. Any other error is the generator's.
  if (before.error && !/Maximum recursive updates/.test(String(before.error)))
    throw new Error(`bad page: it throws ${before.error}`)
  const after = await visit(load(version)())
  if (after.error && page.isHarmless) return `makes the page throw ${after.error}`
  return page.reverses
    ? describeChange(atFirst(before), atFirst(after))
    : describeChange(before, after)
}

/** In place, `reverse` turns the rows round on every evaluation. That is the bug, not to be kept. */
const atFirst = ({ pages, error }: Visit): Visit => ({ pages: pages.slice(0, 1), error })
