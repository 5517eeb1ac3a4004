// Holds `result` of the array rows against the real methods.
import { describe, expect, test } from 'vitest'
import { arrayMethods, iteratorMethods } from '../src/builtins/array.ts'
import { compare } from './tables/compare.ts'

/** The arguments for each method. */
const SAMPLES: Record<string, unknown[]> = {
  'sort toSorted reverse toReversed pop shift slice flat': [],
  'values entries keys join toString toLocaleString': [],
  'push unshift includes indexOf lastIndexOf at concat fill': [1],
  'copyWithin splice toSpliced with': [0, 1],
  'map flatMap filter find findLast every some findIndex findLastIndex': [String],
  'forEach reduce reduceRight': [String],
}

/** These give a new array, which their rows leave out. That costs a run, and no report. */
const UNSTATED = ['splice', 'toSpliced', 'with']

const samples = Object.entries(SAMPLES).flatMap(([names, args]) =>
  names.split(' ').map((name) => ({ name, args })),
)

test('each array row has a sample, and each sample a row', () => {
  expect(samples.map(({ name }) => name).sort()).toEqual(Object.keys(arrayMethods).sort())
})

test.for(samples)('$name', ({ name, args }) => {
  const receiver = ['b', 'c', 'a']
  const result = receiver[name](...args)
  // An iterator is modelled as an array of what it yields.
  const isNewArray = 'next' in Object(result) || (Array.isArray(result) && result !== receiver)
  expect(arrayMethods[name].result === 'array').toBe(isNewArray !== UNSTATED.includes(name))
})

describe('iterators', () => {
  const calls = {
    next: ['rows.values().next()', 'map.entries().next()'],
    take: ['rows.values().take(2)'],
    drop: ['rows.values().drop(1)'],
    toArray: ['rows.values().toArray()', 'map.values().toArray()'],
  }

  test('each row has a sample, and each sample a row', () => {
    expect(Object.keys(calls)).toEqual(Object.keys(iteratorMethods))
  })

  for (const [name, texts] of Object.entries(calls)) {
    // Older versions of Node lack the iterator helpers.
    test.runIf(name in [].values()).for(texts)('%s', (text) => {
      const { real, reported } = compare(text)
      expect(reported).toEqual(real)
    })
  }
})
