import { beforeAll, describe, expect, inject, it } from 'vitest'
import { createProject, pinned } from './support/project.ts'
import { run } from './support/run.ts'
import { APP, APP_REPORTS, ARRAY_RULE, PLUGIN, PRESET } from './support/samples.ts'

const project = createProject(APP)

// Not the TypeScript that the preset bundles, so that mixing the two would show.
beforeAll(() =>
  project.npmInstall(
    pinned('eslint'),
    pinned('typescript-eslint'),
    'typescript@5.9',
    ...inject('tarballs'),
  ),
)

it('leaves type-aware rules working, from the last place in the config', async () => {
  project.write({
    'tsconfig.json': { compilerOptions: { strict: true, target: 'es2022' }, include: ['src'] },
    'src/floating.ts': 'Promise.resolve()\n',
    'eslint.config.js': `import { recommended } from '${PRESET}'
      import tseslint from 'typescript-eslint'
      const typeAware = {
        files: ['**/*.ts'],
        languageOptions: { parserOptions: { projectService: true } },
        rules: { '@typescript-eslint/no-floating-promises': 'error' },
      }
      export default [tseslint.configs.base, typeAware, ...recommended]`,
  })
  expect(await project.lint()).toEqual(
    [...APP_REPORTS, 'floating.ts:1 @typescript-eslint/no-floating-promises'].sort(),
  )
})

it('has types that fit the config helpers', async () => {
  project.write({
    'typed.config.ts': `import presets, { recommended, recommendedWithFix } from '${PRESET}'
      import plugin from '${PLUGIN}'
      import { defineConfig } from 'eslint/config'
      import tseslint from 'typescript-eslint'

      defineConfig(recommended, ...recommendedWithFix, presets.configs['recommended-with-fix'])
      defineConfig({ files: ['stores/**'], extends: [recommended] })
      defineConfig(plugin.configs.recommended, { plugins: { [plugin.meta.namespace]: plugin } })
      tseslint.config(recommended, plugin.configs['recommended-with-fix'])

      defineConfig(presets.configs.strict, plugin.configs['strict-with-fix'])

      // @ts-expect-error There is no such preset.
      presets.configs.loose
      // @ts-expect-error The plugin has no such config.
      plugin.configs.loose`,
  })
  const tsc = ['node_modules/typescript/bin/tsc', '--noEmit', '--strict', '--module', 'nodenext']
  const { stdout } = await run(
    project.folder,
    [process.execPath, ...tsc, '--skipLibCheck', 'typed.config.ts'],
    { statuses: [0, 1, 2] },
  )
  expect(stdout).toBe('')
})

describe('what gets loaded', () => {
  /** Lints a store that imports a TypeScript helper, and gives the parsers that were loaded. */
  const lintStore = (imports, config, filePath) =>
    project.evaluate(`import { createRequire } from 'node:module'
      import { Linter } from 'eslint'
      ${imports}
      const code = \`import { backwards } from './order'
        export const store = { getters: { latest: (state) => backwards(state.scores) } }\`
      const messages = new Linter().verify(code, ${config}, process.cwd() + '/${filePath}')
      const paths = Object.keys(createRequire(import.meta.url).cache)
      const parsers = ['/typescript/', '/@typescript-eslint/', '/bundled-ts-parser', '/vue-eslint-parser/']
      console.log(JSON.stringify({
        rules: messages.map((message) => message.ruleId),
        loaded: parsers.filter((parser) => paths.some((path) => path.includes(parser))),
      }))`)
  const preset = `import { recommended } from '${PRESET}'`

  it('the plugin follows an import of TypeScript without loading TypeScript', async () => {
    const imports = `import plugin from '${PLUGIN}'`
    const result = await lintStore(imports, 'plugin.configs.recommended', 'src/plain.js')
    expect(result).toEqual({ rules: [ARRAY_RULE], loaded: [] })
  })

  it('the preset loads no parser for JavaScript', async () => {
    const result = await lintStore(preset, 'recommended', 'src/plain.js')
    expect(result).toEqual({ rules: [ARRAY_RULE], loaded: [] })
  })

  it('the preset loads its own parser when the config has loaded none', async () => {
    const result = await lintStore(preset, 'recommended', 'src/typed.ts')
    expect(result).toEqual({ rules: [ARRAY_RULE], loaded: ['/bundled-ts-parser'] })
  })

  it("the preset takes the project's parser when the config has loaded it", async () => {
    const imports = `${preset}\nimport 'typescript-eslint'`
    const result = await lintStore(imports, 'recommended', 'src/typed.ts')
    expect(result).toEqual({
      rules: [ARRAY_RULE],
      loaded: ['/typescript/', '/@typescript-eslint/'],
    })
  })
})
