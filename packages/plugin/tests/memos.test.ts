// These programs do change state while rendering, so they cannot be cases: the rule accepts it.
import { describe, expect, test } from 'vitest'
import { withRules } from './support/rules.ts'
import { withProject } from './support/scratch.ts'

const { underlined } = withRules('no-store-mutations-in-render')

const rendering = (action: string) => `<script setup>
const useLabels = defineStore('labels', () => {
  const cache = reactive(new Map())
  function labelOf(id) { ${action} }
  return { labelOf }
})
const labels = useLabels()
</script>
<template>{{ labels.labelOf(1) }}</template>`

test.for(['has', 'get'])('an action may fill a private Map where `%s` misses', (lookUp) => {
  const fill = "cache.set(id, 'label'); return cache.get(id)"
  expect(underlined(rendering(`if (!cache.${lookUp}(id)) ${fill}`))).toEqual([])
  expect(underlined(rendering(`if (id) ${fill}`))).toHaveLength(1)
})

describe('a class of another file', () => {
  const reportsOn = (members: string) =>
    withProject(
      { 'cart.js': `export class Cart { rows = []; totals = new Map(); ${members} }` },
      (root) =>
        underlined(
          `<script setup>
import { Cart } from './cart.js'
const shop = defineStore('shop', { state: () => ({ cart: new Cart() }) })()
</script>
<template>{{ shop.cart.total }}</template>`,
          { root },
        ),
    )

  test.for([
    'get total() { if (!this.sum) this.sum = this.rows.length; return this.sum }',
    'get total() { if (this.sum !== undefined) return this.sum; return (this.sum = 1) }',
    "get total() { if (typeof this.sum === 'undefined') this.sum = 1; return this.sum }",
    'get total() { return (this.sum ??= 1) }',
    'get total() { return this.sum || (this.sum = 1) }',
    'get total() { const known = this.sum; if (known) return known; return (this.sum = 1) }',
    'get total() { if (!this.totals.has(1)) this.totals.set(1, 2); return this.totals.get(1) }',
    'get total() { if (this.sum == null) this.add(); return this.sum } add() { this.sum = 1 }',
    'get total() { if (!this.sum) this.add(); return this.sum } add() { this.rows = [1]; this.sum = 1 }',
    'get total() { if (!this.isDone) { this.sum = 1; this.isDone = true } return this.sum }',
  ])('may fill its own memo: %s', async (members) => {
    expect(await reportsOn(members)).toEqual([])
  })

  test.for([
    'get total() { return (this.sum = this.rows.length) }',
    'get total() { if (this.sum) this.sum = 0; return 1 }',
    'get total() { if (this.sum > 9) this.sum = 0; return 1 }',
    'get total() { if (!this.sum) this.reads++; return 1 }',
    'get total() { if (!this.sum) this.sum = 1; this.reads = 1; return 1 }',
    'get total() { if (!this.sum) return 0; return (this.sum = 1) }',
    'get total() { if (!this.rows[0].sum) this.rows.sort(); return 1 }',
  ])('may not change itself otherwise: %s', async (members) => {
    expect(await reportsOn(members)).toHaveLength(1)
  })
})

test.for([
  `<script setup>
const shop = defineStore('shop', { state: () => ({ sum: 0 }), actions: { total() { this.sum ||= 1 } } })()
</script>
<template>{{ shop.total() }}</template>`,
  `<script>
export default class Page extends Vue { sum = 0; get total() { return (this.sum ||= 1) } }
</script>`,
])("a store's or a component's own state is no memo: %s", (code) => {
  const { lint } = withRules(['no-store-mutations-in-render', 'no-mutations-while-deriving'])
  expect(lint(code)).toHaveLength(1)
})
