// What a condition such as `typeof row[key] === 'object'` has told about a member. It holds in the
// current function until the next write.
import { Cell } from '../../domain/journal.ts'
import { type Value, newUnknown } from '../../domain/values.ts'
import { type Node, spell } from '../../syntax/nodes.ts'
import type { Machine } from '../machine.ts'

const MAX_FACTS = 8

/** On some path nothing is known. */
const UNTOLD = newUnknown()
const NO_FACT: Value = [UNTOLD]

export function noteFact({ journal, run: { frame } }: Machine, member: Node, value: Value): void {
  const spelling = spell(member)
  if (spelling === undefined) return
  frame.facts ??= new Map()
  let cell = frame.facts.get(spelling)
  if (!cell && frame.facts.size < MAX_FACTS)
    frame.facts.set(spelling, (cell = new Cell(frame.born, NO_FACT)))
  if (cell) journal.write(cell, value)
}

export function factAbout({ run: { frame } }: Machine, member: Node): Value | undefined {
  const value = frame.facts?.get(spell(member) ?? '')?.value
  return value?.includes(UNTOLD) ? undefined : value
}

export function forgetFacts({ journal, run: { frame } }: Machine): void {
  for (const cell of frame.facts?.values() ?? []) journal.write(cell, NO_FACT)
}
