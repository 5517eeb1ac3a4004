// Runs an app and says what happened: the ground truth for every verdict.
import { createSSRApp, unref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import type { App } from './app.ts'

export interface Observation {
  /** The getter's result as JSON, or the component's HTML. */
  value?: string
  changedState?: boolean
  hadEffect?: boolean
  error?: Error
}

export async function observe(app: App): Promise<Observation> {
  // This runs the other getters, which may be the ones that change state.
  const before = app.witness.derive(() => serialize(sharedValues(app)))
  try {
    const value = await evaluate(app)
    const changedState = app.witness.sawChange || serialize(sharedValues(app)) !== before
    return { value, changedState, hadEffect: app.witness.sawEffect }
  } catch (error) {
    return { error: error as Error }
  }
}

/** Renders the app's component once or, where it has none, reads the getter named `subject`. */
export async function evaluate({ component, stores, witness, install }: App): Promise<string> {
  if (component) {
    const app = createSSRApp(component).use(install)
    const errors: unknown[] = []
    app.config.warnHandler = () => {}
    app.config.errorHandler = (error) => errors.push(error)
    const html = await renderToString(app)
    if (errors.length > 0) throw errors[0]
    return html
  }
  const store = stores.find((candidate) => 'subject' in candidate)
  if (!store) throw new Error('no store has a getter named subject, and there is no App component')
  return witness.derive(() => {
    const { subject } = store
    return serialize(typeof subject === 'function' ? subject(1) : subject)
  })
}

/** All of Pinia's state, and the cached result of every getter but the one under test. */
export function sharedValues({ stores }: App): unknown[] {
  return stores.flatMap((store) => {
    const members = new Set([...Object.keys(store.$state), ...Object.keys(store)])
    return [...members]
      .filter((key) => key !== 'subject' && !/^[$_]/.test(key))
      .map((key) => (key in store.$state ? store.$state[key] : store[key]))
  })
}

function serialize(value: unknown): string {
  return JSON.stringify(value, (_, item) =>
    item instanceof Map || item instanceof Set || item instanceof URLSearchParams
      ? [...item]
      : unref(item),
  )
}
