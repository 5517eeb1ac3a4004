import type { TSESTree } from '@typescript-eslint/utils'
import { Junction } from '../domain/journal.ts'
import type { Scope } from '../domain/scope.ts'
import { UNDEFINED, type Value, join } from '../domain/values.ts'
import type { Node } from '../syntax/nodes.ts'
import { evaluateClass } from './classes.ts'
import { choose } from './conditions/agreement.ts'
import { follow, followFailed, fork } from './conditions/branches.ts'
import { equality, evaluateOperand } from './conditions/guards.ts'
import { executeForEach, executeLoop } from './loops.ts'
import type { Machine } from './machine.ts'
import { assign, declare } from './patterns.ts'
import { executeTry } from './try.ts'
import { enterScope } from './variables.ts'

export function executeStatement(
  machine: Machine,
  node: Node,
  scope: Scope,
  labels: readonly string[],
): void {
  switch (node.type) {
    case 'ExpressionStatement':
      machine.evaluate(node.expression, scope)
      return
    case 'VariableDeclaration':
      return executeDeclaration(machine, node, scope)
    case 'ClassDeclaration':
      if (node.id) declare(machine, node.id, evaluateClass(machine, node, scope), scope)
      return
    case 'BlockStatement':
      return executeAll(machine, node.body, enterScope(machine, node, scope))
    case 'IfStatement':
      return executeIf(machine, node, scope)
    case 'SwitchStatement':
      return executeSwitch(machine, node, scope)
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'WhileStatement':
      return executeLoop(machine, node, scope, labels)
    case 'ForInStatement':
    case 'ForOfStatement':
      return executeForEach(machine, node, scope, labels)
    case 'LabeledStatement':
      return breakable(machine, [node.label.name], () =>
        machine.execute(node.body, scope, [...labels, node.label.name]),
      )
    case 'BreakStatement':
    case 'ContinueStatement':
      return executeJump(machine, node)
    case 'ReturnStatement':
      return leave(machine, node.argument ? machine.evaluate(node.argument, scope) : UNDEFINED)
    case 'ThrowStatement':
      machine.observe(machine.evaluate(node.argument, scope), 'deep')
      machine.run.handlers.at(-1)?.caught.arrive()
      machine.journal.isReachable = false
      return
    case 'TryStatement':
      return executeTry(machine, node, scope)
    default:
  }
}

export function executeAll(machine: Machine, statements: readonly Node[], scope: Scope): void {
  for (const statement of statements) machine.execute(statement, scope)
}

/** Returns from the current function. */
export function leave(machine: Machine, result: Value): void {
  const { frame } = machine.run
  if (machine.journal.isReachable) frame.result = join(frame.result, choose(machine, result))
  frame.exit.jump()
}

function executeDeclaration(
  machine: Machine,
  { declarations, kind }: TSESTree.VariableDeclaration,
  scope: Scope,
): void {
  for (const { id, init } of declarations) {
    const value = init
      ? machine.evaluate(init, scope, id.type === 'Identifier' ? id.name : undefined)
      : UNDEFINED
    if (kind !== 'var')
      declare(machine, id, machine.annotate(value, id.typeAnnotation, scope), scope)
    else if (init) assign(machine, id, value, scope)
  }
}

function executeIf(machine: Machine, first: TSESTree.IfStatement, scope: Scope): void {
  const end = new Junction(machine.journal)
  let node: Node | null = first
  for (; node?.type === 'IfStatement'; node = node.alternate) {
    const otherwise = new Junction(machine.journal)
    follow(machine, node.test, scope, true, otherwise)
    machine.execute(node.consequent, scope)
    end.jump()
    if (!followFailed(machine, { node: node.test, scope }, otherwise)) break
  }
  if (node) machine.execute(node, scope)
  end.merge()
}

function executeSwitch(machine: Machine, node: TSESTree.SwitchStatement, outer: Scope): void {
  const { journal } = machine
  const subject = evaluateOperand(machine, node.discriminant, outer)
  const scope = enterScope(machine, node, outer)
  const { branch } = journal
  breakable(machine, [], () => {
    const unmatched = new Junction(journal)
    const clauses = node.cases.map((clause) => ({
      clause,
      entry: clause.test ? new Junction(journal) : unmatched,
    }))
    for (const { clause, entry } of clauses) {
      if (!clause.test) continue
      const guard = equality(
        machine,
        subject,
        evaluateOperand(machine, clause.test, scope),
        true,
        scope,
      )
      fork(machine, guard, false, entry)
    }
    unmatched.jump()
    let cases: TSESTree.SwitchCase[] = []
    for (const { clause, entry } of clauses) {
      cases = journal.isReachable ? [...cases, clause] : [clause]
      entry.merge()
      journal.branch = branch
      journal.take({ node, scope }, true, cases)
      executeAll(machine, clause.consequent, scope)
    }
    if (node.cases.every(({ test }) => test)) unmatched.merge()
  })
}

function breakable(
  { journal, run: { frame } }: Machine,
  labels: readonly string[],
  body: () => void,
): void {
  const end = new Junction(journal)
  frame.targets.push({ labels, isBreakable: labels.length === 0, end })
  body()
  frame.targets.pop()
  end.merge()
}

function executeJump(
  machine: Machine,
  { label, type }: TSESTree.BreakStatement | TSESTree.ContinueStatement,
): void {
  const isBreak = type === 'BreakStatement'
  const target = machine.run.frame.targets.findLast(
    ({ isBreakable, labels, next }) =>
      (isBreak || next) && (label ? labels.includes(label.name) : isBreakable),
  )
  const junction = isBreak ? target?.end : target?.next
  junction?.jump()
}
