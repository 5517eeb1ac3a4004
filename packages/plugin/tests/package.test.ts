// Ties the rules to their files, their pages, their tests and the presets.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }
import plugin from '../src/index.ts'
import { NAMESPACE } from './support/rules.ts'

const NAMES = Object.keys(plugin.rules).sort()
const FIXABLE = ['no-array-mutations-on-state', 'no-store-mutations-in-render']
const RECOMMENDED = [...FIXABLE, 'no-state-writes-in-getters', 'no-structured-clone-on-state']

const inPackage = (path) => new URL(`../${path}`, import.meta.url)

test('the plugin names itself as its manifest does', () => {
  expect(plugin.meta).toEqual({
    name: manifest.name,
    version: manifest.version,
    namespace: NAMESPACE,
  })
  expect(manifest.name).toBe(`eslint-plugin-${NAMESPACE}`)
})

test.each([
  ['src/rules', '.ts'],
  ['tests/rules', '.test.ts'],
  ['docs/rules', '.md'],
])('%s has a file for each rule, and for no other', (folder, ending) => {
  const files = readdirSync(inPackage(folder)).filter((name) => name.startsWith('no-'))
  expect(files.sort()).toEqual(NAMES.map((name) => name + ending))
})

test.each([
  ['recommended', 'error'],
  ['legacy-recommended', 'error'],
  ['recommended-with-fix', ['error', { enableFix: true }]],
])('%s turns on the recommended rules, and no opt-in rule', (preset, ifFixable) => {
  const entries = RECOMMENDED.map((name) => [
    `${NAMESPACE}/${name}`,
    FIXABLE.includes(name) ? ifFixable : 'error',
  ])
  expect(plugin.configs[preset].rules).toEqual(Object.fromEntries(entries))
})

test.each([
  ['strict', 'recommended', 'error'],
  ['legacy-strict', 'legacy-recommended', 'error'],
  ['strict-with-fix', 'recommended-with-fix', ['error', { enableFix: true }]],
])('%s adds two rules to %s', (preset, base, entry) => {
  expect(plugin.configs[preset].rules).toEqual({
    ...plugin.configs[base].rules,
    [`${NAMESPACE}/no-effects-while-deriving`]: 'error',
    [`${NAMESPACE}/no-mutations-while-deriving`]: entry,
  })
})

describe.each(NAMES)('%s', (name) => {
  const { meta } = plugin.rules[name]
  const page = inPackage(`docs/rules/${name}.md`)
  const options = Object.keys(meta.schema[0]?.properties ?? {})

  test('has a default for each option', () => {
    expect(Object.keys(meta.defaultOptions?.[0] ?? {}).sort()).toEqual([...options].sort())
  })

  test('links to its page from the built file, which stands one folder below the package', () => {
    expect(manifest.exports['.']).toMatch(/^\.\/[^/]+\/[^/]+$/)
    expect(manifest.files).toContain('docs')
    expect(meta.docs.url).toMatch(new RegExp(`^file:.*/docs/rules/${name}\\.md$`))
    expect(existsSync(page)).toBe(true)
  })

  test('has a page that names it and each of its options', () => {
    const text = readFileSync(page, 'utf8')
    expect(text.split('\n')[0]).toContain(name)
    expect(options.filter((option) => !text.includes(`\`${option}\``))).toEqual([])
  })
})
