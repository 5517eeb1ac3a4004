// Where a proxy reaches the structured clone algorithm, in any code.
import type { TSESTree } from '@typescript-eslint/utils'
import { enclosingFunction, nameOf } from '../syntax/context.ts'
import { declarationsOf } from '../syntax/declarations.ts'
import { type Node, lastName, rootOf, unwrap } from '../syntax/nodes.ts'
import { templateOf } from '../syntax/template.ts'
import { someNode } from '../syntax/walk.ts'
import { mayCallCloners, mayCallCloneHelpers, mayHandOnState } from './clues.ts'
import type { LintedFile } from './file.ts'
import { type Finding, distinct, isHandedOver, withRoutes } from './findings.ts'
import { isFilledRaw } from './raw-state.ts'
import { EMPTY, type Runner, type Section } from './runner.ts'
import type { Template } from './template.ts'

const CLONES = /^(structuredClone|postMessage|pushState|replaceState)$/
const HELPER_NAME = /[cC]lone|[cC]opy|[sS]napshot|[dD]uplicate/
/** A barrel, or a file that imports a clone helper of the project itself. */
const MAY_PASS_ON = /\bexport\s*\*|(?:[cC]lone|[cC]opy)[^;'"]*from\s*['"][.@~#]/
const MAX_HELPER_DEPTH = 2
const MAY_USE_STORE = /Store|pinia|\buse[A-Z]/
/** The budget of the search grows with what there is to check, and not with the size of a bundle. */
const STEPS = 50_000
const STEPS_PER_CALL = 50
const MAX_ALIASES = 3

/** `known` are the findings of getters and rendering, whose runs see clones too. */
export function findClones(
  runner: Runner,
  template: () => Template | undefined,
  known: readonly Finding[],
): Section {
  const { file } = runner
  const { machine, source } = file
  const isWorthALook = mayCallCloners(source) || mayCallCloneHelpers(source)
  const handsOnState = mayHandOnState(source)
  if (!isWorthALook && !handsOnState && known.length === 0) return EMPTY

  const mayClone = cloneTest(file, handsOnState)
  const calls = isWorthALook || handsOnState ? cloningCalls(file, mayClone) : []
  const probed = machine.withAllowance(STEPS + STEPS_PER_CALL * calls.length, () =>
    runner.probe(calls, { mode: 'whole' }),
  )
  const handlers = runner.check(
    [isWorthALook ? template()?.handlerEntry(mayClone.test) : undefined],
    { mode: 'whole' },
  )
  const findings = withRoutes(
    [...known, ...probed.findings, ...handlers.findings].filter(({ kind }) => kind === 'clone'),
    ({ effect, via: [call] }) =>
      // A function that finds the state by itself has its own report.
      (!call || isHandedOver(machine.heap, effect, call)) &&
      !(effect.state && isFilledRaw(machine, effect.state)),
  )
  return { findings: distinct(findings), unfinished: probed.unfinished }
}

interface CloneTest {
  readonly test: (call: TSESTree.CallExpression) => boolean
  /** The functions of this file that are known to clone. */
  readonly helpers: Set<string>
}

function cloneTest(file: LintedFile, handsOnState: boolean): CloneTest {
  const helpers = new Set<string>()
  let usesStores: boolean | undefined
  const isCloner = (reference: Node, isGivenState: () => boolean): boolean => {
    const name = lastName(reference)
    if (name === undefined) return false
    if (name === 'structuredClone' || helpers.has(name)) return true
    // Workers and routers post messages in files that have nothing to do with stores.
    if (CLONES.test(name)) return (usesStores ??= MAY_USE_STORE.test(file.source.text))
    return (HELPER_NAME.test(name) || isGivenState()) && comesFromCloningFile(file, reference, name)
  }
  const test = (call: TSESTree.CallExpression): boolean => {
    const [first] = call.arguments
    if (!first) return false
    if (lastName(call.callee) === 'map') return isCloner(first, () => false)
    return (
      isCloner(
        call.callee,
        () => handsOnState && call.arguments.some((argument) => isPlainlyState(file, argument)),
      ) && hasPayload(call)
    )
  }
  return { test, helpers }
}

/** A function that clones is a helper too, so its callers are looked for next. */
function cloningCalls({ candidates }: LintedFile, { helpers, test }: CloneTest): Node[] {
  for (let round = 1; ; round++) {
    const calls = candidates.allCalls.filter(test)
    const known = helpers.size
    // A name of one or two letters stands for hundreds of functions in a bundle.
    for (const name of calls.map((call) => nameOf(enclosingFunction(call) ?? call)))
      if (name && name.length > 2) helpers.add(name)
    if (helpers.size === known || round > MAX_HELPER_DEPTH) return calls
  }
}

/** Not `postMessage('ready')`, or `pushState({}, '', url)`. */
function hasPayload({ arguments: args, callee }: TSESTree.CallExpression): boolean {
  const [payload] = args
  if (!CLONES.test(lastName(callee) ?? '')) return true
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
function comesFromCloningFile(file: LintedFile, reference: Node, name: string): boolean {
  const { project, source } = file
  const isNamedSo = HELPER_NAME.test(name)
  const origin = originOf(file, reference)
  const declaration = declarationsOf(source.program).get(origin ?? '')
  const isAutoImport = !declaration && isNamedSo && origin === name
  const text =
    declaration?.kind === 'import'
      ? project.textOf(declaration.from, source)
      : isAutoImport
        ? project.autoImport(name)?.source.text
        : undefined
  return (
    text !== undefined &&
    (text.includes('structuredClone') || (isNamedSo && MAY_PASS_ON.test(text)))
  )
}

/** `cart.items`, where `cart` is a store, or `this.items` in the file of a store. */
function isPlainlyState(file: LintedFile, argument: Node): boolean {
  if (unwrap(argument).type !== 'MemberExpression') return false
  const origin = originOf(file, argument)
  return origin === 'this' ? !templateOf(file.source.program) : origin?.endsWith('Store') === true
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
