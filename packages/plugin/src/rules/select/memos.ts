// A write that fills a memo on a miss happens once, and changes nothing that anyone could see.
import type { Finding, Trace } from '../../analysis/findings.ts'
import type { Invocation } from '../../domain/runtime.ts'
import { isFresh } from '../../domain/values.ts'
import type { SourceFile } from '../../entries/file.ts'
import { isPrivate } from '../../libraries/store-roots.ts'
import { assignmentsTo } from '../../syntax/assignments.ts'
import { declarationsOf } from '../../syntax/declarations.ts'
import { isExported } from '../../syntax/exports.ts'
import { type Node, contains, endOf, lastName, spell, startOf, unwrap } from '../../syntax/nodes.ts'
import { ancestorsOf, someNode } from '../../syntax/walk.ts'

/** An action fills a cache that its setup store does not return. */
export function fillsPrivateCache(
  { effect, via }: Trace,
  _: Finding,
  { machine }: SourceFile,
): boolean {
  const { isOnMiss, kind, state } = effect
  const isInAction = via.some(({ callee }) => callee.role === 'action')
  return (
    kind === 'write' && isOnMiss && isInAction && state !== undefined && isPrivate(machine, state)
  )
}

/** A plain object or array that its file keeps to itself, and gives a new entry where it finds none. */
export function fillsPlainCache({ effect }: Trace): boolean {
  const { isOnMiss, site, state } = effect
  const { node } = site
  const { program } = site.scope.source
  const target = 'left' in node ? node.left : 'callee' in node ? node.callee : node
  const isOwn = state?.owner.kind === 'module' && state.owner.source === site.scope.source
  const constant = effect.target.filter(isFresh).find(({ owned }) => owned && !owned.state)
  if (!isOwn || !constant || target.type !== 'MemberExpression') return false
  const [, , declarator] = ancestorsOf(program, constant.origin as Node)
  if (declarator?.type !== 'VariableDeclarator') return false
  const name = lastName(declarator.id) ?? ''
  if (isExported(name, program)) return false
  // `for (let i = table.length; i <= n; i++)` and `while (table.length <= n)`
  const readsLength = (part: Node): boolean => spell(part) === `${name}.length`
  const isFilledUp = ancestorsOf(program, node).some(
    (loop) =>
      (loop.type === 'ForStatement' && !!loop.init && someNode(loop.init, readsLength)) ||
      (loop.type === 'WhileStatement' && someNode(loop.test, readsLength)),
  )
  return target.computed ? isOnMiss || isFilledUp : isFilledUp && lastName(target) === 'push'
}

/** A method or an accessor of an ordinary class fills a field of its own that it has found empty, and those that go with it. */
export function fillsOwnMemo({ effect: { calls, kind, site } }: Trace): boolean {
  const field = kind === 'write' ? fieldOf(site.node) : undefined
  // A store and a component are no instances, whatever they are made from.
  const isOwn = ({ callee, self }: Invocation): boolean =>
    /^Class/.test(callee.scope.node.type) &&
    self.some((atom) => site.scope.self?.includes(atom)) &&
    self.every((atom) => atom.kind !== 'native' && !('type' in atom && atom.type === 'store'))
  const methods = calls.slice(calls.findLastIndex((call) => !isOwn(call)) + 1)
  const filler = methods.at(-1)?.callee.node
  if (field === undefined || !filler) return false
  const filled = assignmentsTo('this', site.scope.source.program).flatMap(({ key, node }) =>
    key !== undefined && contains(filler, node) ? key : [],
  )
  return [...new Set([field, ...filled])].some((name) =>
    methods.some(({ callee }, depth) =>
      isOnMiss((methods[depth + 1]?.site ?? site).node, callee.node, name),
    ),
  )
}

/** `rows` for `this.rows`, `this.rows[key] = …` and `this.rows.get(key)`. */
function fieldOf(expression: Node): string | undefined {
  const node = unwrap(expression)
  if (node.type === 'AssignmentExpression') return fieldOf(node.left)
  if (node.type === 'CallExpression')
    return /^(get|has|set)$/.test(lastName(node.callee) ?? '') ? fieldOf(node.callee) : undefined
  if (node.type !== 'MemberExpression') return undefined
  return node.object.type === 'ThisExpression' ? lastName(node) : fieldOf(node.object)
}

function isOnMiss(write: Node, method: Node, field: string): boolean {
  const isField = (node: Node): boolean => {
    const declared = declarationsOf(method).get(spell(node) ?? '')
    return fieldOf((declared?.kind === 'variable' && declared.node.init) || node) === field
  }
  /** Whether a test has this outcome when the field is empty. */
  const misses = (test: Node, outcome: boolean): boolean => {
    const node = unwrap(test)
    if (node.type === 'UnaryExpression')
      return misses(node.argument, outcome !== (node.operator === '!'))
    if (node.type === 'LogicalExpression')
      return misses(node.left, outcome) || misses(node.right, outcome)
    if (node.type !== 'BinaryExpression') return !outcome && isField(node)
    if (node.operator === 'in') return !outcome && isField(node.right)
    const isEmpty =
      'raw' in node.right
        ? /^(null|0|.undefined.)$/.test(node.right.raw)
        : spell(node.right) === 'undefined'
    return (
      isEmpty &&
      /^[!=]=/.test(node.operator) &&
      misses(node.left, outcome !== node.operator.startsWith('='))
    )
  }
  const returnsOnHit = (node: Node): boolean =>
    node.type === 'IfStatement' &&
    endOf(node) <= startOf(write) &&
    misses(node.test, false) &&
    someNode(node.consequent, ({ type }) => type === 'ReturnStatement')
  return [...ancestorsOf(method, write), write].some((node) => {
    if (!contains(method, node)) return false
    if (node.type === 'BlockStatement') return node.body.some(returnsOnHit)
    if (node.type === 'IfStatement' || node.type === 'ConditionalExpression')
      return misses(node.test, contains(node.consequent, write))
    if (node.type === 'AssignmentExpression')
      return /^[?|]{2}=$/.test(node.operator) && isField(node.left)
    return node.type === 'LogicalExpression' && misses(node.left, node.operator === '&&')
  })
}
