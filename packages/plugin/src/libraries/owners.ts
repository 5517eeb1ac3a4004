import { STORES } from '../domain/state.ts'
import type { OwnerKind } from '../domain/values.ts'

interface OwnerRow {
  /** What a message calls its state. */
  readonly noun: string
  /** The same for state that Vue does not track. */
  readonly plainNoun?: string
  /** Where the write belongs, if it has to be made. */
  readonly remedy: string
  /** The same for a write in a store's getter. */
  readonly remedyInGetter?: string
  /** It comes from JSON or from an address, so it has no accessors. */
  readonly holdsPlainData?: true
  /** Not all who use its state can be found, so a copy is only ever suggested. */
  readonly hasUnseenUsers?: true
}

const ELSEWHERE = 'make the change in a handler, a watcher or a hook'
const STORE = {
  noun: 'store state',
  remedy: ELSEWHERE,
  remedyInGetter: 'move the write to an action',
}

export const OWNERS: Readonly<Record<OwnerKind, OwnerRow>> = {
  pinia: STORE,
  /** A function named like a store, whose definition cannot be found. */
  store: STORE,
  /** Also any object of getters that stands apart from `defineStore`. */
  vuex: { noun: STORE.noun, remedy: 'commit a mutation from a handler, a watcher or a hook' },
  prop: {
    noun: 'a prop',
    remedy: 'emit an event from a handler, so that the parent makes the change',
  },
  slot: {
    noun: 'a slot prop',
    remedy: 'prepare the data before it goes into the slot',
    hasUnseenUsers: true,
  },
  component: { noun: 'reactive state', plainNoun: 'shared state', remedy: ELSEWHERE },
  computed: { noun: 'the cached result of a computed', remedy: 'make the change in that computed' },
  injected: {
    noun: 'an injected value',
    remedy: 'let its provider make the change',
    hasUnseenUsers: true,
  },
  nuxt: { noun: 'state that Nuxt shares', remedy: ELSEWHERE, hasUnseenUsers: true },
  route: {
    noun: "the router's data",
    remedy: 'navigate from a handler or a watcher',
    holdsPlainData: true,
    hasUnseenUsers: true,
  },
  query: {
    noun: 'the cached data of a query',
    remedy: 'transform the data where it is fetched',
    holdsPlainData: true,
    hasUnseenUsers: true,
  },
  module: { noun: 'data that a whole file shares', remedy: ELSEWHERE },
  argument: {
    noun: "the caller's data",
    remedy: 'leave the change to the caller',
    hasUnseenUsers: true,
  },
  readonly: {
    noun: 'read-only state',
    remedy: 'ask its owner for the change, from a handler',
    hasUnseenUsers: true,
  },
}

export const OTHER_OWNERS = (Object.keys(OWNERS) as OwnerKind[]).filter(
  (kind) => !STORES.includes(kind),
)
