// Under Plug'n'Play there is no node_modules: packages stay in zip files, and Yarn resolves them.
import { basename, join } from 'node:path'
import { expect, inject, it } from 'vitest'
import { createProject } from './support/project.ts'
import { manifest, run } from './support/run.ts'
import { ARRAY_RULE, PLUGIN, PRESET, presetConfig } from './support/samples.ts'

const YARN = ['npx', '--yes', '--package=@yarnpkg/cli-dist@4.18.1', 'yarn']

const storeUsing = (specifier) => `import { rank } from '${specifier}'
export const shop = { getters: { ranked: (state) => rank(state.list) } }`

it("follows imports under Yarn Plug'n'Play", async () => {
  const [plugin, preset] = inject('tarballs')
  const { folder } = createProject({
    'package.json': {
      type: 'module',
      workspaces: ['lists'],
      devDependencies: {
        eslint: manifest.devDependencies.eslint,
        lists: 'workspace:*',
        [PLUGIN]: `file:${plugin}`,
        [PRESET]: `file:${preset}`,
      },
    },
    'yarn.lock': '',
    'eslint.config.js': presetConfig(),
    'lists/package.json': { name: 'lists', type: 'module', exports: './index.js' },
    'lists/index.js': 'export const rank = (list) => list.sort()',
    'lists/all.js': "export * from './index.js'",
    'src/barrel.js': storeUsing('../lists/all.js'),
    'src/relative.js': storeUsing('../lists/index.js'),
    'src/workspace.js': storeUsing('lists'),
  })
  const env = {
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    YARN_ENABLE_TELEMETRY: 'false',
    YARN_GLOBAL_FOLDER: join(folder, '.yarn/global'),
    YARN_NPM_REGISTRY_SERVER: (
      await run(folder, ['npm', 'config', 'get', 'registry', '--no-workspaces'])
    ).stdout.trim(),
  }

  await run(folder, [...YARN, 'install'], { env })
  const { stdout } = await run(folder, [...YARN, 'eslint', '--format=json', 'src'], {
    env,
    statuses: [0, 1],
  })

  const reports = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId }) => `${basename(filePath)} ${ruleId}`),
  )
  expect(reports.sort()).toEqual(
    ['barrel', 'relative', 'workspace'].map((name) => `${name}.js ${ARRAY_RULE}`),
  )
})
