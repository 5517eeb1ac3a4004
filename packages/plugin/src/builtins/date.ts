import type { Signatures } from '../domain/runtime.ts'
import { instanceOf, rows, self } from './selectors.ts'

const parts = (prefix: string): string =>
  'FullYear Month Date Hours Minutes Seconds Milliseconds'.replace(/\w+/g, `${prefix}$&`)

export const dateMethods: Signatures = {
  ...rows(`setTime setYear ${parts('set')} ${parts('setUTC')}`, { mutates: self }),
  ...rows(`${parts('get')} getDay getTime toISOString toLocaleDateString toLocaleTimeString`, {}),
}

export const dateFunctions: Signatures = {
  Date: { returns: instanceOf('date') },
}
