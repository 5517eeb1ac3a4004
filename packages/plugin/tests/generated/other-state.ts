// The places where generated code can stand over state that is not Pinia's. There is no store to
// set the inputs on, so they come from `given`, a global that the analysis cannot know.
import type { Host } from './hosts.ts'
import type { Inputs } from './inputs.ts'
import { helpersFor, membersFor, withAccess } from './store.ts'

type Member = readonly [name: string, value: string]

interface Parts {
  body: string
  state: Member[]
  getters: Member[]
}

interface Source {
  path?: Host['path']
  marker?: Host['marker']
  program(parts: Parts): string
  caller?(parts: Parts): string
}

function host(name: string, { path = 'Subject.vue', marker = 'derive', ...source }: Source): Host {
  const partsOf = (body: string, inputs: Inputs): Parts => {
    const { state, getters } = membersFor(body, inputs)
    const isInput = (member: string) => member in inputs
    return {
      body,
      state: state.map(([key, value]) => [key, isInput(key) ? `given.${key}` : value]),
      getters,
    }
  }
  return {
    name,
    path,
    marker,
    takes: 'body',
    wrap: (text, inputs) => source.program(partsOf(text, inputs)),
    caller: (text, inputs) => source.caller?.(partsOf(text, inputs)) ?? caller('', 'h(Subject)'),
  }
}

const namesOf = (members: Member[]) => members.map(([name]) => name)
const listOf = (members: Member[]) => `[${members.map(([name]) => `'${name}'`).join(', ')}]`
const objectOf = (members: Member[]) =>
  `{\n${members.map(([name, value]) => `${name}: ${value},`).join('\n')}\n}`

/** Spells the members in `names`, and leaves the others to a later call. */
const spell = (text: string, names: string[], access: string) =>
  text.replace(/@(\w+)/g, (member, name) =>
    names.includes(name) ? withAccess(member, access) : member,
  )

/** The getters and the subject as computed refs. `access` is how state is read. */
function computedRefs({ body, getters }: Parts, access: string) {
  const text = `${getters.map(([name, value]) => `const ${name} = computed(() => ${value})`).join('\n')}
    const subject = computed(() => {\n${body}\n})`
  return withAccess(spell(text, namesOf(getters), '$1.value'), access)
}

const scriptSetup = (parts: Parts, setup: string, access: string) => `<script setup>
  import { computed, inject, ref } from 'vue'
  ${helpersFor(parts.body)}
  ${setup}
  ${computedRefs(parts, access)}
  </script>
  <template>{{ subject }}</template>`

function optionsApi({ body, getters }: Parts, option: string, access = 'this.$1') {
  const computeds = `${getters.map(([name, value]) => `${name}() { return ${value} },`).join('\n')}
    subject() {\n${body}\n},`
  return `<script>
    ${helpersFor(body)}
    export default {
      ${option}
      computed: {
        ${withAccess(spell(computeds, namesOf(getters), 'this.$1'), access)}
      },
    }
    </script>
    <template>{{ subject }}</template>`
}

const caller = (setup: string, render: string, above = "import Subject from './Subject.vue'") => `
  import { h, provide, reactive, ref } from 'vue'
  ${above}
  export default {
    setup() {
      ${setup}
      return () => ${render}
    },
  }`

const passProps = ({ state }: Parts) =>
  caller(`const props = reactive(${objectOf(state)})`, 'h(Subject, { ...props })')

/**
 * A function that a Vuex getter returns may give state or a copy, and the component cannot see
 * which. So those getters stay computeds of the component, and only the others move to the store.
 */
function overVuex(program: (parts: Parts) => string, store: string): Source {
  const inStore = ([, value]: Member) => !value.startsWith('(')
  return {
    marker: 'render',
    program: ({ body, state, getters }) =>
      program({
        body: spell(body, namesOf(getters.filter(inStore)), `${store}.getters.$1`),
        state,
        getters: getters.filter((getter) => !inStore(getter)),
      }),
    caller({ state, getters }) {
      const own = getters
        .filter(inStore)
        .map(([name, value]): Member => [name, `(state) => ${withAccess(value, 'state.$1')}`])
      const above = `import { createStore } from 'vuex'
        import Subject from './Subject.vue'
        export const store = createStore({ state: ${objectOf(state)}, getters: ${objectOf(own)} })`
      return caller('', 'h(Subject)', above)
    },
  }
}

export const otherStateHosts = [
  host('defineProps', {
    program: (parts) =>
      scriptSetup(parts, `const props = defineProps(${listOf(parts.state)})`, 'props.$1'),
    caller: passProps,
  }),
  host('props option', {
    program: (parts) => optionsApi(parts, `props: ${listOf(parts.state)},`),
    caller: passProps,
  }),
  host('own refs', {
    program(parts) {
      const refs = parts.state.map(([name, value]) => `const ${name} = ref(${value})`)
      return scriptSetup(parts, refs.join('\n'), '$1.value')
    },
  }),
  host('data', {
    program: (parts) => optionsApi(parts, `data: () => (${objectOf(parts.state)}),`),
  }),
  host('inject', {
    program: (parts) => scriptSetup(parts, "const shop = inject('shop')", 'shop.$1'),
    caller: ({ state }) => caller(`provide('shop', reactive(${objectOf(state)}))`, 'h(Subject)'),
  }),
  host("a module's reactive", {
    program: (parts) => `<script>
      import { reactive } from 'vue'
      const shop = reactive(${objectOf(parts.state)})
      </script>
      ${scriptSetup(parts, '', 'shop.$1')}`,
  }),
  host("a composable's parameters", {
    path: 'useSubject.js',
    program: (parts) => `import { computed } from 'vue'
      ${helpersFor(parts.body)}
      export function useSubject(${namesOf(parts.state).join(', ')}) {
        ${computedRefs(parts, '$1.value')}
        return subject
      }`,
    caller: ({ state }) =>
      caller(
        `const subject = useSubject(${state.map(([, value]) => `ref(${value})`).join(', ')})`,
        'JSON.stringify(subject.value)',
        "import { useSubject } from './useSubject.js'",
      ),
  }),
  host(
    'useStore',
    overVuex(
      (parts) =>
        scriptSetup(
          parts,
          "import { useStore } from 'vuex'\nconst store = useStore()",
          'store.state.$1',
        ),
      'store',
    ),
  ),
  host(
    '$store',
    overVuex((parts) => optionsApi(parts, '', 'this.$store.state.$1'), 'this.$store'),
  ),
]
