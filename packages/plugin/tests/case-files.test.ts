// A case file that says too little, or the same thing twice, must not pass unnoticed.
import { expect, test } from 'vitest'
import { parseCases, readTopics } from './support/case-files.ts'

const markersIn = (comment: string) => parseCases(`=== name\ncode ${comment}`)[0]!.markers

test.for(['array', 'render', 'derive'])('!%s must say whether there is a fix', (kind) => {
  expect(() => markersIn(`// !${kind}`)).toThrow('say fix or nofix')
  expect(() => markersIn(`<!-- !${kind} -->`)).toThrow('say fix or nofix')
  expect(markersIn(`// !${kind} fix`)).toEqual([{ path: 'store.js', line: 1, kind, fix: 'fix' }])
})

test.for(['write', 'clone'])('!%s means that there is no fix', (kind) => {
  expect(markersIn(`// !${kind}`)).toMatchObject([{ kind, fix: 'nofix' }])
})

test('no two cases share their name or their code', () => {
  const cases = readTopics().flatMap((topic) => topic.cases)
  const keys = cases.flatMap(({ name, files }) => [
    name,
    Object.entries(files).join().replace(/\s/g, ''),
  ])
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([])
})
