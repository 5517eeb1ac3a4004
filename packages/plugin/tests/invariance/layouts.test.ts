// White space decides no report and no fix.
import { expect, test } from 'vitest'
import { LAYOUTS, reformat } from './layouts.ts'
import { rewriterOf } from './rewrite.ts'
import { cases, verdictsOn } from './verdicts.ts'

/** How many visible characters stand before a position. */
function visibleOffset(text: string, line: number, column: number): number {
  const lines = text.split('\n')
  const before = lines.slice(0, line - 1).join('') + lines[line - 1]!.slice(0, column - 1)
  return before.replace(/\s/g, '').length
}

test.for(cases)('$name', async ({ files }) => {
  const expected = await verdictsOn(files, visibleOffset)
  const rewrite = rewriterOf(files)
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    const reformatted = rewrite(reformat(layout))
    const context = [name, ...Object.values(reformatted)].join('\n')
    expect(reformatted).not.toEqual(files)
    expect.soft(await verdictsOn(reformatted, visibleOffset), context).toEqual(expected)
  }
})
