// How a name with no import is found.
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { withProject } from '../support/scratch.ts'
import { SORTS, expectFollowed, importing, json, sortsFound } from './support.ts'

describe('Nuxt, in a fresh clone', () => {
  const NUXT = {
    'nuxt.config.ts': 'export default defineNuxtConfig({})',
    'tsconfig.json': json({ extends: './.nuxt/tsconfig.json' }),
  }
  const configured = (options) => ({
    'nuxt.config.ts': `export default defineNuxtConfig(${options})`,
  })

  test.each([
    ['~/lib/rank', 'lib/rank.ts', 'stores/shop.ts'],
    ['~/lib/rank', 'app/lib/rank.ts', 'app/stores/shop.ts'],
    ['@/lib/rank', 'app/lib/rank.ts', 'app/stores/shop.ts'],
    ['~~/lib/rank', 'lib/rank.ts', 'app/stores/shop.ts'],
    ['@@/lib/rank', 'lib/rank.ts', 'app/stores/shop.ts'],
    ['#shared/rank', 'shared/rank.ts', 'app/stores/shop.ts'],
    ['#imports', 'app/utils/lists.ts', 'app/stores/shop.ts'],
  ])('%s leads to %s', (specifier, target, path) =>
    expectFollowed(importing(specifier), target, NUXT, { path }),
  )

  test.each([
    ['utils/lists.ts', 'stores/shop.ts', {}],
    ['composables/lists.js', 'stores/shop.ts', {}],
    ['stores/lists.ts', 'stores/shop.ts', {}],
    ['app/utils/lists.ts', 'app/stores/shop.ts', {}],
    ['shared/utils/lists.ts', 'app/stores/shop.ts', {}],
    ['layers/base/utils/lists.ts', 'stores/shop.ts', { 'layers/base/nuxt.config.ts': '' }],
    ['lib/lists.ts', 'stores/shop.ts', { 'utils/index.ts': "export * from '../lib/lists'" }],
    ['client/utils/lists.ts', 'client/stores/shop.ts', configured("{ srcDir: 'client/' }")],
    ['utils/lists.ts', 'stores/shop.ts', configured("{\n// srcDir: 'client/'\n}")],
  ])('auto-imports from %s (%#)', (target, path, files) =>
    expectFollowed('', target, { ...NUXT, ...files }, { path }),
  )

  test('a default export goes by the name of its file', () =>
    withProject({ ...NUXT, 'utils/rank.ts': 'export default (list) => list.sort()' }, (root) => {
      expect(sortsFound(root, '', { path: 'stores/shop.ts' })).toEqual(['utils/rank.ts'])
    }))

  test.each([
    ['outside of Nuxt', { 'utils/lists.ts': SORTS }],
    ['from another folder', { ...NUXT, 'lib/lists.ts': SORTS }],
    ['from a test', { ...NUXT, 'utils/lists.spec.ts': SORTS }],
  ])('nothing is auto-imported %s', (_, files) =>
    withProject(files, (root) =>
      expect(sortsFound(root, '', { path: 'stores/shop.ts' })).toEqual([]),
    ),
  )

  describe('an app that extends a layer in a parent folder', () => {
    const files = {
      ...NUXT,
      'admin/package.json': '{}',
      'admin/nuxt.config.ts': "export default defineNuxtConfig({ extends: ['..'] })",
    }
    const setup = { path: 'admin/stores/shop.ts' }

    test.each(['', importing('~/utils/lists')])(
      'finds the helper of the layer with %j',
      (imports) => expectFollowed(imports, 'utils/lists.ts', files, setup),
    )

    test.each(['', importing('~/utils/lists')])('prefers its own with %j', (imports) =>
      expectFollowed(imports, 'admin/utils/lists.ts', { ...files, 'utils/lists.ts': SORTS }, setup),
    )
  })
})

describe("Nuxt's rules", () => {
  const config = (options = '') => `export default defineNuxtConfig({ ${options} })`
  const follows = (target, files, path = 'app/stores/shop.ts', imports = '') =>
    expectFollowed(imports, target, { 'nuxt.config.ts': config(), ...files }, { path })

  test.each(['nuxt.config.mts', 'nuxt.config.cjs', '.config/nuxt.ts'])(
    'the config may be %s',
    (name) =>
      expectFollowed('', 'utils/lists.ts', { [name]: config() }, { path: 'stores/shop.ts' }),
  )

  test.each([
    ['app/utils/lists.ts', config("pwa: { srcDir: 'worker' }")],
    ['web/utils/lists.ts', "const srcDir = 'web'\nconst all = { srcDir }\nexport default all"],
    ['web/utils/lists.ts', 'module.exports = { srcDir: `web` }'],
    ['app/utils/lists.ts', 'const a = b, b = a\nexport default a'],
    ['app/lib/lists.ts', config("imports: { dirs: ['lib'] }")],
    ['app/lib/a/b/lists.ts', config("imports: { dirs: ['~/lib/**'] }")],
    ['lib/a/index.ts', config("imports: { dirs: ['~~/lib/*/index.{js,ts}'] }")],
    ['app/state/a/lists.ts', config("pinia: { storesDirs: ['./state/**'] }")],
    ['common/utils/lists.ts', config("dir: { shared: 'common' }")],
  ])('%s is scanned with %j', (target, text) => follows(target, { 'nuxt.config.ts': text }))

  test.each([
    ['app/utils/old/lists.ts', ''],
    ['app/utils/-lists.ts', ''],
    ['utils/lists.ts', ''],
    ['app/stores/lists.ts', "pinia: { storesDirs: ['state'] }"],
    ['app/utils/lists.ts', 'imports: { scan: false }'],
  ])('%s is not scanned with %j', (path, options) =>
    withProject({ 'nuxt.config.ts': config(options), 'app/app.vue': '', [path]: SORTS }, (root) => {
      expect(sortsFound(root, '', { path: 'app/stores/shop.ts' })).toEqual([])
    }),
  )

  test.each([
    ['utils/lists.ts', '^4.0.0', '', 'app/router.options.ts'],
    ['utils/lists.ts', '^3.9.0', '', 'app/notes.ts'],
    ['app/utils/lists.ts', '^3.9.0', 'future: { compatibilityVersion: 4 }', 'app/notes.ts'],
  ])('%s is a source on Nuxt %s with %j and %s', (target, nuxt, options, other) =>
    follows(target, {
      'package.json': json({ dependencies: { nuxt } }),
      'nuxt.config.ts': config(options),
      [other]: '',
    }),
  )

  const LAYERS = { 'layers/a/nuxt.config.ts': config(), 'layers/b/nuxt.config.ts': config() }

  test.each([
    ['layers/b/utils/lists.ts', 'layers/a/utils/lists.ts', undefined],
    ['layers/a/utils/lists.ts', 'base/utils/lists.ts', undefined],
    ['app/utils/lists.ts', 'layers/a/utils/lists.ts', 'layers/a/stores/shop.ts'],
    ['app/utils/rows.ts', 'app/utils/lists.ts', undefined],
  ])('%s wins over %s', (winner, loser, path) => {
    const base = { 'nuxt.config.ts': config("extends: './base'"), 'base/nuxt.config.ts': config() }
    return follows(winner, { ...LAYERS, ...base, [loser]: SORTS }, path)
  })

  test('layers may extend each other in a circle', () =>
    follows('more/utils/lists.ts', {
      'nuxt.config.ts': config("extends: [['./base', {}], 'github:some/layer']"),
      'base/nuxt.config.ts': config("extends: ['..', '../more']"),
      'more/nuxt.config.ts': config(),
    }))

  test('a layer may be a package of the monorepo', () => {
    const files = {
      'web/nuxt.config.ts': config("extends: ['base']"),
      'base/nuxt.config.ts': config(),
      'base/utils/lists.ts': SORTS,
    }
    return withProject(files, (root) => {
      mkdirSync(join(root, 'node_modules'))
      symlinkSync(join(root, 'base'), join(root, 'node_modules/base'), 'junction')
      expect(sortsFound(root, '', { path: 'web/stores/shop.ts' })).toEqual(['base/utils/lists.ts'])
    })
  })

  test('#layers names a layer', () =>
    follows('layers/a/lib/rank.ts', LAYERS, undefined, importing('#layers/a/lib/rank')))

  test('`~` in a layer is the layer first', () =>
    follows(
      'layers/a/lib/rank.ts',
      { ...LAYERS, 'app/lib/rank.ts': SORTS },
      'layers/a/stores/shop.ts',
      importing('~/lib/rank'),
    ))

  test("the app's own function hides a library's", () => {
    const files = { 'nuxt.config.ts': config(), 'utils/own.ts': SORTS.replace('rank', 'useSorted') }
    return withProject(files, (root) => {
      expect(sortsFound(root, 'const rank = useSorted')).toEqual(['utils/own.ts'])
    })
  })
})

describe('generated declarations', () => {
  const declaring = (type) => `export {}\ndeclare global {\n  const rank: typeof ${type}\n}`
  const NUXT = { 'nuxt.config.ts': '', 'utils/lists.ts': SORTS }

  test.each([
    { 'auto-imports.d.ts': declaring("import('./lib/rank')['rank']") },
    { 'src/auto-imports.d.ts': declaring("import('../lib/rank').rank") },
    { 'src/types/auto-import.d.ts': declaring("import('../../lib/rank').rank") },
    { ...NUXT, '.nuxt/imports.d.ts': "export { rank } from '../lib/rank'" },
    { ...NUXT, '.nuxt/types/imports.d.ts': declaring("import('../../lib/rank').rank") },
  ])('name the file (%#)', (files) => expectFollowed('', 'lib/rank.ts', files))

  test('name the function of a library', () =>
    withProject(
      { 'package.json': '{}', 'auto-imports.d.ts': declaring("import('lodash-es').reverse") },
      (root) => {
        expect(sortsFound(root, '')).toHaveLength(1)
      },
    ))

  test('are believed about an installed package', () => {
    const files = { ...NUXT, '.nuxt/imports.d.ts': "export { rank } from '../node_modules/lists'" }
    return withProject(files, (root) => expect(sortsFound(root, '')).toEqual([]))
  })

  test.each(['', "export { rank } from '../utils/gone'"])(
    'that are out of date hide nothing: %j',
    (text) => expectFollowed('', 'utils/lists.ts', { ...NUXT, '.nuxt/imports.d.ts': text }),
  )
})
