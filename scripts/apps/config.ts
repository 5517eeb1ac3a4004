import type { Linter } from 'eslint'

const presetUrl = new URL('../../packages/config-recommended/dist/index.js', import.meta.url).href

const VUE_RULES: Linter.RulesRecord = {
  'vue/no-side-effects-in-computed-properties': 'error',
  'vue/no-mutating-props': 'error',
}

export type Subject = 'strictWithFix' | 'eslint-plugin-vue'

/** Both subjects get the parsers of the built preset, so that only their rules differ. */
export async function loadConfig(subject: Subject): Promise<Linter.Config[]> {
  const { strictWithFix } = (await import(presetUrl)) as { strictWithFix: Linter.Config[] }
  if (subject === 'strictWithFix') return strictWithFix
  const { default: vue } = await import('eslint-plugin-vue')
  const parsers = strictWithFix.filter((config) => !config.rules)
  return [...parsers, { plugins: { vue }, rules: VUE_RULES }]
}
