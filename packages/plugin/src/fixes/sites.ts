// Where a copy can stand.
import type { TSESTree } from '@typescript-eslint/utils'
import { methodCallee } from '../analysis/findings.ts'
import { isResultUsed, returnsReceiver } from '../builtins/chaining.ts'
import type { Effect } from '../domain/runtime.ts'
import { findScope } from '../domain/scope.ts'
import { type Node, contains, lastName, unwrap } from '../syntax/nodes.ts'
import { callGiven } from '../syntax/parents.ts'

export type Copy =
  | {
      readonly at: 'receiver'
      readonly node: Node
      readonly callee: TSESTree.MemberExpression
      readonly effect: Effect
    }
  /** `node` is the initialiser of the variable, or the argument. */
  | {
      readonly at: 'declaration' | 'argument'
      readonly node: Node
      readonly effect: Effect
      readonly isOptional?: true
    }

/** The raw form of a copy is that copy, whose elements are still proxies. */
export function isMadeRaw({ site: { node } }: Effect): boolean {
  return lastName(callGiven(node)?.callee ?? node) === 'toRaw'
}

export function atReceiver(effect: Effect): Copy | undefined {
  const callee = methodCallee(effect)
  const isForItsResult =
    effect.builtin?.signature.array !== 'grows' && isResultUsed(effect.site.node)
  return callee && isForItsResult
    ? { at: 'receiver', node: callee.object, callee, effect }
    : undefined
}

export function atDeclaration(effect: Effect, entry: Node): Copy | undefined {
  const declarator = declaratorOf(effect)
  const init = declarator && contains(entry, declarator) ? declarator.init : undefined
  return init ? { at: 'declaration', node: init, effect } : undefined
}

/** The variable that `rows.sort()` or `rows.sort().reverse()` starts from. */
export function declaratorOf(effect: Effect): TSESTree.VariableDeclarator | undefined {
  const callee = methodCallee(effect)
  let receiver = callee && unwrap(callee.object)
  while (
    receiver?.type === 'CallExpression' &&
    receiver.callee.type === 'MemberExpression' &&
    returnsReceiver(receiver.callee)
  ) {
    receiver = unwrap(receiver.callee.object)
  }
  if (receiver?.type !== 'Identifier') return undefined
  const scope = findScope(receiver.name, effect.site.scope)
  const declaration =
    scope?.source === effect.site.scope.source ? scope.declarations.get(receiver.name) : undefined
  return declaration?.kind === 'variable' && declaration.node.id.type === 'Identifier'
    ? declaration.node
    : undefined
}
