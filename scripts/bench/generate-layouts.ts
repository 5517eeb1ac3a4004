// Projects of any size, in the layouts where one name may come from any of their modules.
import { writeFiles } from './generate-app.ts'

type Files = Record<string, string>

interface Layout {
  /** The files that the project has once. */
  readonly base: (modules: number) => Files
  /** The files of one module, and a component that uses it. */
  readonly module: (id: number) => Files
}

const CART = `import { defineStore } from 'pinia'
export const useCart = defineStore('cart', { state: () => ({ list: [3, 1, 2] }) })
`

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('')

const barrel = (modules: number) => lines(modules, (id) => `export * from './m${id}'`)

const helpers = (id: number) =>
  `export const order${id} = (rows) => rows.sort()\n` +
  lines(10, (index) => `export const pick${id}_${index} = (rows) => rows.slice(${index})`)

const imports = (names: string) => `import { computed } from 'vue'
import { useCart } from '../cart.js'
import { ${names} } from '../lib'`

/** It has one bug. No module exports `caption`, so the search for it meets them all. */
const view = (id: number, head: string) => `<script setup>
${head}
const cart = useCart()
const bug = computed(() => order${id}(cart.list))
const copy = computed(() => order${id}([...cart.list]))
const title = computed(() => caption(cart.list))
</script>

<template>
  <p>{{ title }} {{ bug }} {{ copy }}</p>
</template>
`

export const LAYOUTS: Record<string, Layout> = {
  'nested barrels': {
    base: (modules) => ({ 'src/cart.js': CART, 'src/lib/index.js': barrel(modules) }),
    module: (id) => ({
      [`src/lib/m${id}/index.js`]: "export * from './helpers'\n",
      [`src/lib/m${id}/helpers.js`]: helpers(id),
      [`src/views/View${id}.vue`]: view(id, imports(`order${id}, caption`)),
    }),
  },
  "a flat barrel with a package's export *": {
    base: (modules) => ({
      'src/cart.js': CART,
      'src/lib/index.js': `${barrel(modules)}export * from 'ui-kit'\n`,
    }),
    module: (id) => ({
      [`src/lib/m${id}.js`]: helpers(id),
      [`src/views/View${id}.vue`]: view(id, imports(`order${id}, caption`)),
    }),
  },
  'Nuxt auto-imports': {
    base: () => ({
      'app/stores/cart.js': CART,
      'nuxt.config.js': 'export default defineNuxtConfig({})\n',
    }),
    module: (id) => ({
      [`app/utils/m${id}.js`]: helpers(id),
      [`app/pages/View${id}.vue`]: view(id, ''),
    }),
  },
}

/** Writes about `size` files, and gives the number of their bugs. */
export function generateLayout(folder: string, { base, module }: Layout, size: number): number {
  const modules = Math.floor((size - 2) / Object.keys(module(0)).length)
  writeFiles(folder, { 'package.json': '{}', ...base(modules) })
  for (let id = 0; id < modules; id++) writeFiles(folder, module(id))
  return modules
}
