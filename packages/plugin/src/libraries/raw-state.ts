// Neither the initial value of state nor its type shows that an action fills it with `markRaw`.
import type { TSESTree } from '@typescript-eslint/utils'
import { markedRaw } from '../builtins/globals.ts'
import type { Scope } from '../domain/scope.ts'
import { pathOf } from '../domain/state.ts'
import { type State, type Value, isFresh, isNullish } from '../domain/values.ts'
import type { Machine } from '../interpreter/machine.ts'
import { moduleScope, scopeAt } from '../interpreter/setup/lazy.ts'
import { type Node, lastName, unwrap } from '../syntax/nodes.ts'
import { walk } from '../syntax/walk.ts'

/** Whether the state is, or lies in, a member that its store's file fills with raw objects only. */
export function isFilledRaw(machine: Machine, state: State): boolean {
  const source = machine.stores.find(({ root }) => root.owner === state.owner)?.source
  if (!source) return false
  const module = moduleScope(machine, source)
  return pathOf(state).some((step) => {
    const values = typeof step === 'string' ? valuesAssignedTo(step, source.program) : []
    const fillings = values.map((node) => fillingOf(machine, node, scopeAt(machine, node, module)))
    return fillings.includes('raw') && !fillings.includes('other')
  })
}

function valuesAssignedTo(name: string, program: TSESTree.Program): Node[] {
  const values: Node[] = []
  walk(program, (node) => {
    if (node.type !== 'AssignmentExpression') return true
    const target = unwrap(node.left)
    if (target.type !== 'MemberExpression') return true
    const key = lastName(target)
    if (key === name || (key === 'value' && lastName(target.object) === name))
      values.push(unwrap(node.right))
    return true
  })
  return values
}

function fillingOf(machine: Machine, node: Node, scope: Scope): 'empty' | 'raw' | 'other' {
  const valueOf = (part: Node): Value => machine.silently(() => machine.evaluate(part, scope))
  // An unknown argument bears no mark afterwards, so the function has to tell.
  const marksRaw =
    node.type === 'CallExpression' &&
    valueOf(node.callee).some(
      (atom) => atom.kind === 'native' && atom.signature?.returns === markedRaw,
    )
  if (marksRaw) return 'raw'
  const objects = valueOf(node).filter((atom) => !isNullish(atom))
  if (objects.length === 0) return 'empty'
  return objects.every((atom) => isFresh(atom) && atom.isRaw) ? 'raw' : 'other'
}
