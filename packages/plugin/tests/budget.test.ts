// Holds the work on costly code to its limits. Steps are counted, so no test depends on the machine.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { counting } from './support/counts.ts'
import { withRules } from './support/rules.ts'

const STEPS_FOR_ANY_CALL = 5000
const STEPS_PER_RUN = 50_000
const STEPS_PER_FILE = 250_000
/** A limit is checked at the next call, and the code that is under way still finishes. */
const SLACK = 1.2

const { lint } = withRules('no-array-mutations-on-state')

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n')

/** `walk0` calls `walk1` twice, and so on down to `leaf`. */
function callTree(depth: number, parameters: string, leaf: string) {
  const level = (n: number) => `walk${n}(${parameters})`
  return `${times(depth, (n) => `function ${level(n)} { ${level(n + 1)}; ${level(n + 1)} }`)}
function ${level(depth)} { ${leaf} }`
}

/** No call can be memoised, since each changes an object of its caller. */
const costlyTree = (parameters: string) => callTree(16, parameters, 'tally.seen = [tally.seen]')

function analyse(helpers: string, ...getters: string[]) {
  const { result, steps } = counting(() =>
    lint(`${helpers}
const useShop = defineStore('shop', { state: () => ({ list: [3, 1, 2] }), getters: {
${getters.map((body, index) => `getter${index}(state) { ${body} },`).join('\n')}
} })`),
  )
  const findings = result.filter(({ messageId }) => messageId !== 'tooComplex')
  return { steps, findings: findings.map(({ text }) => text) }
}

describe('the memo', () => {
  const tree = (depth: number) =>
    analyse(callTree(depth, 'list', 'list.sort()'), 'walk0(state.list)')

  test('keeps the steps for a tree of calls in proportion to its depth', () => {
    const [shallow, deep] = [tree(6), tree(12)]
    expect(deep.steps).toBeGreaterThan(shallow.steps)
    expect(deep.steps).toBeLessThan(shallow.steps * 3)
    expect(deep.findings).toHaveLength(1)
  })

  test('leaves budget for a call after a tree of a million calls', () => {
    const helpers = `${callTree(20, 'list', 'return list.length')}
const order = (list) => list.sort()`
    const { findings } = analyse(helpers, 'walk0(state.list); return order(state.list)')
    expect(findings).toEqual([expect.stringContaining('order')])
  })

  test('repeats the finding of a call for each caller', () => {
    const body = times(4, () => 'order(state.list)')
    expect(analyse('const order = (list) => list.sort()', body).findings).toHaveLength(4)
  })
})

describe('the limit of a run', () => {
  const helpers = `${costlyTree('list, tally')}\nconst order = (list) => list.sort()`
  const costly = 'walk0(state.list, {}); return state.list.reverse()'

  test('stops following calls, and finishes the code of the getter itself', () => {
    const { steps, findings } = analyse(helpers, costly)
    expect(steps).toBeGreaterThan(STEPS_PER_RUN / SLACK)
    expect(steps).toBeLessThan(STEPS_PER_RUN * SLACK)
    expect(findings).toEqual([expect.stringContaining('reverse')])
  })

  test('leaves the next getter a budget of its own', () => {
    expect(analyse(helpers, costly, 'return order(state.list)').findings).toEqual([
      expect.stringContaining('reverse'),
      expect.stringContaining('order'),
    ])
  })
})

describe('the limit of a file', () => {
  test('is shared by its getters, whose own code is still checked', () => {
    const getters = Array<string>(10).fill('walk0(state.list, {}); return state.list.reverse()')
    const { steps, findings } = analyse(costlyTree('list, tally'), ...getters)
    expect(steps).toBeGreaterThan(STEPS_PER_FILE / SLACK)
    expect(steps).toBeLessThan(STEPS_PER_FILE * SLACK)
    expect(findings).toHaveLength(getters.length)
  })
})

describe('a long run', () => {
  const helpers = `${costlyTree('tally')}\nconst order = (list) => list.sort()`

  test('skips the calls that are given no state, and follows those that are', () => {
    const { steps, findings } = analyse(helpers, 'walk0({}); return order(state.list)')
    expect(steps).toBeGreaterThan(STEPS_FOR_ANY_CALL)
    expect(steps).toBeLessThan(STEPS_FOR_ANY_CALL * 2)
    expect(findings).toEqual([expect.stringContaining('order')])
  })
})

describe('correct code that uses up the budget is not called too complex', () => {
  const { lint: lintAll } = withRules(['no-array-mutations-on-state', 'no-state-writes-in-getters'])
  const store = (state: string, body: string) =>
    `const useShop = defineStore('shop', { state: () => (${state}), getters: {
subject(state) { ${body} },
planted: (state) => state.list.sort() } })`

  test('a form of 120 validated fields', () => {
    const code = `function check(errors, name, value, rules) {
  for (const rule of rules) {
    const message = rule(value)
    if (message) (errors[name] ??= []).push(message)
  }
}
const required = (value) => (value ? undefined : 'required')
const longest = (limit) => (value) => (value.length > limit ? 'too long' : undefined)
${store(
  `{ list: [2, 1], form: { ${times(120, (n) => `field${n}: '',`)} } }`,
  `const errors = {}
${times(120, (n) => `check(errors, 'field${n}', state.form.field${n}, [required, longest(${n})])`)}
return errors`,
)}`
    expect(lintAll(code).map(({ text }) => text)).toEqual(['sort'])
  })

  test('a call of the source of rfdc', () => {
    const source = readFileSync(createRequire(import.meta.url).resolve('rfdc'), 'utf8')
    const code = `${source}\nconst clone = rfdc()
${store('{ list: [2, 1], rows: [] }', 'return clone(state.rows).reverse()')}`
    expect(lintAll(code).map(({ text }) => text)).toEqual(['sort'])
  })
})

describe('a model whose parts make parts', () => {
  const classes = `${times(8, (n) => `class Part${n} { constructor(data) { this.a = new Part${n + 1}(data); this.b = new Part${n + 1}(data) } }`)}
class Part8 { constructor(data) { data.reverse() } }
const build = (data) => new Part0(data)`

  test('takes steps in proportion to its classes, and has a finding at each call', () => {
    const { steps, findings } = analyse(classes, 'build([]); build(state.list); build(state.list)')
    expect(steps).toBeLessThan(2000)
    expect(findings).toEqual(['build', 'build'])
  })
})
