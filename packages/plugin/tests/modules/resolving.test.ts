// How a specifier leads to a file.
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { NAMESPACE, withRules } from '../support/rules.ts'
import { withProject } from '../support/scratch.ts'
import { SORTS, expectFollowed, importing, json, lint, paths, sortsFound } from './support.ts'

const USER = 'export const version: number\nexport interface User { tags: string[] }'

describe('relative imports', () => {
  test.each([
    ...['ts', 'js', 'mjs', 'mts', 'tsx', 'jsx'].map((end) => ['./rank', `src/rank.${end}`]),
    ['./rank.js', 'src/rank.ts'],
    ['./rank.mjs', 'src/rank.mts'],
    ['./rank.ts', 'src/rank.ts'],
    ['./rank.helper', 'src/rank.helper.ts'],
    ['./lib', 'src/lib/index.ts'],
    ['.', 'src/index.ts'],
    ['../lib/rank', 'lib/rank.js'],
    ['./größe/順位', 'src/größe/順位.ts'],
  ])('%s leads to %s', (specifier, target) => expectFollowed(importing(specifier), target))

  test.each([
    "import * as lists from './rank'\nconst { rank } = lists",
    "import { rank as order } from './rank'\nconst rank = order",
    "const { rank } = require('./rank')",
    "const rank = require('./rank').rank",
    "import lists = require('./rank')\nconst { rank } = lists",
    "const { rank } = await import('./rank')",
  ])('%j', (imports) => expectFollowed(imports, 'src/rank.ts'))
})

describe('tsconfig and jsconfig', () => {
  const lib = { 'lib/*': ['./code/*'] }

  test.each([
    ['paths', { 'tsconfig.json': paths(lib) }],
    ['a jsconfig', { 'jsconfig.json': paths(lib) }],
    ['baseUrl', { 'tsconfig.json': paths({ 'lib/*': ['*'] }, { baseUrl: 'code' }) }],
    ['an exact name', { 'tsconfig.json': paths({ 'lib/rank': ['./code/rank.ts'] }) }],
    ['the second target', { 'tsconfig.json': paths({ 'lib/*': ['./gone/*', './code/*'] }) }],
    [
      'a BOM, comments and trailing commas',
      {
        'tsconfig.json':
          '\uFEFF{ // aliases\r\n"compilerOptions": { "paths": { "lib/*": ["./code/*"], }, }, }',
      },
    ],
    [
      'extends, from another folder',
      {
        'tsconfig.json': json({ extends: './config/base.json' }),
        'config/base.json': paths({ 'lib/*': ['../code/*'] }),
      },
    ],
    [
      'a list under extends',
      {
        'tsconfig.json': json({ extends: ['./a.json', './b.json'] }),
        'a.json': paths({ 'lib/*': ['./gone/*'] }),
        'b.json': paths(lib),
      },
    ],
    [
      'extends a package',
      {
        'tsconfig.json': json({ extends: 'base/tsconfig.json' }),
        'node_modules/base/package.json': '{}',
        'node_modules/base/tsconfig.json': paths({ 'lib/*': ['${configDir}/code/*'] }),
      },
    ],
    [
      'extends a file that is not generated yet',
      {
        'tsconfig.json': json({
          extends: './.generated/tsconfig.json',
          compilerOptions: { paths: lib },
        }),
      },
    ],
    [
      'references',
      {
        'tsconfig.json': json({
          files: [],
          references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
        }),
        'tsconfig.node.json': json({ include: ['vite.config.ts'] }),
        'tsconfig.app.json': json({ include: ['src/**/*'], compilerOptions: { paths: lib } }),
      },
    ],
    [
      'the nearest one',
      {
        'tsconfig.json': paths({ 'lib/*': ['./other/*'] }),
        'other/rank.ts': SORTS,
        'src/tsconfig.json': paths({ 'lib/*': ['../code/*'] }),
      },
    ],
  ])('%s', (_, files) => expectFollowed(importing('lib/rank'), 'code/rank.ts', files))

  test.each(['tsconfig.json', 'jsconfig.json'])('%s serves a JavaScript file too', (name) =>
    expectFollowed(
      importing('lib/rank'),
      'code/rank.js',
      { [name]: paths(lib) },
      { path: 'src/store.js' },
    ),
  )

  test('paths come before the convention', () =>
    expectFollowed(importing('@/rank'), 'code/rank.ts', {
      'tsconfig.json': paths({ '@/*': ['./code/*'] }),
      'src/rank.ts': SORTS,
    }))

  describe.each([
    ['is not JSON', '{ "compilerOptions": '],
    ['extends itself', json({ extends: './tsconfig.json' })],
  ])('one that %s', (_, text) => {
    test.each(['./rank', '@/rank', '#rank'])('does not hide %s', (specifier) =>
      expectFollowed(importing(specifier), 'src/rank.ts', {
        'tsconfig.json': text,
        'package.json': json({ imports: { '#rank': './src/rank.ts' } }),
      }),
    )
  })
})

describe('packages', () => {
  test.each([
    ['#rank', { imports: { '#rank': './code/rank.js' } }],
    ['#code/rank', { imports: { '#code/*': './code/*.js' } }],
    ['#rank', { imports: { '#rank': { types: './rank.d.ts', import: './code/rank.js' } } }],
    ['shop/rank', { name: 'shop', exports: { './rank': './code/rank.js' } }],
  ])('%s in %j', (specifier, manifest) =>
    expectFollowed(importing(specifier), 'code/rank.js', { 'package.json': json(manifest) }),
  )

  test.each([
    ['@shop/lists', { main: 'src/rank.ts' }],
    ['@shop/lists', { exports: './src/rank.ts' }],
    ['@shop/lists', { exports: { source: './src/rank.ts', default: './dist/rank.js' } }],
    ['@shop/lists/rank', { exports: { './*': './src/*.ts' } }],
    ['@shop/lists/src/rank', {}],
  ])('%s of a workspace, linked, with %j', (specifier, manifest) => {
    const files = { 'lists/package.json': json(manifest), 'lists/src/rank.ts': SORTS }
    return withProject(files, (root) => {
      expect(sortsFound(root, importing(specifier))).toEqual([])
      mkdirSync(join(root, 'node_modules/@shop'), { recursive: true })
      symlinkSync(join(root, 'lists'), join(root, 'node_modules/@shop/lists'), 'junction')
      expect(sortsFound(root, importing(specifier))).toEqual(['lists/src/rank.ts'])
    })
  })

  test('an installed package is not read', () =>
    withProject({ 'node_modules/lists/index.js': SORTS }, (root) => {
      expect(sortsFound(root, importing('lists'))).toEqual([])
    }))
})

describe('aliases that only a bundler declares', () => {
  test.each([
    ['@/lib/rank', 'src/lib/rank.ts', 'src/stores/shop.ts'],
    ['~/lib/rank', 'src/lib/rank.ts', 'src/stores/shop.ts'],
    ['@/lib/rank', 'lib/rank.ts', 'stores/shop.ts'],
    ['@/rank', 'resources/js/rank.js', 'resources/js/stores/shop.js'],
    ['@/rank', 'client/src/rank.ts', 'client/src/stores/shop.ts'],
    ['src/lib/rank', 'src/lib/rank.js', 'src/stores/shop.js'],
  ])('%s leads to %s from %s', (specifier, target, path) =>
    expectFollowed(importing(specifier), target, {}, { path }),
  )

  test('each package of a monorepo has its own `@`', () => {
    const files = { 'src/rank.ts': SORTS, 'web/package.json': '{}' }
    return expectFollowed(importing('@/rank'), 'web/src/rank.ts', files, {
      path: 'web/src/store.ts',
    })
  })

  test.each([
    ['$lib/rank', { $lib: 'code' }],
    ['$lib/rank', { '$lib/*': './code/*' }],
    ['$lib/rank', { '$lib/': 'code/' }],
    ['$lib/rank', { $lib: ['gone', 'code', 'src'] }],
    ['$rank', { $rank: 'code/rank.ts' }],
    ['$/lib/rank', { $: '.', '$/lib': 'code' }],
    ['@/rank', { '@': 'code' }],
  ])('%s with the setting %j', (specifier, alias) => {
    const decoys = { 'src/rank.ts': SORTS, 'lib/rank.ts': SORTS }
    return expectFollowed(importing(specifier), 'code/rank.ts', decoys, { settings: { alias } })
  })

  test('the setting takes an absolute folder, and matches whole segments', () =>
    withProject({ 'code/rank.ts': SORTS, 'codes/rank.ts': SORTS }, (root) => {
      const settings = { alias: { $lib: join(root, 'code') } }
      expect(sortsFound(root, importing('$lib/rank'), { settings })).toEqual(['code/rank.ts'])
      expect(sortsFound(root, importing('$libs/rank'), { settings })).toEqual([])
      expect(sortsFound(root, importing('$lib/rank'))).toEqual([])
    }))
})

test.each([
  ['src', '', 'an object'],
  [[], '', 'an object'],
  [{ aliases: {} }, '.aliases', '`alias` or `vueVersion`'],
  [{ vueVersion: '2' }, '.vueVersion', '2 or 3'],
  [{ vueVersion: 2.7 }, '.vueVersion', '2 or 3'],
  [{ alias: 'src' }, '.alias', 'an object from prefixes to folders'],
  [{ alias: [['@', 'src']] }, '.alias', 'an object from prefixes to folders'],
  [{ alias: { '@': 1 } }, ".alias['@']", 'a folder or a list of folders'],
  [{ alias: { '@': ['src', null] } }, ".alias['@']", 'a folder or a list of folders'],
  [{ alias: { '': 'src' } }, ".alias['']", 'a folder or a list of folders, under a prefix'],
])('the invalid setting %j names itself', (settings, path, expected) => {
  expect(() => lint('', { settings })).toThrow(
    `Invalid setting \`settings['${NAMESPACE}']${path}\`: expected ${expected}`,
  )
})

describe('layouts', () => {
  test.each([
    ['/@/rank', 'src/rank.ts'],
    ['/src/rank', 'src/rank.ts'],
    ['app/lib/rank', 'lib/rank.ts'],
    ...['boot', 'components', 'layouts', 'pages', 'stores'].map((name) => [
      `${name}/rank`,
      `src/${name}/rank.ts`,
    ]),
  ])('%s leads to %s', (specifier, target) => expectFollowed(importing(specifier), target))

  test('paths and the setting serve a specifier that starts with a slash', async () => {
    const imports = importing('/@/rank')
    await expectFollowed(imports, 'code/rank.ts', {
      'tsconfig.json': paths({ '/@/*': ['./code/*'] }),
    })
    await expectFollowed(imports, 'code/rank.ts', {}, { settings: { alias: { '/@': 'code' } } })
  })

  test.each(['lib/rank', '#rank', '../code/rank'])(
    '%s in a folder with # in its name',
    (specifier) => {
      const files = {
        'C#/tsconfig.json': paths({ 'lib/*': ['./code/*'] }),
        'C#/package.json': json({ imports: { '#rank': './code/rank.ts' } }),
      }
      return expectFollowed(importing(specifier), 'C#/code/rank.ts', files, {
        path: 'C#/src/store.ts',
      })
    },
  )

  test('a linted link imports from where it leads, with the aliases of where it stands', () => {
    const files = {
      'common/store.ts': '',
      'common/rank.ts': SORTS,
      'web/package.json': '{}',
      'web/src/rank.ts': SORTS,
    }
    return withProject(files, (root) => {
      symlinkSync(join(root, 'common/store.ts'), join(root, 'web/src/store.ts'))
      const setup = { path: 'web/src/store.ts' }
      expect(sortsFound(root, importing('./rank'), setup)).toEqual(['common/rank.ts'])
      expect(sortsFound(root, importing('@/rank'), setup)).toEqual(['web/src/rank.ts'])
    })
  })

  test.each(['src/lib.js', 'src/lib/index.js'])('a declaration file does not hide %s', (target) =>
    expectFollowed(importing('./lib'), target, { 'src/lib.d.ts': 'export const rank: Function' }),
  )

  test.each([
    { 'src/types.d.ts': USER },
    { 'src/types/index.d.ts': USER },
    { 'src/types/index.ts': "export type * from './user.js'", 'src/types/user.d.ts': USER },
  ])('a type is read from a declaration file (%#)', (files) =>
    withProject(files, (root) => {
      const code = `import { defineStore } from 'pinia'
        import { ref } from 'vue'
        import type { User } from './types'
        export const useAccount = defineStore('account', () => {
          const user = ref<User | null>(null)
          return { user, draft: () => structuredClone({ ...user.value! }) }
        })`
      const clones = withRules('no-structured-clone-on-state')
      expect(clones.lint(code, { root, path: 'src/store.ts' })).toHaveLength(1)
      expect(clones.lint(code, { root, path: 'elsewhere/store.ts' })).toHaveLength(0)
    }),
  )
})

test.each([
  [{ vue: '^2.7.0' }, 0],
  [{ vue: '^2.7.0 || ^3.0.0' }, 1],
  [{ vue: '>=2.7' }, 1],
  [{ vue: 'catalog:' }, 1],
  [{ nuxt: '^2.17.3' }, 0],
  [{ nuxt: '^3.2.0' }, 1],
  [{ nuxt: '^4.0.0' }, 1],
])('with the dependencies %j, a clone of state gets %i reports', (dependencies, count) =>
  withProject({ 'package.json': json({ dependencies }) }, (root) => {
    const code = `import { defineStore } from 'pinia'
      defineStore('shop', {
        state: () => ({ list: [{}] }),
        getters: { copy: (state) => structuredClone(state.list) },
      })`
    expect(withRules('no-structured-clone-on-state').lint(code, { root })).toHaveLength(count)
  }),
)
