// The names and places that mark a node as one from which a part of the analysis starts.
import { basename } from 'node:path'
import type { TSESTree } from '@typescript-eslint/utils'
import { VUEUSE_COMPUTEDS } from '../libraries/vueuse.ts'
import { type Node, type Source, isFunction, lastName } from './nodes.ts'
import { enclosingFunction, nameOf, parentOf, placeInObject } from './parents.ts'

/** The names of the functions that matter, by what a call of one is. */
export const CALLEES = {
  computed: new RegExp(`^(?:computed|toRef|${[...VUEUSE_COMPUTEDS.keys()].join('|')})$`),
  /** `defineStore`, and what projects call their wrappers of it. */
  store: /^(?:[dD]efine|[cC]reate|[mM]ake|[bB]uild|[rR]egister)\w*[sS]tore/,
  component: /^defineComponent$/,
  element: /^(?:h|createVNode)$/,
  cloner: /^(?:structuredClone|postMessage|pushState|replaceState)$/,
  cloneHelper: /[cC]lone|[cC]opy|[sS]napshot|[dD]uplicate/,
}
export type CallKind = keyof typeof CALLEES

const GETTERS_NAME = /^getters$|Getters$/
/** A function that gives a store. */
export const STORE_FUNCTION = /^use[A-Z]|Store$/

/** What a call runs: its callee, or the `clone` of `rows.map(clone)`. */
export function calledBy({ arguments: args, callee }: TSESTree.CallExpression): Node {
  return (lastName(callee) === 'map' ? args[0] : undefined) ?? callee
}

/** A wrapper by any name shows in what it makes: `const useCart = persisted('cart', () => { … })`. */
export function isNamedAsStore(call: TSESTree.CallExpression): boolean {
  return (
    call.parent.type === 'VariableDeclarator' &&
    call.arguments.some((node) => isFunction(node) || node.type === 'ObjectExpression') &&
    STORE_FUNCTION.test(nameOf(call) ?? '') &&
    !enclosingFunction(call)
  )
}

export function isGettersFile({ path }: Source): boolean {
  return path.includes('getters') && /(^|[.-])getters[.-]/.test(basename(path))
}

export function holdsGetters(object: TSESTree.ObjectExpression, source: Source): boolean {
  const name = nameOf(object)
  if (name === undefined)
    return parentOf(object)?.type === 'ExportDefaultDeclaration' && isGettersFile(source)
  return GETTERS_NAME.test(name) && (name === 'getters' || !placeInObject(object))
}

type CallNode = TSESTree.CallExpression | TSESTree.NewExpression

/** `mapState` and its kin, of Pinia or Vuex. */
export function isMapping(call: CallNode | undefined): boolean {
  return call !== undefined && /^map[A-Z]\w*$/.test(lastName(call.callee) ?? '')
}

export function isWatch({ callee }: CallNode): boolean {
  return /^(\$?watch|whenever|watch(Debounced|Deep|Immediate|Once|Throttled))$/.test(
    lastName(callee) ?? '',
  )
}
