import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import plugin from '../../src/index.ts'
import { runProject } from '../support/judge.ts'
import { MAJORS, NAMESPACE, withRules } from '../support/rules.ts'
import { getter } from '../support/samples.ts'

const RULE = 'no-array-mutations-on-state'

describe.each(MAJORS)('ESLint %i', (major) => {
  const { lint, underlined, fix } = withRules(RULE, major)

  test.each([
    'this.sorted.length ? this.list[0] : null',
    'this.list[this.sorted.indexOf(2)]',
    'this.sorted === this.list',
    'this.sorted.push(1)',
  ])('no fix where another getter counts on the order: %s', (reader) => {
    const store = (other) =>
      `export const useShop = defineStore('shop', { state: () => ({ list: [] }), getters: { sorted: (state) => state.list.sort(), other() { return ${other} } } })`
    const options = { enableFix: true }
    expect(fix(store(reader), { options })).toBe(store(reader))
    expect(fix(store('this.sorted[0]'), { options })).toContain('list.slice().sort()')
  })

  test.each(['pop()', 'shift()', 'splice(0, 1)', 'fill(0)', 'fill()', 'copyWithin(0, 1)'])(
    '%s is reported, and not fixed',
    (call) => {
      const code = getter(`return state.list.${call}`)
      expect(lint(code)).toMatchObject([{ suggestions: [expect.anything()] }])
      expect(fix(code, { options: { enableFix: true } })).toBe(code)
    },
  )

  describe('messages', () => {
    test('a method, with a copy of its receiver', () => {
      expect(lint(getter('return state.list.sort()'))).toEqual([
        {
          rule: RULE,
          messageId: 'mutates',
          message:
            '`sort()` changes `state.list` in place, and that is store state. Use a copy, which is safe here: `state.list.slice().sort()`.',
          range: '5:19-5:23',
          text: 'sort',
          suggestions: [
            {
              messageId: 'copyReceiver',
              desc: 'Call `sort()` on a copy (safe: no use of the array can tell).',
              output: getter('return state.list.slice().sort()'),
            },
          ],
        },
      ])
    })

    test('a variable, with a copy where it is declared', () => {
      expect(lint(getter('const mine = state.list\nmine.reverse()\nreturn mine'))).toMatchObject([
        {
          message: expect.stringContaining(
            'and that is store state (`mine` holds `list` of the store `shop` since line 5).',
          ),
          range: '6:6-6:13',
          suggestions: [
            {
              messageId: 'copyDeclaration',
              desc: 'Copy `state.list` where the variable is declared (safe: no use of the array can tell).',
              output: getter('const mine = state.list.slice()\nmine.reverse()\nreturn mine'),
            },
          ],
        },
      ])
    })

    test.each([
      ['push', '5:19-5:23', '[...state.list, 4]'],
      ['unshift', '5:19-5:26', '[4, ...state.list]'],
    ])('%s, with the array to build', (method, range, example) => {
      expect(lint(getter(`return state.list.${method}(4)`))).toMatchObject([
        {
          messageId: 'grows',
          message: `\`${method}()\` adds to \`state.list\`, and that is store state. Build a new array: \`${example}\`, or move the write to an action.`,
          range,
        },
      ])
    })

    test('a function of a library, with a copy of its argument', () => {
      const imports = "import { pull } from 'lodash'"
      expect(lint(getter('return pull(state.list, 1)', imports))).toMatchObject([
        {
          messageId: 'mutatesArgument',
          message:
            '`pull()` changes an array in place that is store state. Give it a copy: `pull(state.list.slice(), 1)`.',
          range: '5:8-5:12',
          suggestions: [
            {
              messageId: 'copyArgument',
              desc: 'Pass a copy of `state.list` (check first: other code no longer sees this change, and edits to the copy are not stored).',
              output: getter('return pull(state.list.slice(), 1)', imports),
            },
          ],
        },
      ])
    })

    test('a helper, with the place of its write', () => {
      const helper = 'function top(n, items) { return items.sort().slice(0, n) }'
      expect(lint(getter('return top(2, state.list)', helper))).toMatchObject([
        {
          messageId: 'mutatesViaCall',
          message:
            'Getter `subject` calls `top`, which changes `items` with `sort()` at store.js:7, and that is store state (`list` of the store `shop`). Give it a copy, which is safe here: `top(2, state.list.slice())`.',
          range: '5:8-5:11',
          suggestions: [{ output: getter('return top(2, state.list.slice())', helper) }],
        },
      ])
    })

    test('an action, which no copy can help', () => {
      expect(lint(getter('this.order()'))).toMatchObject([
        { messageId: 'mutatesViaCall', range: '5:6-5:11', suggestions: [] },
      ])
    })

    test.each([
      ['return this.ids.sort()', 'that is the cached result of the getter `ids`.'],
      [
        'return state.rows.map((row) => row.tags.sort())',
        'store state (`rows[…].tags` of the store `shop`).',
      ],
      ['return state.list\n  .sort()', 'changes `state.list` in place'],
      ['return state\n  .list\n  .sort()', 'changes `state.list` in place'],
    ])('what is changed in %j', (body, words) => {
      expect(lint(getter(body))).toMatchObject([{ message: expect.stringContaining(words) }])
    })

    test('braces in the code stay text', () => {
      const [{ message, suggestions }] = lint(
        getter("state['{{method}}'].sort()\nreturn state['{{method}}']"),
      )
      expect(message).toContain("changes `state['{{method}}']` in place")
      expect(suggestions[0].desc).toContain("`state['{{method}}']`")
    })

    test('a long receiver is cut between characters', () => {
      const [{ message }] = lint(getter(`return state['${'😀'.repeat(100)}'].sort()`))
      expect(message).toMatch(/changes `state\['(😀){10,60}…` in place/u)
    })
  })

  describe('enableFix', () => {
    const options = { enableFix: true }
    const sorts = getter('return state.list.sort()')

    test.each([undefined, {}, { enableFix: false }, { fixStyle: 'spread' }])(
      'is off with %j',
      (off) => {
        expect(underlined(sorts, { options: off })).toEqual(['sort'])
        expect(fix(sorts, { options: off })).toBe(sorts)
      },
    )

    test('fixes with slice, in place of the suggestion', () => {
      expect(fix(sorts, { options })).toBe(getter('return state.list.slice().sort()'))
      expect(lint(sorts, { options })).toMatchObject([{ suggestions: [] }])
    })

    test('only suggests where a later read would see another order', () => {
      const code = getter('return [state.list.sort(), state.list[0]]')
      expect(fix(code, { options })).toBe(code)
      expect(lint(code, { options })).toMatchObject([
        {
          suggestions: [
            {
              output: getter(
                'const listCopy = state.list.slice()\nreturn [listCopy.sort(), listCopy[0]]',
              ),
            },
          ],
        },
      ])
    })

    test.each(['push', 'unshift'])('never fixes %s', (method) => {
      const code = getter(`return state.list.${method}(4)`)
      expect(underlined(code, { options })).toEqual([method])
      expect(fix(code, { options })).toBe(code)
    })
  })

  describe('fixStyle', () => {
    const DECLARED = (value) => `const mine = ${value}\nmine.sort()\nreturn mine`
    const OUTPUTS = {
      slice: [
        ['return state.list.sort()', 'return state.list.slice().sort()'],
        ['return state.list?.sort()', 'return state.list?.slice().sort()'],
        ["return state.list['sort']()", "return state.list.slice()['sort']()"],
        ["return state.list?.['sort']()", "return state.list?.slice()['sort']()"],
        ['return (state.rows ?? []).sort()', 'return (state.rows ?? []).slice().sort()'],
        [
          'return state.list /* a */ . /* b */ sort()',
          'return state.list /* a */ . /* b */ slice().sort()',
        ],
        [DECLARED('state.list'), DECLARED('state.list.slice()')],
        [DECLARED('state.rows ?? []'), DECLARED('(state.rows ?? []).slice()')],
      ],
      spread: [
        ['return state.list.sort()', 'return [...state.list].sort()'],
        [DECLARED('state.list'), DECLARED('[...state.list]')],
        ['return state.bytes.sort()', 'return state.bytes.slice().sort()'],
        ['return state.list?.sort()', 'return state.list?.slice().sort()'],
        ['return state.rows[0]?.tags.sort()', 'return state.rows[0]?.tags.slice().sort()'],
        [
          'let n = 0\nstate.list.sort().forEach((item) => (n = item))\nreturn n',
          'let n = 0\nstate.list.slice().sort().forEach((item) => (n = item))\nreturn n',
        ],
        [
          'let n = 0;\nstate.list.sort().forEach((item) => (n = item))\nreturn n',
          'let n = 0;\n[...state.list].sort().forEach((item) => (n = item))\nreturn n',
        ],
      ],
      'copying-method': [
        ['return state.list.sort((a, b) => a - b)', 'return state.list.toSorted((a, b) => a - b)'],
        ['return state.list.reverse()', 'return state.list.toReversed()'],
        ['return state.list?.sort()', 'return state.list?.toSorted()'],
        [DECLARED('state.list'), DECLARED('state.list.slice()')],
      ],
      structuredClone: [
        ['return state.list.sort()', 'return structuredClone(state.list).sort()'],
        [
          'return this.rows[0].tags.reverse()',
          'return structuredClone(this.rows[0].tags).reverse()',
        ],
        ['return state.rows[0]?.tags.sort()', 'return state.rows[0]?.tags.slice().sort()'],
        ['return state.list?.sort()', 'return structuredClone(state.list)?.sort()'],
      ],
    }

    describe.each(Object.keys(OUTPUTS))('%s', (fixStyle) => {
      test.each(OUTPUTS[fixStyle])('fixes and suggests %j', (before, after) => {
        expect(fix(getter(before), { options: { enableFix: true, fixStyle } })).toBe(getter(after))
        expect(lint(getter(before), { options: { fixStyle } })).toMatchObject([
          { suggestions: [{ output: getter(after) }] },
        ])
      })
    })

    test.each([
      ['slice', 'const mine = (state.list as number[]).slice()'],
      ['spread', 'const mine = [...state.list as number[]]'],
    ])('%s keeps a type assertion whole', (fixStyle, declaration) => {
      const rest = '\nmine.sort()\nreturn mine'
      const setup = { path: 'store.ts', options: { enableFix: true, fixStyle } }
      expect(fix(getter(`const mine = state.list as number[]${rest}`), setup)).toBe(
        getter(declaration + rest),
      )
    })
  })

  describe('allow', () => {
    const helpers = 'function outer(a) { return inner(a) }\nfunction inner(a) { return a.sort() }'
    const code = getter('this.order()\nouter(state.list)\nstate.rows.reverse()', helpers)

    test.each([
      [[], ['order', 'outer', 'reverse']],
      [['order'], ['outer', 'reverse']],
      [['outer'], ['order', 'reverse']],
      [['inner', 'order'], ['reverse']],
      [
        ['ord', 'reverse'],
        ['order', 'outer', 'reverse'],
      ],
    ])('%j leaves %j', (allow, expected) => {
      expect(underlined(code, { options: { allow } })).toEqual(expected)
    })
  })
})

describe('coming from 1.2.0', () => {
  const store = (first, second) => `const shelf = {
  getters: {
    newest: (state) => ${first}.reverse(),
    cheapest: () => ${second}.sort(byPrice),
    names: (state) => [...state.names].sort(),
  },
}`
  const code = store('state.books', 'this.stock.items')

  test.each([8, 9])('an .eslintrc works unchanged on ESLint %i', (major) => {
    const { Linter } = createRequire(import.meta.url)(`eslint${major}`)
    const linter = new Linter({ configType: 'eslintrc' })
    linter.defineRule(`${NAMESPACE}/${RULE}`, plugin.rules[RULE])
    const config = (entry) => ({
      parserOptions: { ecmaVersion: 2020 },
      rules: { [`${NAMESPACE}/${RULE}`]: entry },
    })

    const plain = linter.verifyAndFix(code, config('error'))
    expect(plain.messages.map(({ line }) => line)).toEqual([3, 4])
    expect(plain.output).toBe(code)
    expect(linter.verifyAndFix(code, config(['error', { enableFix: true }])).output).toBe(
      store('state.books.slice()', 'this.stock.items.slice()'),
    )
  })

  test('the structuredClone style writes the old fix', () => {
    const options = { enableFix: true, fixStyle: 'structuredClone' }
    expect(withRules(RULE).fix(code, { options })).toBe(
      store('structuredClone(state.books)', 'structuredClone(this.stock.items)'),
    )
  })

  describe('on real Pinia', () => {
    const runFixed = (fixStyle) => {
      const options = { enableFix: true, fixStyle }
      const fixed = withRules(RULE).fix(getter('return state.list.sort()'), { options })
      return runProject({ 'store.js': fixed })
    }

    test('the old fix throws', async () => {
      expect((await runFixed('structuredClone')).error?.name).toBe('DataCloneError')
    })

    test.each(['slice', 'spread', 'copying-method'])('%s works', async (fixStyle) => {
      expect(await runFixed(fixStyle)).toMatchObject({ value: '[1,2,3]', changedState: false })
    })
  })
})
