// The rows that depend on a call's arguments: the modules of a Vuex store, and the `map…` helpers.
import { NO_ARGUMENTS } from '../../domain/runtime.ts'
import {
  NOTHING,
  UNDEFINED,
  type Value,
  constantOf,
  isClosure,
  isFresh,
  isState,
} from '../../domain/values.ts'
import { type Node, isFunction, unwrap } from '../../syntax/nodes.ts'
import type { File } from './files.ts'
import { type Call, calleeOf, keyOf } from './lookups.ts'
import { ANY, SAME_DATA, stepOf } from './path.ts'

const MAX_DEPTH = 8

export type Row = readonly string[] | ((file: File, call: Call) => readonly string[] | undefined)

/** The members that `['a']` or `{ b: 'a' }` makes, each with the key that it reads, or a function. */
function mapped(file: File, list: Node | undefined): [string, string | undefined][] | undefined {
  const node = list && unwrap(list)
  if (node?.type === 'ArrayExpression')
    return node.elements.map((item) => [
      keyOf(file, item ?? node, true),
      keyOf(file, item ?? node, true),
    ])
  if (node?.type !== 'ObjectExpression') return undefined
  if (!node.properties.every((property) => property.type === 'Property')) return undefined
  return node.properties.map(({ computed, key, value }) => [
    keyOf(file, key, computed),
    isFunction(value) || calleeOf(file, value).bodies.length > 0
      ? undefined
      : keyOf(file, value, true),
  ])
}

export const piniaMapper =
  (to: string): Row =>
  (file, { arguments: [, list] }) =>
    mapped(file, list)
      ?.flatMap(([name, key]) =>
        key
          ? `0.()${SAME_DATA.has(key) ? '' : `.${key}`} passes result.${name}.${to}`
          : [
              `0.() passes 1.${name}.(0)`,
              `1.${name}.() passes result.${name}.()`,
              `1.${name}.(this) passes result.${name}.(this)`,
            ],
      )
      .concat('0 passes', ' passes result')

export const storesMapper: Row = (file, { arguments: uses }) =>
  file.all.says(/setMapStoreSuffix/)
    ? undefined
    : uses
        .flatMap((use, position) => {
          const [store] = file.machine
            .silently(() =>
              file.machine.call(file.valueAt(use), UNDEFINED, NO_ARGUMENTS, file.siteOf(use)),
            )
            .filter(isState)
          return store?.owner.name ? `${position}.() passes result.${store.owner.name}Store.()` : []
        })
        .concat(' passes result')

/** There are none if the modules cannot all be listed. */
export function storeLinks(file: File, { arguments: [options] }: Call): string[] | undefined {
  const { heap } = file.machine
  const links = ['result passes vuex 0.(this) 0.plugins.*.(plugin)']
  const add = (module: Value, at: string, state: string, namespace: string): boolean => {
    const context = `${at}.actions.*.(0)`
    links.push(
      `${at}.state${heap.declared(module, 'state')?.some(isClosure) ? '.()' : ''}.? stores ${state}.?`,
      `${at}.getters.?.() caches result.getters.${namespace}?.<live>`,
      `${at}.mutations.*.() passes`,
      `${at}.mutations.?.(1) passes result.commit.${namespace}?.(0)`,
      `${at}.actions.?.(1) passes result.dispatch.${namespace}?.(0)`,
      `${at}.actions.?.handler.(1) passes result.dispatch.?.(0)`,
      `${at}.actions.?.().<promise> passes result.dispatch.${namespace}?.().<promise>`,
      `${state} passes ${at}.getters.*.(0) ${at}.mutations.*.(0) ${context}.state`,
      `result.state passes ${at}.getters.*.(2) ${context}.rootState`,
      `result.getters passes ${at}.getters.*.(3) ${context}.rootGetters`,
      `result.getters.${namespace}? passes ${at}.getters.*.(1).?.<live> ${context}.getters.?.<live>`,
      ...['commit', 'dispatch'].flatMap((call) => [
        `result.${call}.${namespace}? passes ${context}.${call}.?`,
        `result.${call}.? passes ${context}.${call}./?`,
      ]),
    )
    const modules = heap.declared(module, 'modules') ?? NOTHING
    const isListed = modules.every(
      (atom) => isFresh(atom) && atom.slots.size === 0 && atom.bases.value.length === 0,
    )
    return (
      isListed &&
      at.split('.').length < MAX_DEPTH * 2 &&
      heap.names(modules).every((key) => {
        const [child, name] = [heap.declared(modules, key) ?? NOTHING, stepOf(key)]
        const flag = heap.declared(child, 'namespaced')
        const own = flag && constantOf(flag) ? `${name}/` : ''
        return (
          name !== ANY &&
          // The `map…` helpers take a namespace for a path.
          (!own || `result.state.${namespace.replaceAll('/', '.')}` === `${state}.`) &&
          (!flag || constantOf(flag) !== undefined) &&
          add(child, `${at}.modules.${name}`, `${state}.${name}`, namespace + own)
        )
      })
    )
  }
  return options &&
    !file.all.isAssigned('namespaced') &&
    add(file.valueAt(options), '0', 'result.state', '')
    ? links
    : undefined
}

export const vuexMapper =
  (part: string): Row =>
  (file, { arguments: args }) => {
    const at = args.length - 1
    const namespace = args[0] && at > 0 ? keyOf(file, args[0], true).replace(/\/?$/, '/') : ''
    const state = `vuex.state.${namespace.replaceAll('/', '.')}`
    const to = /^(state|getters)$/.test(part) ? '()' : '(?)'
    const members = namespace.startsWith(ANY) ? undefined : mapped(file, args[at])
    if (part !== 'state' && members?.some(([, key]) => !key)) return undefined
    return members
      ?.flatMap(([name, key]) => {
        if (key)
          return `${part === 'state' ? state + key : `vuex.${part}.${key === ANY ? key : namespace + key}`} passes result.${name}.${to}`
        return [
          `${state.slice(0, -1)} passes ${at}.${name}.(0)`,
          `vuex.getters.${namespace}? passes ${at}.${name}.(1).?.<live>`,
          `${at}.${name}.() passes result.${name}.()`,
          `${at}.${name}.(this) passes result.${name}.(this)`,
        ]
      })
      .concat('vuex passes', ' passes result')
  }
