import { existsSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { join, relative } from 'node:path'
import { beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest'
import { createProject, pinned } from './support/project.ts'
import { npm12, pnpm, run } from './support/run.ts'
import {
  APP,
  APP_REPORTS,
  brokenDocLinks,
  PLUGIN,
  PRESET,
  presetConfig,
} from './support/samples.ts'

describe('with npm, in a project without TypeScript', () => {
  const project = createProject({ ...APP, 'eslint.config.js': presetConfig() })
  const installed = (...path) => join(project.folder, 'node_modules', ...path)
  const filesOf = (name) =>
    readdirSync(installed(name), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(installed(name), join(entry.parentPath, entry.name)))
      .filter((path) => !path.startsWith('node_modules'))
      .sort()

  beforeAll(() => project.npmInstall(pinned('eslint'), ...inject('tarballs')))

  it('lints TypeScript and components', async () => {
    expect(await project.lint()).toEqual(APP_REPORTS)
    expect(existsSync(installed('typescript'))).toBe(false)
  })

  it('loads from a CommonJS config, beside the plugin', async () => {
    project.write({
      'common.cjs': `module.exports = [
        ...require('${PRESET}').configs.recommended,
        require('${PLUGIN}').configs.recommended,
      ]`,
    })
    expect(await project.lint(['--config', 'common.cjs'])).toEqual(APP_REPORTS)
  })

  it.each(['oxc-parser', 'oxc-resolver'])('stops without the binding of %s', async (name) => {
    project.write({
      'broken/store.js': `import { rank } from './rank.js'
        export const shop = { getters: { ranked: (state) => rank(state.list) } }`,
      'broken/rank.js': 'export const rank = (list) => list.sort()',
    })
    renameSync(installed(`@${name}`), installed('.hidden'))
    onTestFinished(() => renameSync(installed('.hidden'), installed(`@${name}`)))
    const eslint = [process.execPath, installed('eslint/bin/eslint.js'), 'broken']
    const { stderr } = await run(project.folder, eslint, { statuses: [2] })
    expect(stderr).toMatch(new RegExp(`${PLUGIN} cannot load ${name}.*install again`))
  })

  it('ships the page of every rule', async () => {
    expect(await project.evaluate(brokenDocLinks(PLUGIN))).toEqual([])
  })

  it('ships only what users need', () => {
    expect(filesOf(PRESET)).toEqual([
      'CHANGELOG.md',
      'LICENSE',
      'README.md',
      'dist/THIRD-PARTY-NOTICES.txt',
      'dist/bundled-ts-parser.cjs',
      'dist/index.d.ts',
      'dist/index.js',
      'package.json',
    ])
    expect(filesOf(PLUGIN).filter((path) => !/^docs\/rules\/.*\.md$/.test(path))).toEqual([
      'CHANGELOG.md',
      'LICENSE',
      'README.md',
      'dist/index.d.ts',
      'dist/index.js',
      'package.json',
    ])
  })

  it('ships the licences of what it bundles', () => {
    const notices = readFileSync(installed(PRESET, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8')
    expect(notices).toMatch(/^typescript \S+ \(Apache-2\.0\)\n\nApache License/m)
    expect(notices).toMatch(/^@typescript-eslint\/parser \S+ \(MIT\)\n\nMIT License/m)
    // Reaches the bundle only inside minimatch's own build.
    expect(notices).toMatch(/^brace-expansion \S+ \(MIT\)/m)
  })
})

it('installs with npm 12', async () => {
  const project = createProject({ ...APP, 'eslint.config.js': presetConfig() })
  const specs = [pinned('eslint'), ...inject('tarballs')]
  await run(project.folder, [...npm12, 'install', '-D', '--prefer-offline', '--no-audit', ...specs])
  expect(await project.lint()).toEqual(APP_REPORTS)
})

it.each([
  ['npm', ['npm', 'install', '--no-audit', '--loglevel=silly']],
  ['pnpm', [...pnpm, 'add', '--reporter=ndjson']],
])(
  "%s does not look for the plugin when it installs the preset's tarball alone",
  async (_, add) => {
    const { folder } = createProject()
    const [, preset] = inject('tarballs')
    const { stdout, stderr } = await run(folder, [...add, '--prefer-offline', preset])
    // Its own dependency shows that the log names what is fetched.
    expect(stdout + stderr).toContain('/vue-eslint-parser')
    expect(stdout + stderr).not.toContain(`/${PLUGIN}`)
    expect(readdirSync(join(folder, 'node_modules'), { recursive: true }).join()).not.toContain(
      PLUGIN,
    )
  },
)

it('installs with pnpm, without hoisting, beside TypeScript 7', async () => {
  const project = createProject({
    ...APP,
    'eslint.config.js': presetConfig(),
    'pnpm-workspace.yaml': 'hoist: false\n',
  })
  const specs = [pinned('eslint'), 'typescript@7', ...inject('tarballs')]
  await run(project.folder, [...pnpm, 'add', '-D', '--prefer-offline', ...specs])
  expect(await project.lint()).toEqual(APP_REPORTS)
})
