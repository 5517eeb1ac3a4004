// These programs do change state while rendering, so they cannot be cases: the rule accepts it.
import { expect, test } from 'vitest'
import { withRules } from './support/rules.ts'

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
