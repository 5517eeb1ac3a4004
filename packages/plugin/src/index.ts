import type { ConfigObject, Plugin, RuleDefinition, RulesConfig } from '@eslint/core'
import manifest from '../package.json' with { type: 'json' }
import { NAMESPACE } from './rules/settings.ts'
import noArrayMutationsOnState from './rules/no-array-mutations-on-state.ts'
import noAssignMutatedArray from './rules/no-assign-mutated-array.ts'
import noEffectsWhileDeriving from './rules/no-effects-while-deriving.ts'
import noMutationsWhileDeriving from './rules/no-mutations-while-deriving.ts'
import noStateWritesInGetters from './rules/no-state-writes-in-getters.ts'
import noStoreMutationsInRender from './rules/no-store-mutations-in-render.ts'
import noStoreWritesOutsideActions from './rules/no-store-writes-outside-actions.ts'
import noStructuredCloneOnState from './rules/no-structured-clone-on-state.ts'

import type { RuleName } from './types.ts'

export type * from './types.ts'

const rules = {
  'no-array-mutations-on-state': noArrayMutationsOnState,
  'no-assign-mutated-array': noAssignMutatedArray,
  'no-effects-while-deriving': noEffectsWhileDeriving,
  'no-mutations-while-deriving': noMutationsWhileDeriving,
  'no-state-writes-in-getters': noStateWritesInGetters,
  'no-store-mutations-in-render': noStoreMutationsInRender,
  'no-store-writes-outside-actions': noStoreWritesOutsideActions,
  'no-structured-clone-on-state': noStructuredCloneOnState,
}

function rulesOf(preset: 'recommended' | 'strict', enableFix: boolean): RulesConfig {
  const chosen = Object.entries(rules).filter(
    ([, { meta }]) => meta.docs?.recommended === true || meta.docs?.[preset],
  )
  return Object.fromEntries(
    chosen.map(([name, { meta }]) => [
      `${NAMESPACE}/${name}`,
      enableFix && meta.fixable ? ['error', { enableFix }] : 'error',
    ]),
  )
}

/** For `.eslintrc`. */
interface LegacyConfig {
  plugins: string[]
  rules: RulesConfig
}

interface PiniaGettersPlugin extends Plugin {
  meta: { name: string; version: string; namespace: string }
  rules: Record<RuleName, RuleDefinition>
  configs: {
    recommended: ConfigObject
    'recommended-with-fix': ConfigObject
    strict: ConfigObject
    'strict-with-fix': ConfigObject
    'legacy-recommended': LegacyConfig
    'legacy-strict': LegacyConfig
  }
}

// The configs name the plugin, and the plugin its configs. ESLint wants one object throughout.
const plugins: Record<string, Plugin> = {}

const plugin: PiniaGettersPlugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: NAMESPACE },
  // typescript-eslint and ESLint each have their own type for the same thing.
  rules: rules satisfies Record<RuleName, unknown> as unknown as PiniaGettersPlugin['rules'],
  configs: {
    recommended: { name: 'pinia-getters/rules', plugins, rules: rulesOf('recommended', false) },
    'recommended-with-fix': {
      name: 'pinia-getters/rules-with-fix',
      plugins,
      rules: rulesOf('recommended', true),
    },
    strict: { name: 'pinia-getters/strict-rules', plugins, rules: rulesOf('strict', false) },
    'strict-with-fix': {
      name: 'pinia-getters/strict-rules-with-fix',
      plugins,
      rules: rulesOf('strict', true),
    },
    'legacy-recommended': { plugins: [NAMESPACE], rules: rulesOf('recommended', false) },
    'legacy-strict': { plugins: [NAMESPACE], rules: rulesOf('strict', false) },
  },
}
plugins[NAMESPACE] = plugin

export { plugin as default, plugin as 'module.exports' }
