// Holds `order` and `result` of the array rows against the real methods, on every order of an input.
import { describe, expect, test } from 'vitest'
import { arrayMethods, iteratorMethods } from '../src/builtins/array.ts'
import { compare } from './tables/compare.ts'

const ORDERS = ['abc', 'acb', 'bac', 'bca', 'cab', 'cba']

/** The arguments for each method. A callback that is there for its effect is given `visit`. */
const SAMPLES: Record<string, (visit: (item: string) => void) => unknown[]> = {
  'sort toSorted reverse toReversed pop shift slice flat': () => [],
  'values entries keys join toString toLocaleString': () => [],
  'push unshift includes indexOf lastIndexOf': () => ['b'],
  'copyWithin splice toSpliced with': () => [0, 1],
  fill: () => [0, 2],
  at: () => [1],
  concat: () => [[0]],
  'map flatMap': () => [(item: string) => [item]],
  'filter find findLast every some': () => [(item: string) => item !== 'a'],
  'findIndex findLastIndex': () => [(item: string) => item === 'b'],
  forEach: (visit) => [visit],
  'reduce reduceRight': (visit) => [(_: unknown, item: string) => visit(item), 0],
}

/** What is true of a method, but its row leaves out. That costs a fix or a run, and no report. */
const UNSTATED = {
  order: ['toLocaleString'],
  result: ['splice', 'toSpliced', 'with'],
}

const samples = Object.entries(SAMPLES).flatMap(([names, argsOf]) =>
  names.split(' ').map((name) => ({ name, argsOf })),
)

function call({ name, argsOf }: (typeof samples)[number], input: string) {
  const receiver = [...input]
  let visited = ''
  const result = receiver[name](...argsOf((item) => void (visited += item)))
  return { input, receiver, result, visited }
}

type Outcome = ReturnType<typeof call>

const isIterator = (value: unknown) => typeof Object(value).next === 'function'
const itemsIn = (value: unknown) => String(value).replace(/[^abc]/g, '')
const isInOrder = (items: string, input: string) =>
  items === input || items === [...input].reverse().join('')

/** The first that holds for every order is the method's. */
const USES: Record<string, (outcome: Outcome, first: Outcome) => boolean> = {
  holds: ({ receiver, result }) => isIterator(result) && receiver.push('d') === [...result].length,
  visits: ({ input, visited }) => isInOrder(visited, input),
  ignores: ({ result }, first) => String(result) === String(first.result),
  keeps: ({ input, result }) => isInOrder(itemsIn(result), input),
  selects: ({ input, result }) => itemsIn(result) === input.replace('a', ''),
  finds: ({ result }) => result === 'b' || result === 'c',
  locates: ({ input, result }) => input[result] === 'b',
}

test('each array row has a sample, and each sample a row', () => {
  expect(samples.map(({ name }) => name).sort()).toEqual(Object.keys(arrayMethods).sort())
})

describe.for(samples)('$name', (sample) => {
  const expectRow = (column: keyof typeof UNSTATED, real: string | undefined) => {
    const stated = arrayMethods[sample.name][column]
    if (!UNSTATED[column].includes(sample.name)) return expect(stated).toBe(real)
    expect({ stated, real }).toEqual({ stated: undefined, real: expect.any(String) })
  }

  test('order', () => {
    const outcomes = ORDERS.map((input) => call(sample, input))
    const holds = (use: string) => outcomes.every((outcome) => USES[use]!(outcome, outcomes[0]!))
    expectRow('order', Object.keys(USES).find(holds))
  })

  test('result', () => {
    const { receiver, result } = call(sample, 'bca')
    // An iterator is modelled as an array of what it yields.
    const isNewArray = isIterator(result) || (Array.isArray(result) && result !== receiver)
    expectRow('result', isNewArray ? 'array' : undefined)
  })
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
