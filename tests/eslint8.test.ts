import { beforeAll, expect, inject, it } from 'vitest'
import { createProject } from './support/project.ts'
import { APP, APP_REPORTS, ARRAY_RULE, NAMESPACE, presetConfig } from './support/samples.ts'

const project = createProject(APP)

function lintWithEslintrc(config) {
  const parsers = {
    parser: 'vue-eslint-parser',
    parserOptions: { parser: '@typescript-eslint/parser', sourceType: 'module' },
  }
  project.write({ '.eslintrc.json': { root: true, ...parsers, ...config } })
  return project.lint(['--ext', '.ts,.vue'], { ESLINT_USE_FLAT_CONFIG: 'false' })
}

beforeAll(() =>
  project.npmInstall(
    'eslint@8.57',
    'vue-eslint-parser@9',
    '@typescript-eslint/parser@7',
    'typescript@5.4',
    ...inject('tarballs'),
  ),
)

it('takes an .eslintrc written for 1.2.0', async () => {
  const reports = await lintWithEslintrc({
    plugins: [NAMESPACE],
    rules: { [ARRAY_RULE]: ['error', { enableFix: true }] },
  })
  expect(reports).toEqual(APP_REPORTS.filter((report) => report.endsWith(ARRAY_RULE)))
})

it('takes an .eslintrc that extends legacy-recommended', async () => {
  const reports = await lintWithEslintrc({ extends: [`plugin:${NAMESPACE}/legacy-recommended`] })
  expect(reports).toEqual(APP_REPORTS)
})

it('takes the preset in a flat config', async () => {
  project.write({ 'eslint.config.js': presetConfig() })
  expect(await project.lint([], { ESLINT_USE_FLAT_CONFIG: 'true' })).toEqual(APP_REPORTS)
})
