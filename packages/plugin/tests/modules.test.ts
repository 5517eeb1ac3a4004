// How the plugin finds the other files of a project, and what it does when it cannot.
import { mkdirSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { NAMESPACE, withRules } from './support/rules.ts'
import { getter } from './support/samples.ts'
import { withProject } from './support/scratch.ts'

const { lint } = withRules('no-array-mutations-on-state')

// Of the same length, so that a change from one to the other does not show in the size.
const SORTS = 'export const rank = (list) => list.sort().slice()'
const COPIES = 'export const rank = (list) => list.slice().sort()'

const MAX_FILE_BYTES = 512 * 1024

const json = JSON.stringify
const importing = (specifier) => `import { rank } from '${specifier}'`
const paths = (map, rest = {}) => json({ compilerOptions: { paths: map, ...rest } })

/** The files in which the plugin finds a sort, for a getter that calls `rank`. */
function sortsFound(root, imports, { path = 'src/store.ts', settings = undefined } = {}) {
  return lint(getter('return rank(state.list)', imports), { root, path, settings }).map(
    ({ message }) => / at (\S+):\d+/.exec(message)?.[1] ?? message,
  )
}

function write(root, path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true })
  writeFileSync(join(root, path), text)
}

/** The helper at `target` is reported while it sorts, and not once it copies. */
function expectFollowed(imports, target, files = {}, setup = {}) {
  return withProject({ 'package.json': '{}', ...files, [target]: SORTS }, (root) => {
    expect(sortsFound(root, imports, setup)).toEqual([target])
    write(root, target, COPIES)
    expect(sortsFound(root, imports, setup)).toEqual([])
  })
}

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

describe('exports', () => {
  test.each([
    ['export default function (list) { return @.sort() }', "import rank from './rank'"],
    ['export default (list) => @.sort()', "import rank from './rank'"],
    ['const own = (list) => @.sort()\nexport { own as default }', "import rank from './rank'"],
    [
      'export default { rank: (list) => @.sort() }',
      "import all from './rank'\nconst { rank } = all",
    ],
    ['export const { rank } = { rank: (list) => @.sort() }', importing('./rank')],
    ['module.exports = (list) => @.sort()', "const rank = require('./rank')"],
    ['module.exports = { rank: (list) => @.sort() }', importing('./rank')],
    ['exports.rank = (list) => @.sort()', "const { rank } = require('./rank')"],
    ['module.exports.rank = (list) => @.sort()', "const { rank } = require('./rank')"],
  ])('%j', (text, imports) =>
    withProject({ 'src/rank.js': text.replace('@', 'list') }, (root) => {
      expect(sortsFound(root, imports)).toEqual(['src/rank.js'])
      write(root, 'src/rank.js', text.replace('@', '[...list]'))
      expect(sortsFound(root, imports)).toEqual([])
    }),
  )
})

describe('barrels and cycles', () => {
  test.each([
    ['a named export', { 'src/index.ts': "export { rank } from './rank'" }],
    ['an import that is exported', { 'src/index.ts': `${importing('./rank')}\nexport { rank }` }],
    [
      'stars, two deep',
      { 'src/index.ts': "export * from './more'", 'src/more.ts': "export * from './rank'" },
    ],
    [
      'a star after a missing and a broken one',
      {
        'src/index.ts': "export * from './gone'\nexport * from './broken'\nexport * from './rank'",
        'src/broken.ts': 'export const = ',
      },
    ],
    [
      'a named export that hides a star',
      {
        'src/index.ts': "export * from './other'\nexport { rank } from './rank'",
        'src/other.ts': SORTS,
      },
    ],
    [
      'stars in a ring',
      {
        'src/index.ts': "export * from './more'",
        'src/more.ts': "export * from './index'\nexport * from './rank'",
      },
    ],
    [
      'a barrel that exports the linted file',
      { 'src/index.ts': "export * from './store'\nexport * from './rank'", 'src/store.ts': '' },
    ],
    [
      'functions that call each other',
      {
        'src/index.ts': "import { again } from './more'\nexport const rank = (list) => again(list)",
        'src/more.ts':
          "import { rank } from './index'\nimport { rank as last } from './rank'\nexport const again = (list) => (list.length > 9 ? rank(list) : last(list))",
      },
    ],
  ])('%s', (_, files) => expectFollowed(importing('./index'), 'src/rank.ts', files))

  test.each(['export { rank } from', 'export * from'])(
    'a ring of `%s` with no end is unknown',
    (words) => {
      const files = { 'src/a.ts': `${words} './b'`, 'src/b.ts': `${words} './a'` }
      return withProject(files, (root) => expect(sortsFound(root, importing('./a'))).toEqual([]))
    },
  )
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

describe('an import that cannot be used is unknown, and the rest is still checked', () => {
  const padded = (bytes) => `${SORTS}\n//`.padEnd(bytes, 'x')
  const reportsWith = (files) =>
    withProject(files, (root) => {
      const code = getter('rank(state.list)\nstate.rows.reverse()', importing('./rank.js'))
      return lint(code, { root }).map(({ text }) => text)
    })
  const LEVELS = 50_000

  test.each([
    ['missing', {}],
    ['a folder', { 'rank.js/readme.md': '' }],
    ['empty', { 'rank.js': '' }],
    ['binary', { 'rank.js': '\0\u0001\uFFFD' }],
    ['unparsable', { 'rank.js': `${SORTS}\nconst = {` }],
    ['one byte too large', { 'rank.js': padded(MAX_FILE_BYTES + 1) }],
    ['deep in brackets', { 'rank.js': `${SORTS};\n${'['.repeat(LEVELS)}${']'.repeat(LEVELS)}` }],
    ['deep in operators', { 'rank.js': `${SORTS};\n${'!'.repeat(LEVELS)}1` }],
    ['deep in arrows', { 'rank.js': `${SORTS};\n${'a => '.repeat(LEVELS)}1` }],
    ['deep in branches', { 'rank.js': `${SORTS};\n${'if(a);else '.repeat(LEVELS / 2)};` }],
  ])('%s', async (_, files) => {
    expect(await reportsWith(files)).toEqual(['reverse'])
  })

  test.each([
    ['of the largest size', padded(MAX_FILE_BYTES)],
    ['long and flat', `${SORTS}\nexport const table = [${'{ a: -1.5 },\n'.repeat(5000)}]`],
    ['with many rulers in a comment', `// ${'-'.repeat(100)}\n`.repeat(40) + SORTS],
  ])('but a file %s is read', async (_, text) => {
    expect(await reportsWith({ 'rank.js': text })).toEqual(['rank', 'reverse'])
  })
})

describe('the very next lint sees', () => {
  test('a change that keeps the size and the time', () =>
    withProject({}, (root) => {
      const found = [SORTS, COPIES, SORTS].map((text) => {
        write(root, 'src/rank.ts', text)
        utimesSync(join(root, 'src/rank.ts'), 1000, 1000)
        return sortsFound(root, importing('./rank'))
      })
      expect(found).toEqual([['src/rank.ts'], [], ['src/rank.ts']])
    }))

  test.each([
    ['a helper', importing('./rank'), {}, 'src/rank.ts', SORTS],
    ['a folder', importing('@/lib'), {}, 'src/lib/index.ts', SORTS],
    [
      'a file behind a barrel',
      importing('./all'),
      { 'src/all.ts': "export * from './rank'" },
      'src/rank.ts',
      SORTS,
    ],
    [
      'a tsconfig',
      importing('lib'),
      { 'src/rank.ts': SORTS },
      'tsconfig.json',
      paths({ lib: ['./src/rank.ts'] }),
    ],
    [
      'a manifest',
      importing('#lib'),
      { 'src/rank.ts': SORTS },
      'package.json',
      json({ imports: { '#lib': './src/rank.ts' } }),
    ],
    ['an auto-import', '', { 'nuxt.config.ts': '' }, 'utils/lists.ts', SORTS],
    ['a config of Nuxt', '', { 'utils/lists.ts': SORTS }, 'nuxt.config.ts', ''],
  ])('%s that is created, and deleted again', (_, imports, files, path, text) =>
    withProject(files, (root) => {
      expect(sortsFound(root, imports)).toHaveLength(0)
      write(root, path, text)
      expect(sortsFound(root, imports)).toHaveLength(1)
      rmSync(join(root, path))
      expect(sortsFound(root, imports)).toHaveLength(0)
    }),
  )

  test.each([
    [
      'a barrel',
      importing('../all'),
      { 'all.ts': "export * from './utils/a'\nexport * from './utils/b'" },
    ],
    ['auto-imports', '', { 'nuxt.config.ts': '' }],
  ])('an export that moves between the files of %s', (_, imports, files) =>
    withProject({ ...files, 'utils/a.ts': '', 'utils/b.ts': SORTS }, (root) => {
      expect(sortsFound(root, imports)).toEqual(['utils/b.ts'])
      write(root, 'utils/a.ts', SORTS)
      write(root, 'utils/b.ts', '')
      expect(sortsFound(root, imports)).toEqual(['utils/a.ts'])
    }),
  )

  test('a change in a tsconfig that is extended', () => {
    const files = {
      'tsconfig.json': json({ extends: './base.json' }),
      'a.ts': SORTS,
      'b.ts': SORTS,
    }
    return withProject(files, (root) => {
      for (const target of ['a.ts', 'b.ts']) {
        write(root, 'base.json', paths({ lib: [`./${target}`] }))
        expect(sortsFound(root, importing('lib'))).toEqual([target])
      }
    })
  })

  test('the unsaved text of the linted file, where an import leads back to it', () => {
    const files = {
      'src/store.ts': COPIES,
      'src/all.ts': "export { rank as order } from './store'",
    }
    const code = getter('return order(state.list)', `import { order } from './all'\n${SORTS}`)
    return withProject(files, (root) => {
      expect(lint(code, { root, path: 'src/store.ts' })).toMatchObject([{ text: 'order' }])
    })
  })
})
