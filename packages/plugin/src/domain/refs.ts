import type { Runtime, Site } from './runtime.ts'
import { type Native, type State, type Value, native } from './values.ts'

export function ref(read: () => Value, write?: (value: Value, site: Site) => void): Native {
  return native({
    isRef: true,
    get: (name) => (name === 'value' ? read() : undefined),
    set(name, value, site) {
      if (name === 'value') write?.(value, site)
    },
  })
}

/** A ref that holds state. To replace its content is to write to the root. */
export function stateRef(runtime: Pick<Runtime, 'record'>, root: State, content: Value): Native {
  return ref(
    () => content,
    (_, site) => runtime.record({ kind: 'write', site, target: [root] }),
  )
}
