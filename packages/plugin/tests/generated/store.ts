// The store and the helpers around a generated body. Only those that it uses are written out, so
// that a failing program is short.
import { inputValues, type Inputs } from './inputs.ts'

// No array is sorted or symmetrical, and none is shared: state is a tree.
const state: Record<string, string> = {
  list: '[3, 1, 2]',
  other: '[5, 6, 4]',
  archive: '[8, 9, 7]',
  nested: '{ deep: { list: [2, 3, 1] } }',
  groups: '{ 1: [4, 2, 3], 2: [7, 5, 6] }',
  grid: '[[6, 2, 4], [5, 1, 3]]',
  byId: 'new Map([[1, [7, 3, 5]], [2, [8, 4, 6]]])',
  owner: "{ id: 4, note: 'o', tags: [4, 1, 2] }",
  rows: "[{ id: 3, note: 'a', tags: [5, 2, 3] }, { id: 1, note: 'b', tags: [6, 1, 4] }, { id: 2, note: 'c', tags: [7, 2, 5] }]",
  byName: "{ b: { id: 7, note: 'b', tags: [3, 4, 1] }, a: { id: 6, note: 'a', tags: [5, 7, 2] } }",
}

const getters: Record<string, string> = {
  // Nothing else reads the archive, so this result stays the same array for the whole run.
  cached: '@archive.filter((n) => n > 0)',
  sameList: '@list',
  summary: '@list.join()',
  group: '(id) => @groups[id]',
  above: '(min) => @list.filter((n) => n > min)',
}

const helpers: Record<string, string> = {
  toRaw: "import { toRaw } from 'vue'",
  clone: "import { clone } from 'lodash'",
  cloneDeep: "import { cloneDeep } from 'lodash'",
  remove: "import { remove } from 'lodash'",
  sortBy: "import { sortBy } from 'lodash'",
  ascending: 'const ascending = (a, b) => a - b',
  copyOf: 'const copyOf = (all) => [...all]',
  copyIf: 'const copyIf = (wanted, all) => (wanted ? all.slice() : all)',
  sortedCopy: 'function sortedCopy(all) { all = all.slice(); all.sort(); return all }',
  orEmpty: 'const orEmpty = (all) => all ?? []',
  firstOf: 'const firstOf = ([first]) => first',
  secondOf: 'const secondOf = (first, second) => second',
  tagsOf: 'const tagsOf = ({ tags }) => tags',
  through: 'const through = (value, change) => change(value)',
  detached:
    'function detached(row) { const copy = { ...row }; copy.tags = [...copy.tags]; return copy }',
  sortInPlace: 'const sortInPlace = (all) => all.sort()',
  takeLast: 'function takeLast(all) { return all.pop() }',
  bump: 'function bump(row) { row.id += 1 }',
}

const memberPattern = /@(\w+)/g

export const membersIn = (text: string) =>
  [...new Set(text.match(memberPattern))].map((token) => token.slice(1))

/** `access` is how a member is read here, with `$1` for its name. */
export const withAccess = (text: string, access: string) => text.replace(memberPattern, access)

export function helpersFor(text: string): string {
  return Object.entries(helpers)
    .flatMap(([name, source]) => (new RegExp(`\\b${name}\\b`).test(text) ? source : []))
    .join('\n')
}

export function optionsStore(text: string, inputs: Inputs, subject = ''): string {
  const used = membersFor(text, inputs)
  return `export const useShop = defineStore('shop', {
    state: () => ({
      ${used.state.map(([name, value]) => `${name}: ${value},`).join('\n')}
    }),
    getters: {
      ${used.getters.map(([name, value]) => `${name}: (state) => ${withAccess(value, 'state.$1')},`).join('\n')}
      ${subject}
    },
  })`
}

export function setupStore(text: string, inputs: Inputs, subject?: string): string {
  const used = membersFor(text, inputs)
  const members = [
    ...used.state.map(([name, value]) => [name, `ref(${value})`]),
    ...used.getters.map(([name, value]) => [
      name,
      `computed(() => ${withAccess(value, '$1.value')})`,
    ]),
    ...(subject ? [['subject', subject]] : []),
  ]
  return `export const useShop = defineStore('shop', () => {
    ${members.map(([name, value]) => `const ${name} = ${value}`).join('\n')}
    return { ${members.map(([name]) => name).join(', ')} }
  })`
}

export function membersFor(text: string, inputs: Inputs) {
  const usedGetters = Object.entries(getters).filter(([name]) => membersIn(text).includes(name))
  const names = membersIn([text, ...usedGetters.map(([, value]) => value)].join())
  const inputState = Object.entries(inputs).map(
    ([name, kind]) => [name, JSON.stringify(inputValues[kind][0])] as const,
  )
  const usedState = Object.entries(state).filter(([name]) => names.includes(name))
  return { state: [...usedState, ...inputState], getters: usedGetters }
}
