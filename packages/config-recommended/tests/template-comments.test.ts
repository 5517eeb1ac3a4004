import { Linter } from 'eslint'
import { recommended } from 'eslint-config-pinia-getters'
import vue from 'eslint-plugin-vue'
import { describe, expect, it } from 'vitest'
import vueParser from 'vue-eslint-parser'

const RULE = 'pinia-getters-no-array-mutations/no-store-mutations-in-render'

const withVue = [
  ...vue.configs['flat/base'],
  {
    files: ['**/*.vue'],
    rules: { 'vue/comment-directive': ['error', { reportUnusedDisableDirectives: true }] },
  },
]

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

  describe.each([
    ["the preset's parser", []],
    ["the project's parser", [{ files: ['**/*.vue'], languageOptions: { parser: vueParser } }]],
  ])('with %s', (_, parser) => {
    const beside = (names) => {
      const rules = Object.fromEntries(names.map((name) => [`vue/${name}`, 'error']))
      const config = [{ plugins: { vue }, rules }, ...recommended, ...parser]
      return lint(config).filter(([, id]) => id === RULE)
    }

    it('works beside one rule of eslint-plugin-vue', () => {
      expect(beside(['no-mutating-props'])).toEqual([[8, RULE]])
    })

    it('works beside all of its rules but comment-directive', () => {
      const names = Object.keys(vue.rules).filter((name) => name !== 'comment-directive')
      expect(beside(names)).toEqual([[8, RULE]])
    })
  })

  it.each([
    ['alone', recommended],
    ['beside comment-directive', [...recommended, ...vue.configs['flat/base']]],
  ])('works with CR line ends, %s', (_, config) => {
    const messages = new Linter().verify(COMPONENT.replaceAll('\n', '\r'), config, 'List.vue')
    expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining('second')])
  })

  // Fails if eslint-plugin-vue renames the file of that rule.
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
