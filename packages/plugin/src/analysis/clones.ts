// Where a proxy reaches the structured clone algorithm, in any code.
import { enclosingFunction, nameOf } from '../syntax/context.ts'
import { declarationsOf } from '../syntax/declarations.ts'
import { type Node, lastName, rootOf, unwrap } from '../syntax/nodes.ts'
import type { LintedFile } from './file.ts'
import { type Finding, distinct, isHandedOver, withRoutes } from './findings.ts'
import type { Runner, Section } from './runner.ts'
import type { Template } from './template.ts'

const CLONES = /^(structuredClone|postMessage|pushState|replaceState)$/
/** A helper in another file may stand on `structuredClone`. Following every call would cost too much. */
const MAY_CLONE = /clone|copy|snapshot|duplicate/i

const MAX_ALIASES = 3

/** `known` are the findings of getters and rendering, whose runs see clones too. */
export function findClones(
  runner: Runner,
  template: Template | undefined,
  known: readonly Finding[],
): Section {
  const { candidates, machine } = runner.file
  const helpers = new Set(
    candidates
      .calls((name) => CLONES.test(name))
      .map((call) => nameOf(enclosingFunction(call) ?? call)),
  )
  const mayClone = (name: string): boolean =>
    CLONES.test(name) || MAY_CLONE.test(name) || helpers.has(name)
  const calls = candidates.calls(mayClone).filter((call) => call.arguments.length > 0)

  const probed = runner.probe([...calls, ...callsIntoCloningFiles(runner.file)], { mode: 'whole' })
  const handlers = runner.check([template?.handlerEntry(mayClone)], { mode: 'whole' })
  const findings = withRoutes(
    [...known, ...probed.findings, ...handlers.findings].filter(({ kind }) => kind === 'clone'),
    // A function that finds the state by itself has its own report.
    ({ effect, via: [call] }) => !call || isHandedOver(machine.heap, effect, call),
  )
  return { findings: distinct(findings), unfinished: probed.unfinished }
}

/** Calls that hand a store's state to a store or a helper whose file has `structuredClone` in it. */
function callsIntoCloningFiles({ candidates, project, source }: LintedFile): Node[] {
  const declarations = declarationsOf(source.program)
  /** The name that a chain starts from, after variables: `useCart` in `cart.items[0]`. */
  const originOf = (chain: Node, depth = 0): string | undefined => {
    const root = rootOf(chain)
    if (root.type !== 'Identifier') return root.type === 'ThisExpression' ? 'this' : undefined
    const declaration = declarations.get(root.name)
    const value =
      declaration?.kind === 'variable' && depth < MAX_ALIASES ? declaration.node.init : undefined
    if (!value) return root.name
    return originOf(
      value.type === 'CallExpression' && lastName(value.callee) === 'storeToRefs'
        ? (value.arguments[0] ?? value)
        : value,
      depth + 1,
    )
  }
  const definesStore = source.text.includes('defineStore')
  const isState = (argument: Node): boolean => {
    const origin = unwrap(argument).type === 'CallExpression' ? undefined : originOf(argument)
    return origin === 'this' ? definesStore : /store$/i.test(origin ?? '')
  }
  const mayClone = (callee: Node): boolean => {
    const declaration = declarations.get(originOf(callee) ?? '')
    return (
      declaration?.kind === 'import' &&
      project.textOf(declaration.from, source)?.includes('structuredClone') === true
    )
  }
  return /store/i.test(source.text)
    ? candidates
        .calls(() => true)
        .filter((call) => call.arguments.some(isState) && mayClone(call.callee))
    : []
}
