import { cpSync } from 'node:fs'
import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, it } from 'vitest'
import { createProject, pinned } from './support/project.ts'
import { npm12, root, run } from './support/run.ts'
import { APP, APP_REPORTS, brokenDocLinks, PRESET, presetConfig } from './support/samples.ts'

const INSTALL = ['install', '-D', '--prefer-offline', '--no-audit', '--no-fund', pinned('eslint')]

/** A new repository, so that the test sees uncommitted work and needs no history. */
async function commitWorkingTree() {
  const { folder } = createProject()
  const filter = (path) => !['.git', 'node_modules'].includes(basename(path))
  cpSync(root, folder, { recursive: true, filter })
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = ['git', ...settings.flatMap((setting) => ['-c', setting])]
  await run(folder, [...git, 'init'])
  await run(folder, [...git, 'add', '.'])
  await run(folder, [...git, 'commit', '--no-verify', '-m', 'Test'])
  return `git+${pathToFileURL(folder)}`
}

let spec
beforeAll(async () => {
  spec = `${PRESET}@${await commitWorkingTree()}`
})

it('npm 12 refuses it without the documented setting', async () => {
  const { stderr } = await run(createProject().folder, [...npm12, ...INSTALL, spec], {
    statuses: [1],
  })
  expect(stderr).toContain('EALLOWGIT')
})

describe.each([
  ["Node's own npm", ['npm']],
  ['npm 12', npm12],
])('with %s', (_, npm) => {
  const project = createProject({
    ...APP,
    '.npmrc': 'allow-git=root\n',
    'eslint.config.js': presetConfig(),
  })

  beforeAll(() => run(project.folder, [...npm, ...INSTALL, spec]))

  it('lints with the preset', async () => {
    expect(await project.lint()).toEqual(APP_REPORTS)
  })

  it('exports the plugin that the preset uses', async () => {
    project.write({
      'both.js': `import { recommended } from '${PRESET}'
      import plugin from '${PRESET}/plugin'
      export default [...recommended, plugin.configs['recommended-with-fix']]`,
    })
    expect(await project.lint(['--config', 'both.js'])).toEqual(APP_REPORTS)
  })

  it('ships the page of every rule', async () => {
    expect(await project.evaluate(brokenDocLinks(`${PRESET}/plugin`))).toEqual([])
  })
})
