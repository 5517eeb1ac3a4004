// What a condition such as `typeof row[key] === 'object'` has told about a member. It holds in the
// current function until the next write.
import { Cell } from '../../domain/journal.ts'
import { type Value, newUnknown } from '../../domain/values.ts'
import { type Node, spell } from '../../syntax/nodes.ts'
import type { Machine } from '../machine.ts'

const MAX_REFINEMENTS = 8

/** On some path nothing is known. */
const UNTOLD = newUnknown()
const UNREFINED: Value = [UNTOLD]

export function noteRefinement(
  { journal, run: { frame } }: Machine,
  member: Node,
  value: Value,
): void {
  const spelling = spell(member)
  if (spelling === undefined) return
  frame.refinements ??= new Map()
  let cell = frame.refinements.get(spelling)
  if (!cell && frame.refinements.size < MAX_REFINEMENTS)
    frame.refinements.set(spelling, (cell = new Cell(frame.born, UNREFINED)))
  if (cell) journal.write(cell, value)
}

export function refinementOf({ run: { frame } }: Machine, member: Node): Value | undefined {
  const value = frame.refinements?.get(spell(member) ?? '')?.value
  return value?.includes(UNTOLD) ? undefined : value
}

export function forgetRefinements({ journal, run: { frame } }: Machine): void {
  for (const cell of frame.refinements?.values() ?? []) journal.write(cell, UNREFINED)
}
