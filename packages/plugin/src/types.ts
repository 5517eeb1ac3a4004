// The types that users see. This file imports nothing, so they need no other package.

export type FixStyle = 'slice' | 'spread' | 'copying-method' | 'structuredClone'

export interface AllowOptions {
  /** Names of functions and actions whose writes are accepted. */
  allow?: string[]
}

export interface FixOptions {
  /** Fix with `--fix` where the result stays the same. */
  enableFix?: boolean
  /** How a fix or a suggestion copies an array. */
  fixStyle?: FixStyle
}

/** Whose state it is, if it is no store's. */
export type OwnerName =
  | 'prop'
  | 'slot'
  | 'component'
  | 'computed'
  | 'injected'
  | 'nuxt'
  | 'route'
  | 'query'
  | 'module'
  | 'argument'
  | 'readonly'

export interface OwnerOptions {
  /** The kinds of state to leave alone. */
  ignoreOwners?: OwnerName[]
}

export type EffectKind = 'subscription' | 'context' | 'request' | 'emit' | 'navigation' | 'storage'

export interface EffectOptions {
  /** The kinds of effect to leave alone. */
  ignoreKinds?: EffectKind[]
}

export interface OutsideActionsOptions {
  /** Accept `$patch` and `$reset`. */
  allowPatch?: boolean
  /** Accept `v-model` on store state. */
  allowVModel?: boolean
}

/** The options of each rule, as they follow the severity. */
export interface RuleOptions {
  'no-array-mutations-on-state': [(AllowOptions & FixOptions)?]
  'no-assign-mutated-array': []
  'no-effects-while-deriving': [(AllowOptions & EffectOptions)?]
  'no-mutations-while-deriving': [(AllowOptions & FixOptions & OwnerOptions)?]
  'no-state-writes-in-getters': [AllowOptions?]
  'no-store-mutations-in-render': [(AllowOptions & FixOptions)?]
  'no-store-writes-outside-actions': [(AllowOptions & OutsideActionsOptions)?]
  'no-structured-clone-on-state': [AllowOptions?]
}

export type RuleName = keyof RuleOptions

/** What stands under `settings['pinia-getters-no-array-mutations']`. */
export interface Settings {
  /** Import prefixes that only a bundler knows, with their folders, relative to where ESLint runs. */
  alias?: Record<string, string | string[]>
  /** Overrides the version in `package.json`. */
  vueVersion?: 2 | 3
}
