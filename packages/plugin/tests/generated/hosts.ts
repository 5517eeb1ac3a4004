// The places where generated code can stand.
import type { Inputs } from './inputs.ts'
import { helpersFor, membersIn, optionsStore, setupStore, withAccess } from './store.ts'

export interface Host {
  name: string
  path: string
  /** The kind of every report. In a store getter it depends on the mutation instead. */
  marker?: 'render' | 'derive'
  takes: 'body' | 'markup'
  wrap(text: string, inputs: Inputs): string
  /** The source of an app that uses the program. It runs, but is not linted. */
  caller?(text: string, inputs: Inputs): string
}

function getter(name: string, defineStore: (text: string, inputs: Inputs) => string): Host {
  const wrap = (text: string, inputs: Inputs) => {
    const store = defineStore(text, inputs)
    return `import { defineStore } from 'pinia'
      ${store.includes('computed(') ? "import { computed, ref } from 'vue'" : ''}
      ${helpersFor(text)}
      ${store}`
  }
  return { name, path: 'store.js', takes: 'body', wrap }
}

function scriptSetup(store: string, setup: string, template: string) {
  return `<script>
    import { defineStore, storeToRefs } from 'pinia'
    import { computed, ref } from 'vue'
    ${store}
    </script>
    <script setup>
    ${helpersFor(setup + template)}
    ${setup}
    </script>
    <template>
    ${template}
    </template>`
}

const component = (name: string, takes: Host['takes'], wrap: Host['wrap']): Host => ({
  name,
  path: 'App.vue',
  marker: 'render',
  takes,
  wrap,
})

const refsOf = (text: string) => `const { ${membersIn(text).join(', ')} } = storeToRefs(useShop())`

export const getterHosts = [
  getter('state parameter', (text, inputs) =>
    optionsStore(text, inputs, `subject: (state) => {\n${withAccess(text, 'state.$1')}\n},`),
  ),
  getter('this', (text, inputs) =>
    optionsStore(text, inputs, `subject() {\n${withAccess(text, 'this.$1')}\n},`),
  ),
  getter('returned function', (text, inputs) =>
    optionsStore(
      text,
      inputs,
      // Without a result, it would be a handler.
      `subject: (state) => (id) => {\n${withAccess(text, 'state.$1').replace(/^return (.*)$/gm, 'return [$1]')}\n},`,
    ),
  ),
  getter('setup store', (text, inputs) =>
    setupStore(text, inputs, `computed(() => {\n${withAccess(text, '$1.value')}\n})`),
  ),
  getter(
    'another store',
    (text, inputs) => `${optionsStore(text, inputs)}
      export const useCart = defineStore('cart', {
        getters: {
          subject() {
            const shop = useShop()
            ${withAccess(text, 'shop.$1')}
          },
        },
      })`,
  ),
]

export const computedHosts = [
  component('computed over a store', 'body', (text, inputs) =>
    scriptSetup(
      optionsStore(text, inputs),
      `const shop = useShop()\nconst subject = computed(() => {\n${withAccess(text, 'shop.$1')}\n})`,
      '{{ subject }}',
    ),
  ),
  component('computed over storeToRefs', 'body', (text, inputs) =>
    scriptSetup(
      setupStore(text, inputs),
      `${refsOf(text)}\nconst subject = computed(() => {\n${withAccess(text, '$1.value')}\n})`,
      '{{ subject }}',
    ),
  ),
  component(
    'computed over mapState',
    'body',
    (text, inputs) => `<script>
      import { defineStore, mapState } from 'pinia'
      ${helpersFor(text)}
      ${optionsStore(text, inputs)}
      export default {
        computed: {
          ...mapState(useShop, [${membersIn(text)
            .map((name) => `'${name}'`)
            .join(', ')}]),
          subject() {
            ${withAccess(text, 'this.$1')}
          },
        },
      }
      </script>
      <template>{{ subject }}</template>`,
  ),
]

export const templateHosts = [
  component('template over a store', 'markup', (text, inputs) =>
    scriptSetup(setupStore(text, inputs), 'const shop = useShop()', withAccess(text, 'shop.$1')),
  ),
  component('template over storeToRefs', 'markup', (text, inputs) =>
    scriptSetup(optionsStore(text, inputs), refsOf(text), withAccess(text, '$1')),
  ),
]
