// Runs one call in a getter on real Pinia, and asks the plugin about the same getter.
import { createRequire } from 'node:module'
import { inspect, isDeepStrictEqual } from 'node:util'
import { createPinia, defineStore } from 'pinia'
import { isReadonly, isRef, toRaw } from 'vue'
import { withRules } from '../support/rules.ts'

const require = createRequire(import.meta.url)

const PACKAGES = {
  _: 'lodash',
  deepmerge: 'deepmerge',
  defu: 'defu',
  immutable: 'immutable',
  klona: 'klona',
  pinia: 'pinia',
  ramda: 'ramda',
  remeda: 'remeda',
  toolkit: 'es-toolkit',
  vue: 'vue',
  vueuse: '@vueuse/core',
}

/** What samples may use. Each is a member of the state, and a variable of the getter. */
const DATA = {
  list: '[3, 1, 2]',
  rows: "[{ id: 2, tags: ['b'] }, { id: 1, tags: ['a'] }, { id: 3, tags: ['c'] }]",
  grid: '[[{ id: 2 }, { id: 1 }], [{ id: 3 }]]',
  object: '{ a: { id: 2, tags: [1] }, b: { id: 1, tags: [2] }, run() {} }',
  record: '{ a: { id: 2, tags: [1] }, b: { id: 1, tags: [2] } }',
  pairs: "[['a', { id: 1 }]]",
  map: "new Map([['a', { id: 1 }]])",
  set: 'new Set([{ id: 1 }])',
  bytes: 'new Uint8Array([3, 1, 2])',
  date: 'new Date(2020, 5, 15, 12, 30, 30, 500)',
  params: "new URLSearchParams('b=1&a=2')",
  text: "'b,a'",
  amount: '1.5',
}

const SHALLOW_COPIES = {
  list: '[...state.list]',
  rows: '[...state.rows]',
  grid: '[...state.grid]',
  object: '{ ...state.object }',
  record: '{ ...state.record }',
  map: 'new Map(state.map)',
  set: 'new Set(state.set)',
  bytes: 'new Uint8Array(state.bytes)',
  date: 'new Date(state.date)',
  params: 'new URLSearchParams(state.params)',
}

const STATE = `({ ${Object.entries(DATA).map(([name, value]) => `${name}: ${value}`)} })`
const MAX_DEPTH = 3

const { lint } = withRules([
  'no-array-mutations-on-state',
  'no-state-writes-in-getters',
  'no-structured-clone-on-state',
])

/** Each claim about a call, as it proves when run and as the plugin reports it. */
export function compare(call: string) {
  const real = {}
  const reported = {}

  for (const [subject, values] of [
    ['state', {}],
    ['a shallow copy', SHALLOW_COPIES],
  ]) {
    const body = `${declarations(call, values)}\nconst result = ${call}`
    const { changes, throwsOnProxy } = run(body)
    const rules = reportsOn(body)
    real[`given ${subject}`] = { changes, throwsOnProxy }
    reported[`given ${subject}`] = {
      changes: rules.some((rule) => !rule.includes('clone')),
      throwsOnProxy: rules.some((rule) => rule.includes('clone')),
    }
  }

  const prefix = declarations(call, {})
  const body = `${prefix}\nconst result = ${call}`
  const ownReports = reportsOn(body).length
  const { result, isState } = run(body)
  for (const [path, value] of pathsInto(result)) {
    real[`${path} is state`] = isState(value)
    reported[`${path} is state`] = reportsOn(`${body}\n;${path}.probe = 1`).length > ownReports
  }

  const [, head, parameters = '', answer] = /^(.*?\((\w+(?:, \w+)*)\) => )(.*)$/.exec(call) ?? []
  for (const name of parameters.split(', ').filter(Boolean)) {
    const doing = (action) => `${prefix}\nconst result = ${head}(${action}, false) || ${answer}`
    const { seen, isState } = run(doing(`seen.push(${name})`))
    if (!seen.some(isObject)) continue
    real[`the callback's ${name} is state`] = seen.some(isState)
    reported[`the callback's ${name} is state`] =
      reportsOn(doing(`${name}.probe = 1`)).length > ownReports
  }
  return { real, reported }
}

function declarations(call: string, values) {
  return Object.keys(DATA)
    .filter((name) => new RegExp(`(?<!\\w|[\\w)]\\.)${name}\\b`).test(call))
    .map((name) => `const ${name} = ${values[name] ?? `state.${name}`}`)
    .join('\n')
}

function reportsOn(body: string) {
  const imports = Object.entries(PACKAGES).map(
    ([name, from]) =>
      `import ${/^(_|deepmerge|defu)$/.test(name) ? '' : '* as '}${name} from '${from}'`,
  )
  const code = `${imports.join('\n')}
pinia.defineStore('data', { state: () => ${STATE}, getters: { subject(state) {
const port = new MessageChannel().port1
${body}
} } })`
  return lint(code).map(({ rule }) => rule)
}

function run(body: string) {
  const { port1: port } = new MessageChannel()
  const seen = []
  const scope = { ...loadPackages(), port, seen }
  const subject = new Function(...Object.keys(scope), 'state', `${body}\nreturn result`)
  let result
  const store = defineStore('data', {
    state: new Function(`return ${STATE}`),
    // Pinia would unwrap a ref that the getter returned.
    getters: { subject: (state) => void (result = subject(...Object.values(scope), state)) },
  })(createPinia())
  // So that `$reset` has something to undo.
  store.amount++

  const objects = objectsIn(store.$state)
  const snapshot = () =>
    [...objects].map((object) => [inspect(object, { depth: null }), Object.isExtensible(object)])
  const before = snapshot()
  let throwsOnProxy = false
  try {
    void store.subject
  } catch (error) {
    if (error.name !== 'DataCloneError') throw error
    throwsOnProxy = true
  } finally {
    port.close()
  }

  const buffer = store.bytes.buffer
  // Vue ignores a write through `readonly`, and two views of one buffer are the same data.
  const isState = (value) =>
    isObject(value) && !isReadonly(value) && (objects.has(toRaw(value)) || value.buffer === buffer)
  return { result, seen, isState, throwsOnProxy, changes: !isDeepStrictEqual(snapshot(), before) }
}

function loadPackages() {
  return Object.fromEntries(Object.entries(PACKAGES).map(([name, from]) => [name, require(from)]))
}

const isObject = (value) => typeof value === 'object' && value !== null

function objectsIn(root) {
  const objects = new Set([toRaw(root)])
  for (const object of objects) {
    const members = object instanceof Map || object instanceof Set ? object : Object.values(object)
    for (const member of members.values()) if (isObject(member)) objects.add(toRaw(member))
  }
  return objects
}

/** The result, and the first object inside it at each level, under the code that reaches them. */
function* pathsInto(value, path = 'result', depth = 0) {
  if (!isObject(value) || !Object.isExtensible(value) || depth > MAX_DEPTH) return
  if (isRef(value)) return yield* pathsInto(value.value, `${path}.value`, depth)
  yield [path, value]
  const step = stepsInto(value, path).find(([, member]) => isObject(member))
  if (step) yield* pathsInto(step[1], step[0], depth + 1)
}

function stepsInto(value, path: string) {
  if (Array.isArray(value)) return value.map((member, index) => [`${path}[${index}]`, member])
  if (value instanceof Map)
    return [...value].map(([key, member]) => [`${path}.get(${JSON.stringify(key)})`, member])
  if (Symbol.iterator in value)
    return [...value].map((member, index) => [`[...${path}][${index}]`, member])
  return Object.keys(value).map((key) => [`${path}[${JSON.stringify(key)}]`, value[key]])
}
