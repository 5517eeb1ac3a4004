// Arrays that must stay the very ones in the store, because the user's input is written to them
// by position: `v-for="(row, i) in rows.sort()" @click="rows.splice(i, 1)"`.
import type { Scope } from '../domain/scope.ts'
import { relate } from '../domain/state.ts'
import { type Atom, isState } from '../domain/values.ts'
import { type Observations, noObservations, observe } from '../interpreter/cached.ts'
import type { Machine } from '../interpreter/machine.ts'
import { runTemplate } from '../interpreter/template.ts'
import { boundNames } from '../syntax/declarations.ts'
import { type Node, isFunction, lastName } from '../syntax/nodes.ts'
import { type Binding, type Block, bindingsOf, prune } from '../syntax/template-outline.ts'
import { namesIn, someNode } from '../syntax/walk.ts'

export function pinnedByTemplate(machine: Machine, outline: Block, scope: Scope): Observations {
  const pins = noObservations()
  const pin = (node: Node, from: Scope): void =>
    observe(machine, pins, () => machine.observe(machine.evaluate(node, from), 'shallow'))
  const indexed = new Set<Node | undefined>()
  collectIndexed(outline, indexed)
  // Any list that a component is given may be the one whose index its slot hands back.
  const pinsProps = usesSlotIndex(outline)
  const parts = prune(outline, (part) =>
    part.kind === 'binding'
      ? part.use === 'model' || (pinsProps && part.use === 'prop')
      : indexed.has(part.collection),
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

const outlivesRender = ({ node, use }: Binding): boolean => use !== 'render' || isFunction(node)

/** Adds the collections of the loops whose index outlives the render. */
function collectIndexed(block: Block, into: Set<Node | undefined>): void {
  const indexes = indexesOf(block)
  const usesIndex = ({ node }: Binding): boolean => indexes.some((name) => namesIn(node).has(name))
  if (indexes.length > 0 && bindingsOf(block).filter(outlivesRender).some(usesIndex))
    into.add(block.collection)
  for (const part of block.parts) if (part.kind === 'block') collectIndexed(part, into)
}

function indexesOf({ collection, patterns: [element, ...others] }: Block): string[] {
  if (!collection) return []
  const isOverEntries =
    collection.type === 'CallExpression' && lastName(collection.callee) === 'entries'
  const [key] = isOverEntries && element?.type === 'ArrayPattern' ? element.elements : []
  return [key ?? null, ...others].flatMap(boundNames)
}

/** `#default="{ index }"` or `scope.$index`, in a handler. */
function usesSlotIndex(block: Block): boolean {
  const mentionsIndex = ({ node }: Binding): boolean =>
    someNode(node, (inner) => inner.type === 'Identifier' && /^(i|idx)$|index$/i.test(inner.name))
  const isSlot = !block.collection && block.patterns.length > 0
  if (isSlot) return bindingsOf(block).filter(outlivesRender).some(mentionsIndex)
  return block.parts.some((part) => part.kind === 'block' && usesSlotIndex(part))
}

export function isPinned(array: Atom, pins: Observations | undefined): boolean {
  if (!pins || !isState(array)) return false
  const relations = (atoms: ReadonlySet<Atom>): ReturnType<typeof relate>[] =>
    [...atoms].filter(isState).map((seen) => relate(seen, array))
  return relations(pins.shallow).includes('same') || relations(pins.deep).some(Boolean)
}
