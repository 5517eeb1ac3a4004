import { createRequire } from 'node:module'
import * as Pinia from 'pinia'
import * as vue from 'vue'
import type { Router } from 'vue-router'
import { outsideLibrary, platformOf } from './outside.ts'
import { Witness } from './witness.ts'
import { witnessedComponents, witnessedLibrary, witnessedVue, witnessVuex } from './witnessed.ts'

const require = createRequire(import.meta.url)
const { VueQueryPlugin } = require('@tanstack/vue-query')
const { Store: VuexStore } = require('vuex')
const librariesWithState = ['@pinia/colada', '@tanstack/vue-query', '@vueuse/core']

/** A program on real Vue and Pinia, with its stores created and nothing read yet. */
export interface App {
  stores: Pinia.StoreGeneric[]
  component: vue.Component | undefined
  witness: Witness
  /** Gives a Vue app the program's stores, and the witness. */
  install: vue.FunctionPlugin
}

/** What a program's modules are evaluated with. */
export interface Environment {
  require(library: string): unknown
  /** Takes the exports of each of the program's files. */
  register(path: string, exports: Record<string, unknown>): void
  /** The globals through which a program reaches outside. */
  platform: object
  /** Nuxt's function of that name. */
  useState(key: string, initial?: () => unknown): vue.Ref
}

export function startApp(load: (environment: Environment) => void): App {
  const witness = new Witness()
  const definitions: (() => Pinia.StoreGeneric)[] = []
  // A program need not export its stores, so they are noted as they are defined.
  const defineStore = (...args: Parameters<typeof Pinia.defineStore>) => {
    const useStore = Pinia.defineStore(...args)
    definitions.push(useStore as () => Pinia.StoreGeneric)
    return useStore
  }
  const frameworks = { vue: witnessedVue(witness), pinia: { ...Pinia, defineStore } }
  const plugins = new Set<vue.Plugin>([Pinia.setActivePinia(Pinia.createPinia()), VueQueryPlugin])
  const defaults = new Map<string, vue.Plugin>()
  const fromOutside = (library: string) => {
    const { exports, plugin } = outsideLibrary(witness, library)
    if (plugin && !defaults.has(library)) defaults.set(library, plugin)
    return exports
  }
  let component: vue.Component | undefined

  load({
    platform: platformOf(witness),
    useState: nuxtState(witness),
    require: (library) =>
      librariesWithState.includes(library)
        ? witnessedLibrary(witness, require(library))
        : (frameworks[library] ?? fromOutside(library)),
    register(path, exports) {
      if (/(?:^|\/)App\.\w+$/.test(path)) component = exports.default as vue.Component
      for (const value of Object.values<typeof VuexStore>(exports)) {
        if (value instanceof VuexStore) {
          witnessVuex(witness, value)
          plugins.add(value)
        } else if (isRouter(value)) {
          witness.keep(value.currentRoute.value)
          witness.keep(value.options.routes)
          defaults.set('vue-router', value)
          plugins.add(value)
        } else if (!isComponent(value)) witness.keep(value)
      }
    },
  })

  const install = (app: vue.App) => {
    for (const plugin of new Set([...plugins, ...defaults.values()])) app.use(plugin)
    app.mixin(witnessedComponents(witness))
  }
  const stores = definitions.map((useStore) => useStore())
  for (const store of stores) witness.keep(store.$state)
  return { component, stores, witness, install }
}

/** One ref for each key. */
function nuxtState(witness: Witness) {
  const refs: Record<string, vue.Ref> = {}
  return (key: string, initial?: () => unknown) =>
    (refs[key] ??= witness.keep(vue.ref(initial?.())))
}

const isRouter = (value?: Partial<Router>): value is Router => Boolean(value?.currentRoute)
const isComponent = (value?: vue.ComponentOptions) => Boolean(value?.setup ?? value?.render)
