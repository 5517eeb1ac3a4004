// Holds the examples of the manual to what they claim. docs/contributing.md has the conventions.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import typescriptParser from '@typescript-eslint/parser'
import { Linter } from 'eslint'
import { describe, expect, test } from 'vitest'
import { vueParser } from '../../config-recommended/src/vue-parser.ts'
import { HARMLESS_USES } from '../src/fixes/proof/harmless.ts'
import plugin from '../src/index.ts'
import { OTHER_OWNERS, OWNERS } from '../src/libraries/owners.ts'
import type { Files } from './support/case-files.ts'
import { withProject } from './support/scratch.ts'

interface Example {
  /** The heading above it, and the main heading above that. */
  heading: string
  section: string
  path: string
  code: string
  /** The named examples further up the page, which it may import. */
  files: Files
  /** The code after `--fix`, if the example is a diff. */
  fixed?: string
  /** The text block that follows it. */
  printed?: string
}

const { namespace } = plugin.meta
const root = fileURLToPath(new URL('../../..', import.meta.url))
const read = (page: string) => readFileSync(join(root, page), 'utf8')
const pageOf = (rule: string) => `packages/plugin/docs/rules/${rule}.md`
const rules = Object.keys(plugin.rules)
const isFixable = (rule: string) => Boolean(plugin.rules[rule].meta.fixable)
const oneLine = (text: string) => text.trim().replace(/\s+/g, ' ')

const HEADING_OR_BLOCK = /^(#+) (.*)$|^```(\w*)\n([^]*?)^```$/gm
const MARKER = /(?:\/\/|<!--) reported(, not fixed)?(?: -->)?$/

function examplesOf(page: string): Example[] {
  const examples: Example[] = []
  let files: Files = {}
  let [heading, section] = ['', '']
  for (const [, level, title, language, text] of read(page).matchAll(HEADING_OR_BLOCK)) {
    if (level) {
      heading = title
      if (level.length <= 2) section = title
    } else if (language === 'text') {
      examples.at(-1)!.printed = text
    } else if (language !== 'sh') {
      const code = language === 'diff' ? sideOf(text, '-') : text
      const fixed = language === 'diff' ? sideOf(text, '+') : undefined
      const name = /^\/\/ ([\w.-]+\.m?js)\n/.exec(code)?.[1]
      const path = name ?? (code.includes('<script') ? 'Example.vue' : 'example.js')
      examples.push({ heading, section, path, code, files, fixed })
      if (name) files = { ...files, [name]: code }
    }
  }
  return examples
}

function sideOf(diff: string, sign: '-' | '+'): string {
  const lines = diff.split('\n').filter((line) => line[0] === sign || !/^[-+]/.test(line))
  return lines.map((line) => line.slice(1)).join('\n')
}

/** A marker means its own line or, where it stands alone, the next. */
function markersOf(code: string) {
  return code.split('\n').flatMap((text, index) => {
    const marker = MARKER.exec(text)
    if (!marker) return []
    return { line: index + (text.trim() === marker[0] ? 2 : 1), isNeverFixed: Boolean(marker[1]) }
  })
}

/** Lints with the strict rules, and with `rule` under the options that the example names. */
function lint(
  { path, code, files }: Pick<Example, 'path' | 'code' | 'files'>,
  rule: string,
  overrides = {},
) {
  const named = /^(?:\/\/|<!--) Options: (\{.*\})/.exec(code)?.[1]
  const options = { ...JSON.parse(named ?? '{}'), ...overrides }
  const entry = Object.keys(options).length > 0 ? ['error', options] : 'error'
  const config = [
    // The preset's parser, since disable comments in templates depend on it.
    {
      files: ['**/*.vue'],
      languageOptions: { parser: vueParser, parserOptions: { parser: { ts: typescriptParser } } },
    },
    plugin.configs.strict,
    { rules: { [`${namespace}/${rule}`]: entry } },
  ] as Linter.Config[]
  return withProject({ ...files, [path]: code }, (cwd) => {
    const linter = new Linter({ cwd })
    const filename = join(cwd, path)
    return {
      messages: linter.verify(code, config, filename),
      output: linter.verifyAndFix(code, config, { filename }).output,
    }
  })
}

/** As ESLint's default formatter prints it. */
function printedForm({ line, column, message, ruleId }: Linter.LintMessage): string {
  return `${line}:${column} error ${message.replace(/\.$/, '')} ${ruleId}`
}

const ARRAY_RULE = 'no-array-mutations-on-state'
const pages = [
  { page: 'README.md', rule: undefined },
  { page: 'docs/limits.md', rule: undefined },
  ...rules.map((rule) => ({ page: pageOf(rule), rule })),
]

describe.each(pages)('$page', ({ page, rule }) => {
  test.each(examplesOf(page))('example %$, under $heading', async (example) => {
    const { code, fixed, printed } = example
    const { messages, output } = await lint(example, rule ?? ARRAY_RULE)
    if (rule) for (const { ruleId } of messages) expect(ruleId).toBe(`${namespace}/${rule}`)
    if (fixed !== undefined) return expect(output).toBe(fixed)

    const markers = markersOf(code)
    expect(
      messages.map(({ line }) => line),
      JSON.stringify(messages),
    ).toEqual(markers.map(({ line }) => line))
    if (printed !== undefined) {
      const lines = messages.map((found) => (rule ? found.message : printedForm(found)))
      expect(oneLine(printed)).toBe(oneLine(lines.join('\n')))
    }
  })

  // A rule without a fix cannot give one. That its page shows none is checked below.
  const unfixed = examplesOf(page).filter(
    ({ code }) =>
      isFixable(rule ?? ARRAY_RULE) && markersOf(code).some(({ isNeverFixed }) => isNeverFixed),
  )
  test.each(unfixed)('"not fixed" holds with the fix on, under $heading', async (example) => {
    const { messages } = await lint(example, rule ?? ARRAY_RULE, { enableFix: true })
    const lines = messages.filter(({ fix }) => !fix).map(({ line }) => line)
    for (const { line, isNeverFixed } of markersOf(example.code))
      if (isNeverFixed) expect(lines).toContain(line)
  })
})

describe.each(rules)('the page of %s', (rule) => {
  const examples = examplesOf(pageOf(rule))
  const under = (name: string) => examples.filter(({ section }) => section === name)

  test('has the usual sections, in order', () => {
    expect(read(pageOf(rule)).match(/(?<=^## ).*/gm)).toEqual([
      'What it reports',
      'Why it harms',
      'Wrong',
      'Right',
      'Options',
      'Fix safety',
    ])
  })

  test('marks reports in the wrong examples, and none in the right ones', () => {
    const wrong = under('Wrong').filter(({ path }) => /^example\./i.test(path))
    expect(wrong.length * under('Right').length).toBeGreaterThan(0)
    for (const { code } of wrong) expect(markersOf(code)).not.toEqual([])
    for (const { code } of under('Right')) expect(markersOf(code)).toEqual([])
  })

  test('shows a fix if and only if the rule has one', () => {
    expect(under('Fix safety').some(({ fixed }) => fixed !== undefined)).toBe(isFixable(rule))
  })

  const allowing = under('Options').filter(({ code }) => code.includes('"allow"'))

  test('shows `allow`, or links to a page that does, if and only if the rule has it', () => {
    const isLinked = read(pageOf(rule)).includes(`(${ARRAY_RULE}.md#options)`)
    const [options = {}] = plugin.rules[rule].meta.defaultOptions ?? []
    expect(allowing.length > 0 || isLinked).toBe('allow' in options)
  })

  test.each(allowing)('shows `allow` on code that is reported without it', async (example) => {
    const allowed = await lint(example, rule)
    const { messages } = await lint(example, rule, { allow: [] })
    expect(messages.length).toBeGreaterThan(allowed.messages.length)
  })

  test('links to nothing outside the package', () => {
    expect(read(pageOf(rule))).not.toContain('](../')
  })
})

const storeWith = (getter: string) =>
  `defineStore('shop', { state: () => ({ list: [] }), getters: { total: (state) => ${getter} } })`

test('the table of fix styles shows what each style writes', async () => {
  const rows = [...read(pageOf(ARRAY_RULE)).matchAll(/^\| `("[\w-]+")` +\| `(.*?)`/gm)]
  expect(rows).toHaveLength(4)
  for (const [, style, written] of rows) {
    const options = `// Options: { "enableFix": true, "fixStyle": ${style} }\n`
    const code = options + storeWith('state.list.sort()')
    const { output } = await lint({ path: 'example.js', code, files: {} }, ARRAY_RULE)
    expect(output).toBe(options + storeWith(written))
  }
})

test('the table of harmless uses is the list that a fix rests on', () => {
  const [table] = /^\| Use .*\n(?:\|.*\n)+/m.exec(read(pageOf(ARRAY_RULE)))!
  const named = table.split('\n').flatMap((row) => row.split('|')[1]?.match(/`.+?`/g) ?? [])
  const listed = Object.keys(HARMLESS_USES).map((use) => `\`${use.replace(/^\.\b/, '')}\``)
  expect(named.sort()).toEqual(listed.sort())
})

test('the table of owners names each one, and says which can get a fix', () => {
  const page = read(pageOf('no-mutations-while-deriving'))
  const rows = [...page.matchAll(/^\| `(\w+)` .*\| (yes|no) +\|$/gm)]
  expect(Object.fromEntries(rows.map(([, owner, fix]) => [owner, fix]))).toEqual(
    Object.fromEntries(
      OTHER_OWNERS.map((owner) => [owner, OWNERS[owner].hasUnseenUsers ? 'no' : 'yes']),
    ),
  )
})

test('the page of limits quotes the report on a getter past the budget', async () => {
  const chain = Array.from({ length: 700 }, (_, n) => `const f${n} = (list) => f${n + 1}(list)\n`)
  const code = `${chain.join('')}const f700 = (list) => list.sort()\n${storeWith('f0(state.list)')}`
  const { messages } = await lint({ path: 'example.js', code, files: {} }, ARRAY_RULE)
  const quoted = read('docs/limits.md').match(/(?<=^> ).*/gm)
  expect(messages.map(({ message }) => message)).toEqual([quoted?.join(' ')])
})

test('an imported file is followed up to the size that the set-up page states', async () => {
  const limit = Number(/(\d+) KiB/.exec(read('docs/setup.md'))?.[1]) * 1024
  const code = `import { sort } from './big.js'\n${storeWith('sort(state.list)')}`
  const reportsAt = async (size: number) => {
    const files = { 'big.js': 'export const sort = (list) => list.sort()'.padEnd(size) }
    return (await lint({ path: 'example.js', code, files }, ARRAY_RULE)).messages.length
  }
  expect([await reportsAt(limit), await reportsAt(limit + 1)]).toEqual([1, 0])
})

/** As GitHub makes them from the headings. */
const anchorsOf = (page: string) =>
  read(page)
    .match(/(?<=^#+ ).*/gm)
    ?.map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    ) ?? []

test.each([...pages.map(({ page }) => page), 'docs/setup.md', 'docs/contributing.md'])(
  'the links of %s lead somewhere',
  (page) => {
    const links = read(page).match(/(?<=\]\(|^\[\w+\]: )(?!https?:)[^)\s]+/gm) ?? []
    const isBroken = (link: string) => {
      const [path, anchor] = link.split('#')
      const target = path ? join(dirname(page), path) : page
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
    }
    expect(links.filter(isBroken)).toEqual([])
  },
)
