// Random choices from the grammar. Names are left open until printing, so that any part of a
// derivation can shrink without making the rest invalid.
import fc from 'fast-check'
import { grammar, type Form, type Sort } from './grammar.ts'

export interface Derivation {
  form: Form
  /** One for each `$` hole of the form, in order. */
  parts: Derivation[]
  /** Picks among the variables in scope. */
  choice: number
}

const maxDepth: Partial<Record<Sort, number>> = { statement: 2, block: 2, markup: 3 }
const expressionSorts: Sort[] = ['numbers', 'row', 'rows', 'grid']

const holesOf = (form: Form) => [...form.text.matchAll(/\$(\w+)/g)].map(([, sort]) => sort as Sort)

export const derivations = fc.letrec<Record<Sort, Derivation>>((tie) => {
  const derive = (form: Form) => ({
    weight: form.weight,
    arbitrary: fc
      .tuple(fc.tuple(...holesOf(form).map((sort) => tie(sort))), fc.nat(11))
      .map(([parts, choice]): Derivation => ({ form, parts, choice })),
  })
  const entries = (Object.keys(grammar) as Sort[]).map((sort) => {
    const constraints = {
      withCrossShrink: true,
      // Any bias towards the first form would leave most programs empty.
      depthSize: 'max' as const,
      depthIdentifier: expressionSorts.includes(sort) ? 'expression' : sort,
      maxDepth: maxDepth[sort] ?? 4,
    }
    return [sort, fc.oneof(constraints, ...grammar[sort].map(derive))]
  })
  return Object.fromEntries(entries)
})
