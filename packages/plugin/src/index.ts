import type { ConfigObject, Plugin, RulesConfig } from '@eslint/core'
import manifest from '../package.json' with { type: 'json' }

const namespace = 'pinia-getters-no-array-mutations'

const plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace },
  rules: {},
  configs: {} as {
    recommended: ConfigObject
    'recommended-with-fix': ConfigObject
    'legacy-recommended': { plugins: string[]; rules: RulesConfig }
  },
} satisfies Plugin

Object.assign(plugin.configs, {
  recommended: { name: 'pinia-getters/rules', plugins: { [namespace]: plugin }, rules: {} },
  'recommended-with-fix': { name: 'pinia-getters/rules-with-fix', plugins: { [namespace]: plugin }, rules: {} },
  'legacy-recommended': { plugins: [namespace], rules: {} },
})

export { plugin as default, plugin as 'module.exports' }
