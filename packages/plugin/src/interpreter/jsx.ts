import type { TSESTree } from '@typescript-eslint/utils'
import type { Scope } from '../domain/scope.ts'
import { UNKNOWN, type Value } from '../domain/values.ts'
import type { Node } from '../syntax/nodes.ts'
import type { Machine } from './machine.ts'
import { renderSlots } from './slots.ts'

const SLOTS_ATTRIBUTE = /^(v-slots|vSlots|scopedSlots)$/

export function evaluateJsx(
  machine: Machine,
  element: TSESTree.JSXElement | TSESTree.JSXFragment,
  scope: Scope,
): Value {
  const render = (node: Node, holdsSlots: boolean): void => {
    if (node.type === 'JSXText' || node.type === 'JSXEmptyExpression') return
    if (node.type === 'JSXExpressionContainer' || node.type === 'JSXSpreadChild')
      return render(node.expression, holdsSlots)
    const value = machine.evaluate(node, scope)
    renderSlots(machine, value, holdsSlots, { node, scope })
  }

  for (const attribute of element.type === 'JSXElement' ? element.openingElement.attributes : []) {
    if (attribute.type === 'JSXSpreadAttribute') render(attribute.argument, false)
    else if (attribute.value) {
      render(
        attribute.value,
        attribute.name.type === 'JSXIdentifier' && SLOTS_ATTRIBUTE.test(attribute.name.name),
      )
    }
  }
  for (const child of element.children) render(child, true)
  return UNKNOWN
}
