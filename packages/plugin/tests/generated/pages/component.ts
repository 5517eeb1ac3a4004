// The component that shows the rows, and its child.
import { membersIn, withAccess } from '../store.ts'
import type { Handler } from './handler.ts'
import type { Plan } from './plans.ts'
import { CLICKED_ID, derivationOf, isInStore, state } from './store.ts'

type Parts = ReturnType<typeof partsOf>

/** `@click` is no member. */
const memberPattern = /@(?!click)(\w+)/g

export function componentFile(plan: Plan, handler: Handler): string {
  const parts = partsOf(plan, handler)
  const onStore = (name: string) => plan.access === 'store' && isInStore(plan, name)
  const inTemplate = (name: string) => (onStore(name) ? `store.${name}` : name)
  const inScript = (name: string) => {
    if (plan.access === 'mapState') return `this.${name}`
    return onStore(name) || name === 'act' ? `store.${name}` : `${name}.value`
  }
  const script = plan.access === 'mapState' ? optionsScript(plan, parts) : setupScript(plan, parts)
  return `${script.replace(memberPattern, (_, name) => inScript(name))}
    <template>
    ${parts.markup.replace(memberPattern, (_, name) => inTemplate(name))}
    </template>`
}

/** The child gets each member that it shows as a prop. */
export const childFile = ({ shown }: Plan) => `<script setup>
  defineProps(${JSON.stringify(membersIn(shown))})
  </script>
  <template>
  <i>{{ ${withAccess(shown, '$1')} }}</i>
  </template>`

function partsOf(plan: Plan, handler: Handler) {
  const { display, kept, shown } = plan
  const isKept = [plan.statement, plan.outcome, display !== 'none' && shown]
    .join()
    .includes('@kept')
  const holder = isKept && plan.holder
  const props = membersIn(shown).map((name) => `:${name}="@${name}"`)
  const displays = {
    none: '',
    template: `<i>{{ ${shown} }}</i>`,
    computed: '<i>{{ @shown }}</i>',
    child: `<Child ${props.join(' ')} />`,
  }
  const button = `<button v-if="todo.id === ${CLICKED_ID}" @click="handle(todo, index)" />`
  return {
    handler,
    imports: [
      "import { useTodos } from './store.js'",
      plan.home === 'composable' ? "import { useSorted } from './useSorted.js'" : '',
      handler.helper ? "import { act } from './act.js'" : '',
      display === 'child' ? "import Child from './Child.vue'" : '',
    ].join('\n'),
    computeds: [
      plan.home === 'component' && ['sorted', derivationOf(plan)],
      holder === 'computed' && ['kept', `return ${kept}`],
      display === 'computed' && ['shown', `return ${shown}`],
    ].filter((computed) => computed !== false),
    seed: { ref: kept, watcher: '[]' }[holder],
    watcher: holder === 'watcher' && `@kept = ${kept}`,
    // The rows come first, so the rest of the page sees the list as the derivation leaves it.
    markup: `<p v-for="(todo, index) in @sorted" :key="todo.id">{{ todo.title }}{{ todo.note }}${button}</p>
      ${displays[display]}
      <b>{{ @picked }} of {{ @todos.length }}</b>`,
  }
}

function setupScript(plan: Plan, { imports, computeds, seed, watcher, handler }: Parts) {
  const members = [...Object.keys(state), ...(plan.home === 'store' ? ['sorted'] : [])]
  return `<script setup>
    import { storeToRefs } from 'pinia'
    import { computed, ref, watch } from 'vue'
    ${imports}
    const store = useTodos()
    ${plan.access === 'storeToRefs' ? `const { ${members.join(', ')} } = storeToRefs(store)` : ''}
    ${plan.home === 'composable' ? 'const { sorted } = useSorted()' : ''}
    ${computeds.map(([name, body]) => `const ${name} = computed(() => {\n${body}\n})`).join('\n')}
    ${seed ? `const kept = ref(${seed})` : ''}
    ${watcher ? `watch(() => @sorted, () => {\n${watcher}\n}, { immediate: true })` : ''}
    function handle(todo, index) {\n${handler.body}\n}
    </script>`
}

function optionsScript(plan: Plan, { imports, computeds, seed, watcher, handler }: Parts) {
  const option = (name: string, members: (string | false | undefined)[]) =>
    members.some(Boolean) ? `${name} {\n${members.filter(Boolean).join('\n')}\n},` : ''
  // `data` runs before the computeds exist, so its value is set in `created`.
  return `<script>
    import { mapActions, mapState, mapWritableState } from 'pinia'
    ${imports}
    export default {
      ${plan.display === 'child' ? 'components: { Child },' : ''}
      ${plan.home === 'composable' ? 'setup: () => useSorted(),' : ''}
      ${seed ? 'data: () => ({ kept: [] }),' : ''}
      ${option('computed:', [
        `...mapWritableState(useTodos, ['${Object.keys(state).join("', '")}']),`,
        plan.home === 'store' && "...mapState(useTodos, ['sorted']),",
        ...computeds.map(([name, body]) => `${name}() {\n${body}\n},`),
      ])}
      ${option('watch:', [watcher && `sorted: { immediate: true, handler() { ${watcher} } },`])}
      ${option('created()', [seed && !watcher && `@kept = ${seed}`])}
      ${option('methods:', [
        handler.action && "...mapActions(useTodos, ['act']),",
        `handle(todo, index) {\n${handler.body}\n},`,
      ])}
    }
    </script>`
}
