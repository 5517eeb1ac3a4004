import type { OwnerKind } from '../domain/values.ts'

interface OwnerRow {
  /** What a message calls its state. */
  readonly noun: string
  /** How to make the change instead. */
  readonly remedy: string
  /** The rules on stores guard it. */
  readonly isStore?: true
}

const STORE = { noun: 'store state', remedy: 'move the write to an action', isStore: true } as const

export const OWNERS: Readonly<Record<OwnerKind, OwnerRow>> = {
  pinia: STORE,
  /** A function named like a store, whose definition cannot be found. */
  store: STORE,
  /** Also any object of getters that stands apart from `defineStore`. */
  vuex: STORE,
}

export const STORES = (Object.keys(OWNERS) as OwnerKind[]).filter((kind) => OWNERS[kind].isStore)
