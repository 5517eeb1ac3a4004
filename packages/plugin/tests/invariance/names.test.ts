// What a script calls its own variables decides no report and no fix.
import { isDeepStrictEqual } from 'node:util'
import { expect, test } from 'vitest'
import { NAMINGS, rename } from './names.ts'
import { rewriterOf } from './rewrite.ts'
import { cases, verdictsOn } from './verdicts.ts'

/** The cases in which a name does decide, with the namings that show it. */
const EXCEPTIONS: Record<string, string[]> = {
  // The search for a fix knows the object of computeds only under the name `computed`.
  'computed option declared apart': Object.keys(NAMINGS),
  // A composable is checked without its callers, so only a name tells its router from an array.
  'reached: router as a parameter': ['neutral', 'useX', 'store', 'copy'],
  'reached: parameter typed Router': ['neutral', 'useX', 'store', 'copy'],
  'reached: emit as a parameter': Object.keys(NAMINGS),
  // The callers of a function that clones are not looked for if its name has under three letters.
  'clone helper wrapped by a second helper in the same file': ['neutral'],
  'clone helper of the same file given to map': ['neutral'],
  'clone helper called by an editing function with a row': ['neutral'],
  'clone helper of another file called by an action through a private function': ['neutral'],
}

const lineOf = (_: string, line: number) => line

test.for(cases)('$name', async ({ name, files }) => {
  const expected = await verdictsOn(files, lineOf)
  const rewrite = rewriterOf(files)
  const differences: Record<string, unknown> = {}
  for (const [style, naming] of Object.entries(NAMINGS)) {
    const renamed = rewrite(rename(naming))
    if (isDeepStrictEqual(renamed, files)) continue
    const found = await verdictsOn(renamed, lineOf)
    if (!isDeepStrictEqual(found, expected)) differences[style] = { found, expected, renamed }
  }
  expect(Object.keys(differences), JSON.stringify(differences)).toEqual(EXCEPTIONS[name] ?? [])
})

test('each exception names a case', () => {
  expect(cases.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(EXCEPTIONS)))
})

test('renaming reaches parameters, locals, functions and shorthands, and no export', () => {
  const rewrite = rewriterOf({
    'a.js': 'function f({ a = 1 }) { const b = a; return { b } }\nexport const c = f',
  })
  expect(rewrite(rename(NAMINGS.store!))).toEqual({
    'a.js':
      'function v2Store({ a: v1Store = 1 }) { const store = v1Store; return { b: store } }\nexport const c = v2Store',
  })
})
