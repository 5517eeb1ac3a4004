import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const FEATURES = 60
const FEATURES_PER_BUG = 10

/** Writes an app in which each feature has a store, a helper module and two components. */
export function generateApp(folder: string): void {
  for (let id = 0; id < FEATURES; id++) {
    writeFiles(folder, {
      [`stores/feature${id}.ts`]: id % 2 === 0 ? optionsStore(id) : setupStore(id),
      [`utils/feature${id}.ts`]: helpers(id % FEATURES_PER_BUG === 0),
      [`components/Feature${id}List.vue`]: listComponent(id),
      [`components/Feature${id}Row.vue`]: ROW_COMPONENT,
    })
  }
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  }
}

const helpers = (withBug: boolean) => `export interface Item {
  id: number
  title: string
  group: string
  done: boolean
}

export function byTitle(items: Item[]): Item[] {
  return ${withBug ? 'items' : '[...items]'}.sort((a, b) => a.title.localeCompare(b.title))
}

export function byGroup(items: Item[]): Record<string, Item[]> {
  const groups: Record<string, Item[]> = {}
  for (const item of items) {
    groups[item.group] ??= []
    groups[item.group].push(item)
  }
  return groups
}
`

const optionsStore = (id: number) => `import { defineStore } from 'pinia'
import { byGroup, byTitle, type Item } from '../utils/feature${id}'

export const useFeature${id}Store = defineStore('feature${id}', {
  state: () => ({ items: [] as Item[], loading: false }),
  getters: {
    open: (state) => state.items.filter((item) => !item.done),
    sorted: (state) => byTitle(state.items),
    groups: (state) => byGroup(state.items),
    find: (state) => (id: number) => state.items.find((item) => item.id === id),
  },
  actions: {
    async load() {
      this.loading = true
      try {
        this.items = await (await fetch('/api/feature${id}')).json()
      } finally {
        this.loading = false
      }
    },
    remove(id: number) {
      this.items.splice(this.items.findIndex((item) => item.id === id), 1)
    },
  },
})
`

const setupStore = (id: number) => `import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { byGroup, byTitle, type Item } from '../utils/feature${id}'
import { useFeature${id - 1}Store } from './feature${id - 1}'

export const useFeature${id}Store = defineStore('feature${id}', () => {
  const parent = useFeature${id - 1}Store()
  const items = ref<Item[]>([])
  const open = computed(() => items.value.concat(parent.items).filter((item) => !item.done))
  const sorted = computed(() => byTitle(items.value))
  const groups = computed(() => byGroup(open.value))

  async function load() {
    items.value = await (await fetch('/api/feature${id}')).json()
  }

  function remove(id: number) {
    items.value = items.value.filter((item) => item.id !== id)
  }

  return { items, open, sorted, groups, load, remove }
})
`

const listComponent = (id: number) => `<script setup lang="ts">
import { computed, onMounted, ref } from 'vue'
import { useFeature${id}Store } from '../stores/feature${id}'
import Row from './Feature${id}Row.vue'

const store = useFeature${id}Store()
const query = ref('')
const shown = computed(() => store.open.filter((item) => item.title.includes(query.value)).reverse())

onMounted(() => store.load())
</script>

<template>
  <section>
    <h2>{{ shown.length }} of {{ store.items.length }}</h2>
    <input v-model="query" type="search" />
    <p v-if="shown.length === 0">Nothing matches "{{ query }}".</p>
    <ul v-else>
      <Row v-for="item in shown" :key="item.id" v-bind="item" @remove="store.remove(item.id)" />
    </ul>
    <footer>{{ Object.keys(store.groups).sort().join(', ') }}</footer>
  </section>
</template>
`

const ROW_COMPONENT = `<script setup lang="ts">
import { computed } from 'vue'

const props = defineProps<{ title: string; group: string; done: boolean }>()
const emit = defineEmits<{ remove: [] }>()
const label = computed(() => props.group.toUpperCase())
</script>

<template>
  <li :class="{ done }">
    <strong>{{ title }}</strong>
    <small>{{ label }}</small>
    <button type="button" @click="emit('remove')">Remove</button>
  </li>
</template>

<style scoped>
.done {
  text-decoration: line-through;
}
</style>
`
