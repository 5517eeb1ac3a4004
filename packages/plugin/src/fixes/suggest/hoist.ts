// A call that belongs in set-up, moved in front of its computed.
import type { TSESLint } from '@typescript-eslint/utils'
import type { Finding } from '../../analysis/findings.ts'
import type { Closure } from '../../domain/values.ts'
import type { SourceFile } from '../../entries/file.ts'
import { words } from '../../syntax/collections.ts'
import { alwaysRuns } from '../../syntax/control.ts'
import { boundNames, declarationsOf, statementsOf } from '../../syntax/declarations.ts'
import { mayGiveService } from '../../syntax/guesses.ts'
import { type Node, contains, endOf, isFunction, lastName, startOf } from '../../syntax/nodes.ts'
import { callGiven, enclosingFunction, isReference, parentOf } from '../../syntax/parents.ts'
import { hasScriptSetup, templateOf } from '../../syntax/template.ts'
import { ancestorsOf, resultsOf, someNode } from '../../syntax/walk.ts'
import { applied } from '../edit.ts'
import { freeName, statement } from './text.ts'

export function hoistingOf(finding: Finding, file: SourceFile): TSESLint.RuleFix[] | undefined {
  const { entry, site, traces } = finding
  const { node } = site
  const { references, source } = file
  const before = setUpStatementOf(entry.node, file)
  if (!before || node.type !== 'CallExpression' || enclosingFunction(node) !== entry.node)
    return undefined
  const name = lastName(node.callee)
  const [composable] = traces[0].via
  const isUnguarded = alwaysRuns(node, entry.node)
  // A plain helper gives a value, which would no longer follow the state.
  if (
    composable &&
    !(mayGiveService(name) && isUnguarded && canRunEarlier(composable.callee, before, file))
  )
    return undefined
  if (!node.arguments.every(isSettled) || !seesOnlySetUp(node, before, file)) return undefined

  const holder = parentOf(node)
  const own = holder?.type === 'VariableDeclarator' ? holder.parent : holder
  const next = statementsOf(entry.node).find((other) => own && startOf(other) >= endOf(own))
  const isFree = (bound: string): boolean =>
    references
      .named(bound)
      .every((mention) => contains(entry.node, mention) || !isVariable(mention))
  const canMove =
    own?.type === 'VariableDeclaration'
      ? own.kind === 'const' &&
        own.declarations.length === 1 &&
        own.declarations.every(
          ({ id }) =>
            boundNames(id).every(isFree) &&
            (id.type === 'Identifier' || (isUnguarded && isPlain(id))),
        )
      : own?.type === 'ExpressionStatement' && isUnguarded
  if (own && next && canMove && statementsOf(entry.node).includes(own)) {
    const code = applied([], own, source.text).replace(/;$/, '')
    const gap = /^\s*/.exec(source.text.slice(endOf(own), startOf(next)))?.[0] ?? ''
    return [
      statement(code, before, source.text),
      { range: [startOf(own), endOf(own) + gap.length], text: '' },
    ]
  }
  if (holder?.type === 'ExpressionStatement') return undefined
  const base = name?.replace(/^use(\w)/, (_, first: string) => first.toLowerCase())
  const variable = freeName(
    base === undefined || base === name || RESERVED.has(base) ? 'provided' : base,
    file,
  )
  const code = `const ${variable} = ${applied([], node, source.text)}`
  return [statement(code, before, source.text), { range: node.range, text: variable }]
}

/** The reserved words that a composable may be named after. */
const RESERVED =
  words(`await break case catch class continue default delete enum export function import interface
  new package private protected public return static super switch this throw try void with yield`)

/** Whether a pattern evaluates nothing. */
const isPlain = (pattern: Node): boolean =>
  !someNode(
    pattern,
    (node) => node.type === 'AssignmentPattern' || (node.type === 'Property' && node.computed),
  )

/** Not if it gives what a ref holds now, or uses a variable that is declared further down. */
function canRunEarlier({ node, scope }: Closure, before: Node, file: SourceFile): boolean {
  const readsRef = (result: Node): boolean =>
    someNode(
      result,
      (inner) => inner.type === 'MemberExpression' && lastName(inner) === 'value',
      (inner) => !isFunction(inner),
    )
  return (
    !resultsOf(node.body).some(readsRef) &&
    (scope.source !== file.source || seesOnlySetUp(node, before, file))
  )
}

const isVariable = (node: Node): boolean =>
  (node.type === 'Identifier' && node.parent.type !== 'MemberExpression') || isReference(node)

/** The statement that makes the computed, in a function or in `<script setup>`. */
function setUpStatementOf(getter: Node, { source }: SourceFile): Node | undefined {
  const computed = callGiven(getter)
  const outer = computed && enclosingFunction(computed)
  const template = templateOf(source.program)
  const isSetUp = outer ? !outer.async : template !== undefined && hasScriptSetup(template)
  const statements = statementsOf(outer ?? source.program)
  const found =
    computed && isSetUp
      ? statements.find((it) => ancestorsOf(it, computed).includes(it))
      : undefined
  return found?.type === 'ExportNamedDeclaration' ||
    (found && computed && !alwaysRuns(computed, found))
    ? undefined
    : found
}

/** `useAuthor(id.value)` would keep the first id for ever. */
const isSettled = (argument: Node): boolean =>
  !someNode(
    argument,
    ({ type }) => /^(Member|Call|New|This)Expression$/.test(type),
    (node) => !isFunction(node),
  )

/** Whether each variable of the call is its own, or has its last value ahead of a statement. */
function seesOnlySetUp(call: Node, before: Node, { references }: SourceFile): boolean {
  return !someNode(call, (node) => {
    const home = isReference(node) ? references.homeOf(node) : undefined
    if (!home || !('type' in home) || (home.type !== 'Program' && contains(call, home)))
      return false
    const declared = declarationsOf(home).get(lastName(node) ?? '')
    if (!declared || contains(before, declared.node)) return true
    if (declared.kind !== 'variable') return false
    // A destructured prop changes, although it is a constant.
    const { id, init } = declared.node
    const isProp =
      id.type !== 'Identifier' && !!init && someNode(init, (it) => lastName(it) === 'defineProps')
    return !declared.isConstant || isProp || startOf(declared.node) > startOf(before)
  })
}
