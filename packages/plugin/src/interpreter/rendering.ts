import { type Scope, createScope } from '../domain/scope.ts'
import { rootFor } from '../domain/state.ts'
import { OUTSIDE, type Value } from '../domain/values.ts'
import { boundNames } from '../syntax/declarations.ts'
import { testsAround } from '../syntax/template.ts'
import type { Binding, Block } from '../syntax/template-outline.ts'
import type { Machine } from './machine.ts'
import { declare } from './patterns.ts'

/** Goes through a template as rendering does: `v-for` is a loop. */
export function runTemplate(
  machine: Machine,
  block: Block,
  outer: Scope,
  visit: (binding: Binding, scope: Scope) => void,
): void {
  const pass = (element: Value, index: Value): void => {
    const scope = scopeOf(machine, block, outer)
    block.patterns.forEach((pattern, position) =>
      declare(machine, pattern, position === 0 ? element : index, scope),
    )
    for (const part of block.parts) {
      machine.journal.branch = undefined
      for (const { node, outcome } of testsAround(part.element))
        if (part.kind === 'block' || node !== part.node)
          machine.journal.take({ node, scope }, outcome)
      if (part.kind === 'binding') visit(part, scope)
      else machine.nested(() => runTemplate(machine, part, scope, visit), undefined)
      // An expression that always throws hides nothing after it, since a `v-if` may guard it.
      machine.journal.recover()
    }
  }
  // A scoped slot may be rendered once for each row.
  if (!block.collection)
    return block.patterns.length > 0
      ? machine.repeat(OUTSIDE, () => pass([rootFor('slot', outer.source)], OUTSIDE))
      : pass(OUTSIDE, OUTSIDE)
  machine.repeat(machine.evaluate(block.collection, outer), pass)
}

function scopeOf(machine: Machine, { patterns }: Block, outer: Scope): Scope {
  const [first] = patterns
  if (!first) return outer
  const declarations = new Map(
    patterns.flatMap((node) =>
      boundNames(node).map((name) => [name, { kind: 'opaque', node }] as const),
    ),
  )
  return createScope(first, outer, machine.journal.birth(), { declarations })
}
