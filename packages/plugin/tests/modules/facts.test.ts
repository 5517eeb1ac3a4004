// What is found once about another file, and shared by all linted files.
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { counting } from '../support/counts.ts'
import { withRules } from '../support/rules.ts'
import { getter, script } from '../support/samples.ts'
import { withProject } from '../support/scratch.ts'
import { lint, write } from './support.ts'

describe('a function that its syntax cannot clear', () => {
  const DRAFT = 'export class Draft { constructor(rows) { this.rows = [...rows] } }'
  const files = (body: string) => ({
    'draft.js': DRAFT,
    'label.js': `import { Draft } from './draft.js'\nexport function label(rows, extra) { ${body} }`,
  })
  const SORTS_DRAFT = 'return new Draft(rows).rows.sort().join()'
  const calling = (args = 'state.list') =>
    getter(
      `return label(${args})`,
      "import { label } from './label.js'\nconst drop = () => useShop().list.pop()",
    )

  // What was written just now is never kept.
  beforeEach(() => {
    vi.useFakeTimers({ now: Date.now() + 60_000, toFake: ['Date'] })
    return () => vi.useRealTimers()
  })

  test('spares the run of its callers if it changes nothing', () =>
    withProject(files(SORTS_DRAFT), (root) => {
      expect(counting(() => lint(calling(), { root }))).toMatchObject({ result: [], entries: 0 })
    }))

  test.for([
    ['changes its argument', 'new Draft(rows); return rows.sort()', undefined],
    ['calls what it is given', 'new Draft(rows); return extra()', 'state.list, drop'],
    ['calls a member of it', 'new Draft(rows); return extra.drop()', 'state.list, { drop }'],
    ['hands it to a built-in', 'return new Draft(rows).rows.map(extra)', 'state.list, drop'],
    ['gives a function', 'new Draft(rows); return () => rows.pop()', undefined],
  ])('does not if it %s', ([, body, args]) =>
    withProject(files(body), (root) => {
      expect(lint(calling(args), { root })).toHaveLength(1)
    }),
  )

  test.for([
    ['never returns', 'throw new Error(new Draft(rows).rows.join())', 0],
    ['returns', 'return new Draft(rows).rows.join()', 1],
  ])('still counts in a long run, if it %s', ([, end, reports]) => {
    const busy = (count) => 'String(1 + 1);'.repeat(count)
    const code = getter(
      `${busy(100)} label([]); return state.list.sort()`,
      "import { label } from './label.js'",
    )
    return withProject(files(busy(20) + end), (root) => {
      expect(lint(code, { root })).toHaveLength(reports)
    })
  })

  test('is looked at again when a file that it rests on changes', () =>
    withProject(files(SORTS_DRAFT), (root) => {
      expect(lint(calling(), { root })).toEqual([])
      write(root, 'draft.js', DRAFT.replace('[...rows]', 'rows'))
      expect(lint(calling(), { root, path: 'other.js' })).toHaveLength(1)
    }))

  test('is not taken from the saved text of the linted file', () =>
    withProject(files(SORTS_DRAFT), (root) => {
      expect(lint(calling(), { root })).toEqual([])
      const unsaved = `${calling()}\n${DRAFT.replace('[...rows]', 'rows')}`
      expect(lint(unsaved, { root, path: 'draft.js' })).toHaveLength(1)
    }))
})

describe('an accessor that changes state', () => {
  const { underlined } = withRules(['no-store-mutations-in-render', 'no-mutations-while-deriving'])
  const files = {
    'cart.ts': 'export class Cart { rows = [2, 1]\nget first() { return this.rows.sort()[0] } }',
    'models.ts': "export * from './cart'",
    'shop.ts': `import { Cart } from './models'
export const useShop = defineStore('shop', { state: () => ({ cart: new Cart() }) })`,
    'label.ts': 'export const label = (cart) => `${cart.first}`',
  }

  test.for([
    ["import type { Cart } from './models'\ndefineProps<{ cart: Cart }>()", 'cart.first'],
    ["import { useShop } from './shop'\nconst shop = useShop()", 'shop.cart.first'],
    [
      "import { useShop } from './shop'\nimport { label } from './label'\nconst shop = useShop()",
      'label(shop.cart)',
    ],
  ])('is seen through %j', ([setup, read]) =>
    withProject(files, (root) => {
      const code = `<script setup lang="ts">\n${setup}\n</script><template>{{ ${read} }}</template>`
      expect(underlined(code, { root })).toHaveLength(1)
    }),
  )
})

describe('a helper that clones is found by any name', () => {
  const { underlined } = withRules('no-structured-clone-on-state')
  const HELPER = '(value) => structuredClone(value)'

  test.for([
    ["import { keep } from './lib.js'", `export const keep = ${HELPER}`],
    ["import { other as keep } from './lib.js'", `export const other = ${HELPER}`],
    ["const { keep } = require('./lib.js')", `exports.keep = ${HELPER}`],
    ["import { keep } from './lib.js'", 'export const keep = (user) => postMessage({ user })'],
    ["import keep from './lib.js'", `export default ${HELPER}`],
    ["import { keep } from './lib.js'", `const own = ${HELPER}\nexport { own as keep }`],
    ["import { keep } from './lib.js'", `const own = ${HELPER}\nexport const keep = (x) => own(x)`],
    [
      "import { useLib } from './lib.js'\nconst { keep } = useLib()",
      `export const useLib = () => ({ keep: ${HELPER} })`,
    ],
  ])('%j, %j', ([imports, text]) =>
    withProject({ 'lib.js': text }, (root) => {
      const code = script(`${imports}\nexport const save = () => keep(useShop().user)`)
      expect(underlined(code, { root })).toEqual(['keep'])
    }),
  )
})
