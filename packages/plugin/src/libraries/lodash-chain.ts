import { applySignature } from '../builtins/apply.ts'
import { arrayMethods } from '../builtins/array.ts'
import { type Call, type Signature, argumentAt } from '../domain/runtime.ts'
import { NOTHING, type Value, native } from '../domain/values.ts'
import { lodash } from './lodash.ts'

const lodashRows = new Map(Object.entries(lodash))
const arrayRows = new Map<string, Signature>(Object.entries(arrayMethods))

/** `_(list)` and `_.chain(list)`: each method gets the wrapped value, and wraps its result. */
export const chain: Signature = {
  isShallow: true,
  returns: ({ args }) => wrap(argumentAt(args, 0)),
}

function wrap(wrapped: Value): Value {
  const method = (returns: (call: Call) => Value): Value => [
    native({ signature: { isShallow: true, returns } }),
  ]
  const get = (name: string): Value | undefined => {
    if (name === 'value' || name === 'valueOf') return method(() => wrapped)
    const lodashRow = lodashRows.get(name)
    if (lodashRow) {
      return method((call) => {
        const args = { ...call.args, values: [wrapped, ...call.args.values] }
        return wrap(applySignature(`lodash.${name}`, lodashRow, { ...call, self: NOTHING, args }))
      })
    }
    const arrayRow = arrayRows.get(name)
    if (!arrayRow?.mutates) return undefined
    return method((call) =>
      wrap(applySignature(`lodash.${name}`, arrayRow, { ...call, self: wrapped })),
    )
  }
  return [native({ get, holds: wrapped })]
}
