// Where a proxy reaches the structured clone algorithm, in any code.
import type { TSESTree } from '@typescript-eslint/utils'
import { enclosingFunction, nameOf } from '../syntax/context.ts'
import { declarationsOf } from '../syntax/declarations.ts'
import { type Node, lastName, rootOf, unwrap } from '../syntax/nodes.ts'
import { someNode } from '../syntax/walk.ts'
import { mayCallCloners, mayCallCloneHelpers, mayHandOnState } from './clues.ts'
import type { LintedFile } from './file.ts'
import { type Finding, distinct, isHandedOver, withRoutes } from './findings.ts'
import { EMPTY, type Runner, type Section } from './runner.ts'
import type { Template } from './template.ts'

const CLONES = /^(structuredClone|postMessage|pushState|replaceState)$/
const HELPER_NAME = /[cC]lone|[cC]opy|[sS]napshot|[dD]uplicate/
const RE_EXPORT = /\bexport\s*(\*|\{[^}]*\}\s*from)/
const MAY_USE_STORE = /Store|pinia|\buse[A-Z]/
const MAX_ALIASES = 3

/** `known` are the findings of getters and rendering, whose runs see clones too. */
export function findClones(
  runner: Runner,
  template: () => Template | undefined,
  known: readonly Finding[],
): Section {
  const { candidates, machine, source } = runner.file
  // Workers and routers post messages in files that have nothing to do with stores.
  const maySendState = (call: TSESTree.CallExpression): boolean =>
    hasPayload(call) &&
    (lastName(call.callee) === 'structuredClone' || MAY_USE_STORE.test(source.text))
  const direct = mayCallCloners(source)
    ? candidates.calls((name) => CLONES.test(name)).filter(maySendState)
    : []
  const helpers = new Set(direct.map((call) => nameOf(enclosingFunction(call) ?? call)))
  const mayClone = (call: TSESTree.CallExpression): boolean => {
    const name = lastName(call.callee)
    if (name === undefined || call.arguments.length === 0) return false
    return CLONES.test(name)
      ? maySendState(call)
      : helpers.has(name) || reachesCloningFile(runner.file, call, name)
  }

  const isWorthALook = mayCallCloners(source) || mayCallCloneHelpers(source)
  const calls = isWorthALook || mayHandOnState(source) ? candidates.allCalls.filter(mayClone) : []
  if (calls.length + known.length === 0 && !isWorthALook) return EMPTY
  const probed = runner.probe(calls, { mode: 'whole' })
  const handlers = runner.check([isWorthALook ? template()?.handlerEntry(mayClone) : undefined], {
    mode: 'whole',
  })
  const findings = withRoutes(
    [...known, ...probed.findings, ...handlers.findings].filter(({ kind }) => kind === 'clone'),
    // A function that finds the state by itself has its own report.
    ({ effect, via: [call] }) => !call || isHandedOver(machine.heap, effect, call),
  )
  return { findings: distinct(findings), unfinished: probed.unfinished }
}

/** Not `postMessage('ready')`, or `pushState({}, '', url)`. */
function hasPayload({ arguments: [payload] }: TSESTree.CallExpression): boolean {
  const keys = new Set<Node>()
  return (
    payload !== undefined &&
    someNode(payload, (node) => {
      if (node.type === 'Property' && !node.shorthand) keys.add(node.key)
      return node.type === 'ThisExpression' || (node.type === 'Identifier' && !keys.has(node))
    })
  )
}

/**
 * Whether the callee comes from a file with `structuredClone` in it. Reading the file of every
 * callee would cost too much, so it must be named like a clone helper, or plainly be given state.
 */
function reachesCloningFile(
  file: LintedFile,
  call: TSESTree.CallExpression,
  name: string,
): boolean {
  const { project, source } = file
  const isNamedSo = HELPER_NAME.test(name)
  const isGivenState = (): boolean =>
    call.arguments.some((argument) => isPlainlyState(file, argument)) && mayHandOnState(source)
  if (!isNamedSo && !isGivenState()) return false
  const origin = originOf(file, call.callee)
  const declaration = declarationsOf(source.program).get(origin ?? '')
  if (!declaration)
    return (
      isNamedSo &&
      origin === name &&
      project.autoImport(name)?.source.text.includes('structuredClone') === true
    )
  const text = declaration.kind === 'import' ? project.textOf(declaration.from, source) : undefined
  return (
    text !== undefined && (text.includes('structuredClone') || (isNamedSo && RE_EXPORT.test(text)))
  )
}

/** `cart.items`, where `cart` is a store, or `this.items` in the file of a store. */
function isPlainlyState(file: LintedFile, argument: Node): boolean {
  if (unwrap(argument).type !== 'MemberExpression') return false
  const origin = originOf(file, argument)
  return origin === 'this'
    ? file.source.text.includes('defineStore')
    : origin?.endsWith('Store') === true
}

/** The name that a chain starts from, behind the variables of the file: `useCart` for `cart.add`. */
function originOf(file: LintedFile, chain: Node, depth = 0): string | undefined {
  const root = rootOf(chain)
  if (root.type !== 'Identifier') return root.type === 'ThisExpression' ? 'this' : undefined
  const declaration = declarationsOf(file.source.program).get(root.name)
  const value =
    declaration?.kind === 'variable' && depth < MAX_ALIASES ? declaration.node.init : undefined
  if (!value) return root.name
  const isRefs = value.type === 'CallExpression' && lastName(value.callee) === 'storeToRefs'
  return originOf(file, (isRefs ? value.arguments[0] : undefined) ?? value, depth + 1)
}
