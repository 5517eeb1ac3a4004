import { Linter } from 'eslint'
import { recommended } from 'eslint-config-pinia-getters'
import vue from 'eslint-plugin-vue'
import { describe, expect, it } from 'vitest'

const RULE = 'pinia-getters-no-array-mutations/no-store-mutations-in-render'

const withVue = [
  ...vue.configs['flat/base'],
  {
    files: ['**/*.vue'],
    rules: { 'vue/comment-directive': ['error', { reportUnusedDisableDirectives: true }] },
  },
]

describe('the service hostReadsTemplateComments', () => {
  function answerUnder(config) {
    let answer
    const create = ({ sourceCode }) => ({
      Program() {
        answer = sourceCode.parserServices.hostReadsTemplateComments?.()
      },
    })
    const ask = { plugins: { test: { rules: { ask: { create } } } }, rules: { 'test/ask': 2 } }
    new Linter().verify('<template><p /></template>', [ask, ...config], 'Empty.vue')
    return answer
  }

  it('is false with the preset alone', () => {
    expect(answerUnder(recommended)).toBe(false)
  })

  // Fails if eslint-plugin-vue stops calling `getDocumentFragment` as its rule starts.
  it('is true beside eslint-plugin-vue', () => {
    expect(answerUnder([...withVue, ...recommended])).toBe(true)
  })

  it("is missing when eslint-plugin-vue's parser replaces ours", () => {
    expect(answerUnder([...recommended, ...withVue])).toBeUndefined()
  })
})

describe('a disable comment in a template', () => {
  const COMPONENT = `<script setup>
import { useListStore } from './list'
const store = useListStore()
</script>
<template>
  <!-- eslint-disable-next-line ${RULE} -->
  <p>{{ store.first.sort() }}</p>
  <p>{{ store.second.sort() }}</p>
  <!-- eslint-disable-next-line ${RULE} -->
  <p>{{ store.third }}</p>
</template>
`
  const lint = (config) =>
    new Linter().verify(COMPONENT, config, 'List.vue').map(({ line, ruleId }) => [line, ruleId])

  it('works with the preset alone', () => {
    expect(lint(recommended)).toEqual([[8, RULE]])
  })

  it.each([
    ['first', [...recommended, ...withVue]],
    ['last', [...withVue, ...recommended]],
  ])(
    'is unused for eslint-plugin-vue only when it hides nothing, with the preset %s',
    (_, config) => {
      expect(lint(config)).toEqual([
        [8, RULE],
        [9, 'vue/comment-directive'],
      ])
    },
  )
})
