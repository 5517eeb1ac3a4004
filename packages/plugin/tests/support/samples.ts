// One store, with room for the code under test. That code starts a line, so its columns are its own.

const STATE = `state: () => ({ list: [3, 1, 2], rows: [{ id: 1, tags: ['b', 'a'] }], count: 0, user: { name: 'Ada' }, byId: new Map(), bytes: new Uint8Array([10, 9]) })`
const ACTIONS = `actions: { bump() { this.count++ }, order() { this.list.sort() }, total() { return this.count } }`

/** `body` starts on line 5, and `below` two lines after its end. */
export const getter = (body: string, below = '') => `import { defineStore } from 'pinia'
export const useShop = defineStore('shop', { ${STATE},
${ACTIONS},
getters: { ids: (state) => state.rows.map((row) => row.id), subject(state) {
${body}
} } })
${below}`

const STORE = `import { defineStore, mapWritableState, storeToRefs } from 'pinia'
import { computed, onMounted, reactive, ref, toRaw, watch } from 'vue'
const useShop = defineStore('shop', { ${STATE}, ${ACTIONS} })`

/** A module that has `useShop`. `code` starts on line 4. */
export const script = (code: string) => `${STORE}\n${code}\n`

/** A component that has `shop`. `template` stands on line 2, and `setup` starts on line 9. */
export const component = (template: string, setup = '') => `<template>
${template}
</template>
<script setup>
${STORE}
const shop = useShop()
${setup}
</script>
`

/** An expression that nests deeper than the analysis follows, and that parsers still take. */
export const tooDeep = (operand: string) => '!'.repeat(700) + operand
