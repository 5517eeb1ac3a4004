// The world outside a case. Nothing here leaves the process: each call is only shown to the witness.
import { createRequire } from 'node:module'
import { effectsIn } from './witnessed.ts'
import type { Witness } from './witness.ts'

const require = createRequire(import.meta.url)
const never = () => new Promise(() => {})

export function platformOf(witness: Witness) {
  const action = witness.effectful(never)
  const storage = { getItem: () => null, setItem: action, removeItem: action }
  return {
    fetch: action,
    $fetch: action,
    setInterval: action,
    addEventListener: action,
    localStorage: storage,
    sessionStorage: storage,
  }
}

/** The libraries that have effects, each with the plugin that it needs in an app. */
export function outsideLibrary(witness: Witness, name: string) {
  const exports = require(name)
  if (name === 'axios') {
    const create = () => exports.create({ adapter: witness.effectful(never) })
    return {
      exports: Object.assign(create(), {
        create,
        isCancel: exports.isCancel,
        isAxiosError: exports.isAxiosError,
      }),
    }
  }
  if (name === 'vue-i18n') {
    const plugin = exports.createI18n({ legacy: false, missingWarn: false, fallbackWarn: false })
    return { exports: { ...exports, ...effectsIn(witness, exports, 'useI18n', true) }, plugin }
  }
  if (name !== 'vue-router') return { exports }
  const createRouter = (options) =>
    Object.assign(
      exports.createRouter(options),
      effectsIn(witness, { push: never, replace: never }, 'push replace'),
    )
  const routes = [{ path: '/:all(.*)*', component: {} }]
  return {
    exports: {
      ...exports,
      ...effectsIn(witness, exports, 'useRoute useRouter', true),
      createRouter,
    },
    plugin: createRouter({ history: exports.createMemoryHistory(), routes }),
  }
}
