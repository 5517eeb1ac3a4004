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
const UNWRAPPING =
  words(`clone cloneDeep each eachRight every find findIndex findKey findLast first forEach forEachRight
  forIn forOwn get head last maxBy meanBy minBy nth reduce reduceRight sample some sumBy`)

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
    const lodashRow = lodashRows.get(name)
    if (lodashRow) {
      return method((call) => {
        const args = { ...call.args, values: [wrapped, ...call.args.values] }
        const result = applySignature(`lodash.${name}`, lodashRow, { ...call, self: NOTHING, args })
        return !isExplicit && UNWRAPPING.has(name) ? result : wrap(result, isExplicit)
      })
    }
    const arrayRow = arrayRows.get(name)
    if (!arrayRow?.mutates) return undefined
    return method((call) =>
      wrap(applySignature(`lodash.${name}`, arrayRow, { ...call, self: wrapped }), isExplicit),
    )
  }
  return [native({ get, holds: wrapped })]
}
