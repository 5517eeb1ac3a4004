import * as Pinia from 'pinia'
import type { Component } from 'vue'

/** A program on real Pinia, with its stores created and nothing read yet. */
export interface App {
  root: Pinia.Pinia
  stores: Pinia.StoreGeneric[]
  component: Component | undefined
}

/** `load` evaluates the program with the given `pinia` module, and returns its component, if any. */
export function startApp(load: (pinia: typeof Pinia) => Component | undefined): App {
  const definitions: (() => Pinia.StoreGeneric)[] = []
  // A program need not export its stores, so they are noted as they are defined.
  const defineStore = (...args: Parameters<typeof Pinia.defineStore>) => {
    const useStore = Pinia.defineStore(...args)
    definitions.push(useStore as () => Pinia.StoreGeneric)
    return useStore
  }
  const root = Pinia.createPinia()
  Pinia.setActivePinia(root)
  const component = load({ ...Pinia, defineStore } as typeof Pinia)
  return { root, component, stores: definitions.map((useStore) => useStore()) }
}
