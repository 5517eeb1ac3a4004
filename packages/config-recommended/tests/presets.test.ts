import { Linter } from 'eslint'
import presets, {
  recommended,
  recommendedWithFix,
  strict,
  strictWithFix,
} from 'eslint-config-pinia-getters'
import plugin from 'eslint-plugin-pinia-getters-no-array-mutations'
import vue from 'eslint-plugin-vue'
import { describe, expect, it } from 'vitest'

const RULE = 'pinia-getters-no-array-mutations/no-array-mutations-on-state'
const STORE = `import { defineStore } from 'pinia'
export const useList = defineStore('list', {
  state: () => ({ list: [2, 1] }),
  getters: { sorted: (state) => state.list.sort() },
})
`
const CAST = 'const size = <number>2\n'
const JSX = 'const view = <p />\n'
const TSX = 'const view: unknown = <p />\n'

const component = (attributes, code) => `<script ${attributes}>\n${code}</script>\n`
const lint = (code, config, filename) =>
  new Linter().verify(code, config, filename).map(({ ruleId, message }) => ruleId ?? message)

it('has all presets on the default export', () => {
  expect(presets.configs).toEqual({
    recommended,
    'recommended-with-fix': recommendedWithFix,
    strict,
    'strict-with-fix': strictWithFix,
  })
})

it('names every config object', () => {
  for (const { name } of Object.values(presets.configs).flat()) {
    expect(name).toMatch(/^pinia-getters/)
  }
})

it('shares one plugin object with the plugin package', () => {
  const byHand = { plugins: { [plugin.meta.namespace]: plugin } }
  expect(lint(STORE, [...recommended, ...recommendedWithFix, byHand], 'list.js')).toEqual([RULE])
})

it('fixes only with recommendedWithFix', () => {
  const fix = (config) => new Linter().verifyAndFix(STORE, config, 'list.js').output
  expect(fix(recommended)).toBe(STORE)
  expect(fix(recommendedWithFix)).toBe(STORE.replace('.sort()', '.slice().sort()'))
})

it("guards a component's own state only with strict, and fixes it only with strictWithFix", () => {
  const code = `${component('setup', 'const rows = ref([2, 1])\n')}<template>{{ rows.sort() }}</template>`
  const fix = (config) => new Linter().verifyAndFix(code, config, 'Rows.vue').output
  expect(lint(code, recommended, 'Rows.vue')).toEqual([])
  expect(lint(code, strict, 'Rows.vue')).toEqual([
    'pinia-getters-no-array-mutations/no-mutations-while-deriving',
  ])
  expect(fix(strict)).toBe(code)
  expect(fix(strictWithFix)).toBe(code.replace('.sort()', '.slice().sort()'))
})

describe('parses', () => {
  it.each([
    ['list.js', STORE],
    ['list.jsx', STORE + JSX],
    ['list.ts', STORE + CAST],
    ['list.mts', STORE + CAST],
    ['list.cts', STORE + CAST],
    ['list.tsx', STORE + TSX],
    ['Js.vue', component('', STORE)],
    ['Jsx.vue', component('lang="jsx"', STORE + JSX)],
    ['UnquotedJsx.vue', component('name="List"\nlang=jsx', STORE + JSX)],
    ['Ts.vue', component('lang="ts"', STORE + CAST)],
    ['Tsx.vue', component('lang="tsx"', STORE + TSX)],
    ['TypedTemplate.vue', `${component('lang="ts"', STORE)}<template>{{ a as B }}</template>`],
    ['Pug.vue', `${component('', STORE)}<template lang="pug">\np text\n</template>`],
  ])('%s', (filename, code) => {
    expect(lint(code, recommended, filename)).toEqual([RULE])
  })
})

describe.each([
  ['first', (host) => [...recommended, ...host]],
  ['last', (host) => [...host, ...recommended]],
])("placed %s, keeps the project's", (_place, withPreset) => {
  const base = vue.configs['flat/base']

  it('reading of JavaScript components', () => {
    // TypeScript's parser would read the two comparisons as one generic call.
    const code = component('setup', 'const a = 1, b = 2\nconst c = a < b > (3)\n')
    const host = [...base, { rules: { 'no-restricted-syntax': ['error', 'BinaryExpression'] } }]
    expect(lint(code, withPreset(host), 'Compare.vue')).toEqual([
      'no-restricted-syntax',
      'no-restricted-syntax',
    ])
  })

  it('choice of script parser', () => {
    const host = [...base, { languageOptions: { parserOptions: { parser: 'espree' } } }]
    expect(lint(component('lang="ts"', CAST), withPreset(host), 'Cast.vue')).toEqual([
      expect.stringContaining('Parsing error'),
    ])
  })

  it('processor', () => {
    const code = `<template>
      <p v-html="a" />
      <!-- eslint-disable-next-line vue/no-v-html -->
      <p v-html="b" />
    </template>`
    const host = [...base, { rules: { 'vue/no-v-html': 'error' } }]
    expect(lint(code, withPreset(host), 'Html.vue')).toEqual(['vue/no-v-html'])
  })
})
