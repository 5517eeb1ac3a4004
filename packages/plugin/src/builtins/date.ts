import type { Signature, Signatures } from '../domain/runtime.ts'
import { instanceOf, self } from './selectors.ts'

const PARTS = ['FullYear', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds', 'Milliseconds']
const setter: Signature = { mutates: self }

export const dateMethods: Signatures = {
  setTime: setter,
  setYear: setter,
  ...Object.fromEntries(
    PARTS.flatMap((part) => [`set${part}`, `setUTC${part}`]).map((name) => [name, setter]),
  ),
  ...Object.fromEntries(
    [
      ...PARTS.map((part) => `get${part}`),
      'getDay',
      'getTime',
      'toISOString',
      'toLocaleDateString',
      'toLocaleTimeString',
    ].map((name) => [name, {}]),
  ),
}

export const dateFunctions: Signatures = {
  Date: { returns: instanceOf('date') },
}
