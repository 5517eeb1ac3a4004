// What is kept from one linted file to the next, and that none of it goes stale.
import { rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { parseNatively } from '../../src/modules/native.ts'
import { getter } from '../support/samples.ts'
import { withProject } from '../support/scratch.ts'
import { COPIES, SORTS, importing, json, lint, paths, sortsFound, write } from './support.ts'

vi.mock('../../src/modules/native.ts', { spy: true })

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

// What was written just now is never cached, so these tests put the clock forward.
describe('in a project that has been at rest', () => {
  const many = (count, entry) =>
    Object.fromEntries(Array.from({ length: count }, (_, id) => entry(id)))
  const project = (size) => ({
    'package.json': '{}',
    'nuxt.config.ts': '',
    'tsconfig.json': paths({ more: ['./lib/empty.ts'] }),
    'lib/empty.ts': '',
    'lib/rank.ts': SORTS,
    'all.ts':
      [...Array(size).keys()].map((id) => `export * from './parts/m${id}'\n`).join('') +
      "export * from 'more'",
    ...many(size, (id) => [`parts/m${id}/index.ts`, `export const other${id} = 1`]),
    ...many(size, (id) => [`utils/m${id}.ts`, `export const other${id} = 1`]),
  })
  const BARREL = importing('../all')
  const tick = () => new Promise((resolve) => setTimeout(resolve, 25))

  beforeEach(() => {
    vi.useFakeTimers({ now: Date.now() + 60_000, toFake: ['Date'] })
    return () => vi.useRealTimers()
  })

  describe.each([
    ['the same file again', 'src/store.ts'],
    ['another file at once', 'src/other.ts'],
  ])('the lint of %s sees', (_, path) => {
    test.each([
      ['a new export behind a barrel', BARREL, 'parts/m1/index.ts', SORTS],
      ['a file that hides a folder behind a barrel', BARREL, 'parts/m1.ts', SORTS],
      [
        'a new main file behind a barrel',
        BARREL,
        'parts/m1/package.json',
        json({ main: '../../lib/rank.ts' }),
      ],
      [
        'a star that a tsconfig turns elsewhere',
        BARREL,
        'tsconfig.json',
        paths({ more: ['./lib/rank.ts'] }),
      ],
      ['a new export among the auto-imports', '', 'utils/m1.ts', SORTS],
      ['a new folder of auto-imports', '', 'composables/rank.ts', SORTS],
      [
        'a new option of Nuxt',
        '',
        'nuxt.config.ts',
        "export default { imports: { dirs: ['lib'] } }",
      ],
      ['new declarations', '', '.nuxt/imports.d.ts', "export { rank } from '../lib/rank'"],
    ])('%s', (_, imports, changed, text) =>
      withProject(project(80), async (root) => {
        await tick()
        expect(sortsFound(root, imports)).toHaveLength(0)
        write(root, changed, text)
        expect(sortsFound(root, imports, { path })).toHaveLength(1)
      }),
    )
  })

  test('imports that together exceed the cache of trees are parsed once', () => {
    const big = (id) => [`src/big${id}.js`, `${SORTS}\n//`.padEnd(400_000, 'x')]
    const ids = [0, 1, 2, 3, 4]
    const code = getter(
      ids.map((id) => `rank${id}(state.list)`).join('\n'),
      ids.map((id) => `import { rank as rank${id} } from './big${id}.js'`).join('\n'),
    )
    return withProject(many(ids.length, big), (root) => {
      const parses = [1, 2].map(() => {
        vi.mocked(parseNatively).mockClear()
        expect(lint(code, { root, path: 'src/store.ts' })).toHaveLength(ids.length)
        return vi.mocked(parseNatively).mock.calls.length
      })
      expect(parses).toEqual([ids.length, 0])
    })
  })
})
