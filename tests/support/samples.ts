export const NAMESPACE = 'pinia-getters-no-array-mutations'
export const PLUGIN = `eslint-plugin-${NAMESPACE}`
export const PRESET = 'eslint-config-pinia-getters'
export const ARRAY_RULE = `${NAMESPACE}/no-array-mutations-on-state`

export const presetConfig = (preset = 'recommended') =>
  `import { ${preset} } from '${PRESET}'\nexport default [...${preset}]\n`

/** An app with three bugs. Finding the one behind the import takes the plugin's native modules. */
export const APP = {
  'src/order.ts': 'export const backwards = <T>(list: T[]): T[] => list.reverse()\n',
  'src/store.ts': `import { defineStore } from 'pinia'
import { backwards } from './order'
export const useScores = defineStore('scores', {
  state: () => ({ scores: [] as number[] }),
  getters: {
    sorted: (state) => state.scores.sort(),
    latest: (state) => backwards(state.scores),
  },
})
`,
  'src/Scores.vue': `<script setup lang="ts">
import { useScores } from './store'
const store = useScores()
</script>
<template>{{ store.scores.reverse() }}</template>
`,
}

export const APP_REPORTS = [
  `Scores.vue:5 ${NAMESPACE}/no-store-mutations-in-render`,
  `store.ts:6 ${ARRAY_RULE}`,
  `store.ts:7 ${ARRAY_RULE}`,
]

/** Prints the rules whose documentation link leads to no file. */
export const brokenDocLinks = (plugin) => `import { existsSync } from 'node:fs'
import plugin from '${plugin}'
const broken = Object.entries(plugin.rules).filter(([, { meta }]) => !existsSync(new URL(meta.docs.url)))
console.log(JSON.stringify(broken.map(([name]) => name)))`
