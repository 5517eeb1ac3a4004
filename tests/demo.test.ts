import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { root, run } from './support/run.ts'
import { NAMESPACE } from './support/samples.ts'

const readApp = () =>
  readdirSync(join(root, 'fixtures/demo-app/src'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'))

const before = readApp()
let lines

// The script without its build step, which would empty `dist` under the other tests.
beforeAll(async () => {
  lines = (await run(root, ['node_modules/.bin/tsx', 'scripts/demo.ts'])).stdout.split('\n')
})

it("prints ESLint's report of each planted bug, and no other", () => {
  const report = new RegExp(`^ +(\\d+):\\d+ +error .* ${NAMESPACE}/(\\S+)$`)
  const outline = lines.flatMap(
    (line) => (/demo-app\/src\/(.+)$/.exec(line) ?? report.exec(line))?.slice(1).join(' ') ?? [],
  )
  expect(outline).toEqual([
    'components/OrderHistory.vue',
    '8 no-effects-while-deriving',
    '13 no-store-mutations-in-render',
    'components/TopBooks.vue',
    '9 no-mutations-while-deriving',
    'stores/cart.ts',
    '10 no-array-mutations-on-state',
    '15 no-state-writes-in-getters',
    'stores/catalog.ts',
    '9 no-array-mutations-on-state',
    '11 no-array-mutations-on-state',
    'stores/orders.ts',
    '8 no-structured-clone-on-state',
  ])
})

it('shows what --fix would change', () => {
  expect(lines).toEqual(
    expect.arrayContaining([
      '-    cheapestFirst: (state) => state.books.sort((a, b) => a.price - b.price),',
      '+    cheapestFirst: (state) => state.books.slice().sort((a, b) => a.price - b.price),',
    ]),
  )
})

it('leaves the files as they are', () => {
  expect(readApp()).toEqual(before)
})
