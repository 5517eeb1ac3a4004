// How a name is found in a file, and what happens if the file cannot be used.
import { describe, expect, test } from 'vitest'
import { getter } from '../support/samples.ts'
import { withProject } from '../support/scratch.ts'
import { SORTS, expectFollowed, importing, lint, sortsFound, write } from './support.ts'

const MAX_FILE_BYTES = 512 * 1024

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

test('a second declarator is found behind a star, and a name in a comment is not', () =>
  expectFollowed(importing('./index'), 'src/rank.ts', {
    'src/index.ts': "export * from './other'\nexport * from './more'",
    'src/other.ts': `// ${SORTS}`,
    'src/more.ts': "import { rank as own } from './rank'\nexport const limit = 1, rank = own",
  }))

test.each([
  ['CommonJS', "export * from './more'", 'exports.rank = (list) => list.sort()'],
  ['a library', "export * from './more'", "export * from 'lodash-es'"],
])('a star leads to %s', (_, index, more) =>
  withProject({ 'src/index.ts': index, 'src/more.js': more }, (root) => {
    const imports = "import * as all from './index'"
    const code = getter('all.rank(state.list)\nall.reverse(state.rows)', imports)
    expect(lint(code, { root, path: 'src/store.ts' })).toHaveLength(1)
  }),
)

test.each([
  '<template><script-editor /></template>',
  '<template><script type="application/ld+json">{ "a": 1, "b": 2 }</script></template>',
  '<docs><script>not code at all</script></docs>',
  '<!-- <script>not code at all</script> -->',
])('the script of a component is found after %s', (block) =>
  withProject({ 'src/Rank.vue': `${block}\n<script lang="ts">${SORTS}</script>` }, (root) => {
    expect(sortsFound(root, importing('./Rank.vue'))).toEqual(['src/Rank.vue'])
  }),
)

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
