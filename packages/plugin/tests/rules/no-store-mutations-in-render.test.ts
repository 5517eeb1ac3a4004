import { describe, expect, test } from 'vitest'
import { MAJORS, withRules } from '../support/rules.ts'
import { component, script } from '../support/samples.ts'

const RULE = 'no-store-mutations-in-render'
const loop = (list, content = '{{ n }}') => component(`<p v-for="n in ${list}">${content}</p>`)

describe.each(MAJORS)('ESLint %i', (major) => {
  const { lint, underlined, fix } = withRules(RULE, major)

  describe('messages', () => {
    test('an array method in a template', () => {
      expect(lint(loop('shop.list.sort()'))).toEqual([
        {
          rule: RULE,
          messageId: 'mutates',
          message:
            '`sort()` changes `shop.list` in place, and that is store state. Use a copy, which is safe here: `shop.list.slice().sort()`.',
          range: '2:26-2:30',
          text: 'sort',
          suggestions: [
            {
              messageId: 'copyReceiver',
              desc: 'Call `sort()` on a copy (safe: no use of the array can tell).',
              output: loop('shop.list.slice().sort()'),
            },
          ],
        },
      ])
    })

    test.each([
      ['{{ shop.list.push(1) }}', 'grows', '2:14-2:18', '`push()` adds to `shop.list`'],
      ['{{ shop.count++ }}', 'writes', '2:4-2:16', 'The template writes to `shop.count`'],
      [
        '{{ shop.byId.clear() }}',
        'writesWithMethod',
        '2:14-2:19',
        'The template changes `shop.byId` with `clear()`',
      ],
      ['{{ shop.bump() }}', 'writesViaCall', '2:9-2:13', 'The template calls `bump`'],
      ['{{ shop.order() }}', 'mutatesViaCall', '2:9-2:14', 'with `sort()` at App.vue:7,'],
      [`<p :id="shop.user['{{state}}'] = 1" />`, 'writes', '2:9-2:31', "`shop.user['{{state}}']`"],
    ])('%s', (template, messageId, range, words) => {
      expect(lint(component(template))).toMatchObject([
        { messageId, range, message: expect.stringContaining(words) },
      ])
    })

    test('a function of a library, with a copy of its argument', () => {
      const using = (list) =>
        component(
          '<p />',
          `const rest = computed(() => pull(${list}, 1))\nimport { pull } from 'lodash'`,
        )
      expect(lint(using('shop.list'))).toMatchObject([
        {
          messageId: 'mutatesArgument',
          range: '9:29-9:33',
          suggestions: [{ messageId: 'copyArgument', output: using('shop.list.slice()') }],
        },
      ])
    })

    test.each([
      ['export const next = computed(() => useShop().count++)', 'Computed `next` writes'],
      ['export default { computed: { next: () => useShop().count++ } }', 'Computed `next` writes'],
      ['export const useNext = () => [computed(() => useShop().count++)]', 'This computed writes'],
      [
        'export default { render() { return <p>{useShop().count++}</p> } }',
        'This render function writes',
      ],
    ])('who writes in %s', (code, words) => {
      expect(lint(script(code), { path: 'App.jsx' })).toMatchObject([
        { message: expect.stringContaining(words), text: 'useShop().count++' },
      ])
    })
  })

  describe('fixes', () => {
    const options = { enableFix: true }

    test('are off by default', () => {
      expect(fix(loop('shop.list.sort()'))).toBe(loop('shop.list.sort()'))
    })

    test.each([
      ['slice', 'shop.list.slice().sort()'],
      ['spread', '[...shop.list].sort()'],
      ['copying-method', 'shop.list.toSorted()'],
      ['structuredClone', 'structuredClone(shop.list).sort()'],
    ])('in the style %s, in a computed', (fixStyle, output) => {
      const sorting = (list) => component('{{ sorted }}', `const sorted = computed(() => ${list})`)
      expect(fix(sorting('shop.list.sort()'), { options: { ...options, fixStyle } })).toBe(
        sorting(output),
      )
    })

    test.each([
      ['slice', 'shop.list.slice().sort()'],
      ['spread', '[...shop.list].sort()'],
      ['copying-method', 'shop.list.toSorted()'],
      // A template cannot see that global: Vue would look for it on the component.
      ['structuredClone', 'shop.list.slice().sort()'],
    ])('in the style %s, in a template', (fixStyle, output) => {
      expect(fix(loop('shop.list.sort()'), { options: { ...options, fixStyle } })).toBe(
        loop(output),
      )
    })

    test.each([
      `<p :title='shop.list.@sort().join("-")' />`,
      `<p :title="shop.list.@sort().join('-')" />`,
      '<p :title=shop.list.@sort() />',
      '<p :title="1 &lt; 2 &amp;&amp; shop.list.@sort((a, b) =&gt; a - b)" />',
    ])('keep the quoting and the entities of %s', (template) => {
      expect(fix(component(template.replace('@', '')), { options })).toBe(
        component(template.replace('@', 'slice().')),
      )
    })

    test("give way to a suggestion where a handler uses the row's index", () => {
      const rows = (list, handler) =>
        component(`<p v-for="(n, i) in ${list}" @click="${handler}" />`)
      const byIndex = rows('shop.list.sort()', 'shop.list.splice(i, 1)')
      expect(fix(byIndex, { options })).toBe(byIndex)
      expect(lint(byIndex, { options })).toMatchObject([
        { suggestions: [{ output: rows('shop.list.slice().sort()', 'shop.list.splice(i, 1)') }] },
      ])
      expect(fix(rows('shop.list.sort()', 'pick(n)'), { options })).toBe(
        rows('shop.list.slice().sort()', 'pick(n)'),
      )
    })
  })

  test.each([
    [[], ['bump', 'ranked']],
    [['bump'], ['ranked']],
    [['ranked'], ['bump']],
  ])('allow: %j leaves %j', (allow, expected) => {
    const code = component(
      '{{ shop.bump() }} {{ ranked() }}',
      'const ranked = () => shop.list.sort()',
    )
    expect(underlined(code, { options: { allow } })).toEqual(expected)
  })
})

describe('v-bind() in a style', () => {
  const { fix, underlined } = withRules(RULE)
  const styled = (expression) =>
    `${component('<p />')}\n<style>p { order: v-bind('${expression}') }</style>`

  test('is rendered', () => {
    expect(underlined(styled('shop.list.sort()[0]'))).toEqual(['sort'])
    expect(underlined(styled('shop.count++'))).toEqual(['shop.count++'])
    expect(underlined(styled('[...shop.list].sort()[0]'))).toEqual([])
  })

  test('is fixed, and stops a fix where it reads by position', () => {
    const options = { enableFix: true }
    expect(fix(styled('shop.list.sort()[0]'), { options })).toBe(
      styled('shop.list.slice().sort()[0]'),
    )
    const paired = styled('shop.list[0]').replace('<p />', '{{ shop.list.sort() }}')
    expect(fix(paired, { options })).toBe(paired)
  })
})
