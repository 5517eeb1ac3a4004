// The calls from which a clone may follow, by the names of the functions that hold one.
import type { TSESTree } from '@typescript-eslint/utils'
import { CLONERS } from '../libraries/packages.ts'
import { declarationsOf } from '../syntax/declarations.ts'
import { exportsOf } from '../syntax/exports.ts'
import { mayBeMinified } from '../syntax/guesses.ts'
import { type Node, calledBy, isFunction, keyName, lastName } from '../syntax/nodes.ts'
import { ancestorsOf, someNode, walk } from '../syntax/walk.ts'

type Call = TSESTree.CallExpression

/** A function that clones may get its state from a caller, and that from its own. */
const MAX_CALLERS = 3

const ANY_CLONER = new RegExp([...CLONERS.keys()].join('|'))

/** Those of the platform's cloners, and of the `helpers` that call one, which a text may call. */
export const namedIn = (text: string, helpers: readonly unknown[]): unknown[] => [
  ...(ANY_CLONER.test(text) ? CLONERS.keys() : []),
  ...new Set(helpers.filter((name) => name === 'default' || text.includes(String(name)))),
]

/** Adds to `names` those of the functions that hold such a call. */
export function cloningCalls(program: Node, calls: readonly Call[], names: Set<unknown>): Call[] {
  const found = new Set<Call>()
  for (let round = 0, known = 0; round < MAX_CALLERS && known < names.size; round++) {
    known = names.size
    for (const call of calls.filter(
      (call) => !found.has(call) && isCloning(call, names, program),
    )) {
      const name = functionAround(program, call)
      if (name !== undefined && !mayBeMinified(name)) names.add(name)
      found.add(call)
    }
  }
  return [...found]
}

export function isCloning(call: Call, names: ReadonlySet<unknown>, program: Node): boolean {
  if (call.arguments.length === 0) return false
  const name = lastName(calledBy(call))
  if (names.has(name)) return !CLONERS.has(name) || hasPayload(call)
  const declared = declarationsOf(program).get(name ?? '')
  if (declared?.kind === 'import') return names.has(declared.name)
  return declared?.kind === 'variable' && names.has(lastName(declared.node.init ?? call) ?? '')
}

/** The names under which the functions of a module that call one of the `known` can be had. */
export function cloningNames(program: TSESTree.Program, known: readonly unknown[]): unknown[] {
  const calls: Call[] = []
  walk(program, (node) => node.type !== 'CallExpression' || calls.push(node) > 0)
  const names = new Set(known)
  cloningCalls(program, calls, names)
  for (const [name, exported] of exportsOf(program).named) {
    const declared = 'name' in exported ? declarationsOf(program).get(exported.name) : undefined
    const value = declared?.kind === 'variable' ? declared.node.init : undefined
    const own = 'name' in exported ? exported.name : lastName(exported.node)
    if (names.has(own) || (value && names.has(lastName(value)))) names.add(name)
  }
  return [...names].filter((name) => !known.includes(name))
}

/** Not `postMessage('ready')`, or `pushState({}, '', url)`. */
function hasPayload({ arguments: [payload] }: Call): boolean {
  const isKey = new Set<Node>()
  return someNode(payload as Node, (node) => {
    if (node.type === 'Property' && !node.computed && !node.shorthand) isKey.add(node.key)
    return node.type === 'ThisExpression' || (node.type === 'Identifier' && !isKey.has(node))
  })
}

/** The name of the nearest function that has one. Imported trees have no `parent` links. */
function functionAround(program: Node, call: Call): string | undefined {
  const ancestors = ancestorsOf(program, call)
  for (const node of ancestors.slice(0, ancestors.findLastIndex(isFunction) + 1).reverse()) {
    if (node.type === 'FunctionDeclaration' && node.id) return node.id.name
    if (node.type === 'VariableDeclarator' && node.init && holdsFunction(node.init))
      return lastName(node.id)
    if (node.type === 'AssignmentExpression' && isFunction(node.right)) return lastName(node.left)
    if (
      'key' in node &&
      'value' in node &&
      'computed' in node &&
      node.value &&
      holdsFunction(node.value)
    )
      return keyName(node.key, node.computed)
    if (node.type === 'ExportDefaultDeclaration') return 'default'
  }
  return undefined
}

/** A function, or `debounce(() => …)`, but not `rows.map(() => …)`. */
const holdsFunction = (value: Node): boolean =>
  isFunction(value) || (value.type === 'CallExpression' && value.callee.type === 'Identifier')
