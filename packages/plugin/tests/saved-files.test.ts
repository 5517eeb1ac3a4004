// However a file was saved, it gets the same reports, and a fix changes nothing but its own place.
import { describe, expect, test } from 'vitest'
import plugin from '../src/index.ts'
import { MAJORS, withRules } from './support/rules.ts'
import { withProject } from './support/scratch.ts'

/** `§` marks where a fix goes. */
const store = (annotation) => `import { defineStore } from 'pinia'
import { rank } from './rank.js'
export const useShop = defineStore('shop', {
  state: () => ({ list: [3, 1, 2]${annotation}, rows: [2, 1], cart: {}, count: 0 }),
  getters: {
    sorted: (state) => /* note */ state.list.§sort(),
    reversed(state) {
      const mine = state
        .rows
        .§reverse()
      return mine
    },
    ranked: (state) => /* note */ rank(state.list§),
    next: (state) => /* note */ state.count++,
    saved: (state) => /* note */ structuredClone(state.cart),
  },
})
`

const COMPONENT = `<template>
  <!-- note -->
  <p
    title="note" v-for="n in shop.list.§sort()"
  >
    note {{ shop.count++ }}
  </p>
</template>

<script setup lang="ts">
import { computed } from 'vue'
import { useShop } from './shop.js'
const shop = useShop()
const last = computed(() => /* note */ shop.rows.§reverse())
</script>

<style>
p::after { content: 'note' }
</style>
`

const IMPORTED = {
  'rank.js': '// note\n\nexport function rank(list) {\n  return /* note */ list.sort()\n}\n',
  'shop.js': `import { defineStore } from 'pinia'
// note
export const useShop = defineStore('shop', { state: () => ({ list: [], rows: [], count: 0 }) })
`,
}

const SAMPLES = [
  ['store.js', store(''), ['sort', 'reverse', 'rank', 'state.count++', 'structuredClone']],
  [
    'store.ts',
    store(' as number[]'),
    ['sort', 'reverse', 'rank', 'state.count++', 'structuredClone'],
  ],
  ['App.vue', COMPONENT, ['sort', 'shop.count++', 'reverse']],
]

const WAYS = {
  'a BOM': (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'mixed line endings': (text) => text.replace(/([,>])\n/g, '$1\r\n'),
  tabs: (text) => text.replaceAll('  ', '\t'),
  'no final newline': (text) => text.trimEnd(),
  'non-ASCII text': (text) => text.replaceAll('note', 'Größe 順位 👩‍👩‍👧 e\u0301'),
}
const inAllWays = (text) => Object.values(WAYS).reduce((saved, save) => save(saved), text)

const RULES = Object.keys(plugin.configs.recommended.rules).map((id) => id.split('/')[1])
const FIXABLE = RULES.filter((name) => plugin.rules[name].meta.fixable)

describe.each(MAJORS)('ESLint %i', (major) => {
  describe.each(SAMPLES)('%s', (path, marked, underlined) => {
    function lintSaved(save) {
      const files = Object.entries(IMPORTED).map(([name, text]) => [name, save(text)])
      const code = save(marked.replaceAll('§', ''))
      return withProject(Object.fromEntries(files), (root) => ({
        reports: withRules(RULES, major).lint(code, { root, path }),
        fixed: withRules(FIXABLE, major).fix(code, { root, path, options: { enableFix: true } }),
      }))
    }

    test.each([...Object.entries(WAYS), ['all of these', inAllWays]])(
      'with %s',
      async (_, save) => {
        const plain = await lintSaved((text) => text)
        const { reports, fixed } = await lintSaved(save)

        expect(reports.map(({ text }) => text)).toEqual(underlined)
        expect(reports.map(essenceOf)).toEqual(plain.reports.map(essenceOf))
        expect(outputsOf(reports)).toEqual(outputsOf(plain.reports).map(save))
        expect(fixed).toBe(
          save(
            marked
              .replace('§)', '.slice())')
              .replace(/(\n +\.)§/, '$1slice()$1')
              .replaceAll('§', 'slice().'),
          ),
        )
      },
    )
  })

  test('names in any script are followed and quoted', () => {
    const code = (copy) =>
      `const laden = { getters: { größte: (状態) => { const 𠮷 = 状態.bücher; return 𠮷.${copy}sort() } } }`
    const { lint, fix } = withRules('no-array-mutations-on-state', major)
    expect(lint(code(''))).toMatchObject([
      { text: 'sort', message: expect.stringMatching(/changes `𠮷` in place.*`bücher`/) },
    ])
    expect(fix(code(''), { options: { enableFix: true } })).toBe(code('slice().'))
  })
})

function essenceOf({ rule, message, range }) {
  return { rule, message, line: parseInt(range) }
}

function outputsOf(reports) {
  return reports.flatMap(({ suggestions }) => suggestions.map(({ output }) => output))
}
