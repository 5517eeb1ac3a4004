// The component that shows the rows, and its children.
import type { Handler } from './handler.ts'
import { usesOf, type Plan } from './plans.ts'
import { CLICKED_ID, derivationOf, isInStore, state } from './store.ts'
import type { Use } from './uses.ts'

type Parts = ReturnType<typeof partsOf>

/** `@click` is no member. */
const memberPattern = /@(?!click)(\w+)/g

export function componentFile(plan: Plan, handler: Handler | undefined): string {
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

export const childFile = ({ setup = '', markup }: NonNullable<Use['child']>) => `<script setup>
  ${setup && 'const props = '}defineProps(['list'])
  ${setup}
  </script>
  <template>
  ${markup}
  </template>`

function partsOf(plan: Plan, handler: Handler | undefined) {
  const uses = usesOf(plan)
  const children = uses.flatMap(({ child }) => child?.name ?? [])
  const row = handler?.parameters.includes('index') ? '(todo, index)' : 'todo'
  const button = `<button v-if="todo.id === ${CLICKED_ID}" @click="handle(${handler?.parameters})" />`
  return {
    handler,
    children,
    imports: [
      "import { useTodos } from './store.js'",
      plan.home === 'composable' ? "import { useSorted } from './useSorted.js'" : '',
      handler?.helper ? "import { act } from './act.js'" : '',
      ...children.map((name) => `import ${name} from './${name}.vue'`),
    ].join('\n'),
    computeds: [
      ...(plan.home === 'component' ? [['sorted', derivationOf(plan)]] : []),
      ...uses
        .flatMap(({ computeds = {} }) => Object.entries(computeds))
        .map(([name, value]) => [name, `return ${value}`]),
    ],
    refs: uses.flatMap(({ refs = {} }) => Object.entries(refs)),
    watcher: plan.click.watcher,
    // The rows come first, so the rest of the page sees the list as the derivation leaves it.
    markup: [
      `<p v-for="${row} in @sorted" :key="todo.id">{{ todo.title }}${handler ? button : ''}</p>`,
      ...children.map((name) => `<${name} :list="@sorted" />`),
      ...uses.map(({ markup = '' }) => markup),
      '<b>{{ @picked }} of {{ @todos.length }}</b>',
    ].join('\n'),
  }
}

function setupScript(plan: Plan, { imports, computeds, refs, watcher, handler }: Parts) {
  const members = [...Object.keys(state), ...(plan.home === 'store' ? ['sorted'] : [])]
  return `<script setup>
    import { storeToRefs } from 'pinia'
    import { computed, ref, watch } from 'vue'
    ${imports}
    const store = useTodos()
    ${plan.access === 'storeToRefs' ? `const { ${members.join(', ')} } = storeToRefs(store)` : ''}
    ${plan.home === 'composable' ? 'const { sorted } = useSorted()' : ''}
    ${computeds.map(([name, body]) => `const ${name} = computed(() => {\n${body}\n})`).join('\n')}
    ${refs.map(([name, value]) => `const ${name} = ref(${value})`).join('\n')}
    ${watcher ? `watch(() => @sorted, () => {\n${watcher}\n}, { immediate: true })` : ''}
    ${handler ? `function handle(${handler.parameters}) {\n${handler.body}\n}` : ''}
    </script>`
}

function optionsScript(
  plan: Plan,
  { imports, children, computeds, refs, watcher, handler }: Parts,
) {
  const option = (name: string, members: (string | false | undefined)[]) =>
    members.some(Boolean) ? `${name} {\n${members.filter(Boolean).join('\n')}\n},` : ''
  // `data` runs before the computeds exist, so a value that needs one is set in `created`.
  const seeded = refs.filter(([, value]) => value.includes('@'))
  const data = refs.map(([name, value]) => `${name}: ${value.includes('@') ? 'null' : value}`)
  return `<script>
    import { mapActions, mapState, mapWritableState } from 'pinia'
    ${imports}
    export default {
      ${children.length > 0 ? `components: { ${children.join(', ')} },` : ''}
      ${plan.home === 'composable' ? 'setup: () => useSorted(),' : ''}
      ${data.length > 0 ? `data: () => ({ ${data.join(', ')} }),` : ''}
      ${option('computed:', [
        `...mapWritableState(useTodos, ['${Object.keys(state).join("', '")}']),`,
        plan.home === 'store' && "...mapState(useTodos, ['sorted']),",
        ...computeds.map(([name, body]) => `${name}() {\n${body}\n},`),
      ])}
      ${option('watch:', [watcher && `sorted: { immediate: true, handler() { ${watcher} } },`])}
      ${option(
        'created()',
        seeded.map(([name, value]) => `@${name} = ${value}`),
      )}
      ${option('methods:', [
        handler?.action && "...mapActions(useTodos, ['act']),",
        handler && `handle(${handler.parameters}) {\n${handler.body}\n},`,
      ])}
    }
    </script>`
}
