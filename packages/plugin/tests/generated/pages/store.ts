// The files that hold the list and, unless the component does, the derivation.
import { withAccess } from '../store.ts'
import type { Handler } from './handler.ts'
import type { Plan } from './plans.ts'

// Each mutator changes the first row, the last row, and the place of the clicked one.
export const CLICKED_ID = 2
export const state = {
  todos: `[${[
    "{ id: 1, title: 'walk', rank: 2, group: 'a', note: '' }",
    "{ id: 2, title: 'shop', rank: 4, group: 'b', note: '' }",
    "{ id: 3, title: 'cook', rank: 1, group: 'a', note: '' }",
    "{ id: 4, title: 'read', rank: 3, group: 'b', note: '' }",
  ].join(', ')}]`,
  picked: "'nothing'",
}

export const isInStore = ({ home }: Plan, name: string) =>
  name in state || name === 'act' || (name === 'sorted' && home === 'store')

/** The body of the derivation. `«…»` marks what a fix would copy. */
export const derivationOf = ({ receiver, mutator }: Plan) =>
  receiver === 'direct'
    ? `return «@todos».${mutator}`
    : `const all = «@todos»\nall.${mutator}\nreturn all`

export function storeFile(plan: Plan, action: Handler['action']): string {
  const members = Object.entries(state)
  const getter = plan.home === 'store' ? derivationOf(plan) : ''
  const act = action ? `act(${action.parameters}) {\n${action.body}\n}` : ''
  if (plan.store === 'options')
    return `import { defineStore } from 'pinia'
      export const useTodos = defineStore('todos', {
        state: () => ({
          ${members.map(([name, value]) => `${name}: ${value},`).join('\n')}
        }),
        ${getter && `getters: {\nsorted(state) {\n${withAccess(getter, 'state.$1')}\n},\n},`}
        ${act && `actions: {\n${withAccess(act, 'this.$1')},\n},`}
      })`
  const returned = [...Object.keys(state), getter && 'sorted', act && 'act'].filter(Boolean)
  return `import { defineStore } from 'pinia'
    import { computed, ref } from 'vue'
    export const useTodos = defineStore('todos', () => {
      ${members.map(([name, value]) => `const ${name} = ref(${value})`).join('\n')}
      ${getter && `const sorted = computed(() => {\n${withAccess(getter, '$1.value')}\n})`}
      ${act && `function ${withAccess(act, '$1.value')}`}
      return { ${returned.join(', ')} }
    })`
}

export const composableFile = (plan: Plan) => `import { computed } from 'vue'
  import { useTodos } from './store.js'
  export function useSorted() {
    const store = useTodos()
    const sorted = computed(() => {
      ${withAccess(derivationOf(plan), 'store.$1')}
    })
    return { sorted }
  }`
