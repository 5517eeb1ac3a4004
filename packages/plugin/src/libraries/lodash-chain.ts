import { applySignature } from '../builtins/apply.ts'
import { arrayMethods } from '../builtins/array.ts'
import { first } from '../builtins/selectors.ts'
import type { Call, Signature } from '../domain/runtime.ts'
import { NOTHING, type Value, native } from '../domain/values.ts'
import { words } from '../syntax/collections.ts'
import { lodash } from './lodash.ts'

const lodashRows = new Map(Object.entries(lodash))
const arrayRows = new Map<string, Signature>(Object.entries(arrayMethods))

/** In `_(list)`, these give their result as it is. */
export const UNWRAPPING =
  words(`clone cloneDeep defaultTo each eachRight every find findIndex findKey findLast findLastIndex
  findLastKey first forEach forEachRight forIn forInRight forOwn forOwnRight get head identity last
  maxBy meanBy minBy nth pop reduce reduceRight sample shift some sumBy times`)

/** `_(list)` and `_.chain(list)`: each method gets the wrapped value, and wraps its result. */
export const chain = (isExplicit: boolean): Signature => ({
  isShallow: true,
  returns: (call) => wrap(first(call), isExplicit),
})

function wrap(wrapped: Value, isExplicit: boolean): Value {
  const method = (returns: (call: Call) => Value): Value => [
    native({ signature: { isShallow: true, returns } }),
  ]
  const get = (name: string): Value | undefined => {
    if (name === 'value' || name === 'valueOf') return method(() => wrapped)
    const handOn = (result: Value): Value =>
      !isExplicit && UNWRAPPING.has(name) ? result : wrap(result, isExplicit)
    const lodashRow = lodashRows.get(name)
    if (lodashRow) {
      return method((call) => {
        const args = { ...call.args, values: [wrapped, ...call.args.values] }
        return handOn(applySignature(`lodash.${name}`, lodashRow, { ...call, self: NOTHING, args }))
      })
    }
    const arrayRow = arrayRows.get(name)
    if (!arrayRow?.mutates) return undefined
    return method((call) => {
      const result = applySignature(`lodash.${name}`, arrayRow, { ...call, self: wrapped })
      // The chain goes on with the array, not with the length that `push` gives.
      return handOn(arrayRow.array === 'grows' ? wrapped : result)
    })
  }
  return [native({ get, holds: wrapped })]
}
