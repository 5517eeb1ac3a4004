import type { ConfigObject, Plugin, RuleDefinition, RulesConfig } from '@eslint/core'
import manifest from '../package.json' with { type: 'json' }
import { NAMESPACE } from './rules/settings.ts'
import noArrayMutationsOnState from './rules/no-array-mutations-on-state.ts'
import noAssignMutatedArray from './rules/no-assign-mutated-array.ts'
import noStateWritesInGetters from './rules/no-state-writes-in-getters.ts'
import noStoreMutationsInRender from './rules/no-store-mutations-in-render.ts'
import noStoreWritesOutsideActions from './rules/no-store-writes-outside-actions.ts'
import noStructuredCloneOnState from './rules/no-structured-clone-on-state.ts'

import type { RuleName } from './types.ts'

export type * from './types.ts'

const rules = {
  'no-array-mutations-on-state': noArrayMutationsOnState,
  'no-assign-mutated-array': noAssignMutatedArray,
  'no-state-writes-in-getters': noStateWritesInGetters,
  'no-store-mutations-in-render': noStoreMutationsInRender,
  'no-store-writes-outside-actions': noStoreWritesOutsideActions,
  'no-structured-clone-on-state': noStructuredCloneOnState,
}

function recommendedRules(enableFix: boolean): RulesConfig {
  const recommended = Object.entries(rules).filter(([, { meta }]) => meta.docs?.recommended)
  return Object.fromEntries(
    recommended.map(([name, { meta }]) => [
      `${NAMESPACE}/${name}`,
      enableFix && meta.fixable ? ['error', { enableFix }] : 'error',
    ]),
  )
}

interface PiniaGettersPlugin extends Plugin {
  meta: { name: string; version: string; namespace: string }
  rules: Record<RuleName, RuleDefinition>
  configs: {
    recommended: ConfigObject
    'recommended-with-fix': ConfigObject
    /** For `.eslintrc`. */
    'legacy-recommended': { plugins: string[]; rules: RulesConfig }
  }
}

// The configs name the plugin, and the plugin its configs. ESLint wants one object throughout.
const plugins: Record<string, Plugin> = {}

const plugin: PiniaGettersPlugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: NAMESPACE },
  // typescript-eslint and ESLint each have their own type for the same thing.
  rules: rules satisfies Record<RuleName, unknown> as unknown as PiniaGettersPlugin['rules'],
  configs: {
    recommended: { name: 'pinia-getters/rules', plugins, rules: recommendedRules(false) },
    'recommended-with-fix': {
      name: 'pinia-getters/rules-with-fix',
      plugins,
      rules: recommendedRules(true),
    },
    'legacy-recommended': { plugins: [NAMESPACE], rules: recommendedRules(false) },
  },
}
plugins[NAMESPACE] = plugin

export { plugin as default, plugin as 'module.exports' }
