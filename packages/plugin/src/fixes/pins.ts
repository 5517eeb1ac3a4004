// Arrays that must stay the very ones in the store, because the user's input is written to them
// by position: `v-for="(row, i) in rows.sort()" @click="rows.splice(i, 1)"`.
import type { Scope } from '../domain/scope.ts'
import { relate } from '../domain/state.ts'
import { type Atom, isState } from '../domain/values.ts'
import { type Observations, noObservations, observe } from '../interpreter/cached.ts'
import type { Machine } from '../interpreter/machine.ts'
import { runTemplate } from '../interpreter/template.ts'
import { boundNames } from '../syntax/declarations.ts'
import type { Node } from '../syntax/nodes.ts'
import { type Block, bindingsOf, prune } from '../syntax/template-outline.ts'
import { namesIn } from '../syntax/walk.ts'

export function pinnedByTemplate(machine: Machine, outline: Block, scope: Scope): Observations {
  const pins = noObservations()
  const pin = (node: Node, from: Scope): void =>
    observe(machine, pins, () => machine.observe(machine.evaluate(node, from), 'shallow'))
  const indexed = new Set<Node | undefined>()
  collectIndexed(outline, indexed)
  const parts = prune(outline, (part) =>
    part.kind === 'binding' ? part.use === 'model' : indexed.has(part.collection),
  )
  if (!parts) return pins
  machine.perform({ mode: 'sync' }, () =>
    runTemplate(machine, parts, scope, {
      binding: ({ node }, from) => pin(node, from),
      loop({ collection }, from) {
        if (collection && indexed.has(collection)) pin(collection, from)
      },
    }),
  )
  return pins
}

/** Adds the collections of the loops whose index outlives the render. */
function collectIndexed(block: Block, into: Set<Node | undefined>): void {
  const indexes = block.collection ? block.patterns.slice(1).flatMap(boundNames) : []
  const usesIndex = (node: Node): boolean => indexes.some((name) => namesIn(node).has(name))
  if (
    indexes.length > 0 &&
    bindingsOf(block).some(({ node, use }) => use !== 'render' && usesIndex(node))
  )
    into.add(block.collection)
  for (const part of block.parts) if (part.kind === 'block') collectIndexed(part, into)
}

export function isPinned(array: Atom, pins: Observations | undefined): boolean {
  if (!pins || !isState(array)) return false
  const relations = (atoms: ReadonlySet<Atom>): ReturnType<typeof relate>[] =>
    [...atoms].filter(isState).map((seen) => relate(seen, array))
  return relations(pins.shallow).includes('same') || relations(pins.deep).some(Boolean)
}
