import { describe, expect, test } from 'vitest'
import { MAJORS, withRules } from '../support/rules.ts'
import { component, getter, script } from '../support/samples.ts'
import { withProject } from '../support/scratch.ts'

const RULE = 'no-structured-clone-on-state'
const REMEDY =
  'Copy it with `cloneDeep`, `klona` or a JSON round trip; `toRaw` alone leaves nested proxies in.'

/** `code` starts on line 5. */
const saving = (code) => script(`export function save(worker) { const shop = useShop()\n${code}\n}`)

describe.each(MAJORS)('ESLint %i', (major) => {
  const { lint, underlined } = withRules(RULE, major)

  describe('messages', () => {
    test('a direct call', () => {
      expect(lint(getter('return structuredClone(state.list)'))).toEqual([
        {
          rule: RULE,
          messageId: 'clones',
          message: `\`structuredClone()\` throws a DataCloneError on \`state.list\`: Vue 3 wraps store state in a proxy. ${REMEDY}`,
          range: '5:8-5:23',
          text: 'structuredClone',
          suggestions: [],
        },
      ])
    })

    test('a helper, with the place of its call', () => {
      const helper = 'const detach = (value) => structuredClone(value)'
      expect(lint(getter('return detach(state.list)', helper))).toMatchObject([
        {
          messageId: 'clonesViaCall',
          message: `\`detach\` throws a DataCloneError in \`structuredClone()\` at store.js:7: Vue 3 wraps store state (\`list\` of the store \`shop\`) in a proxy. ${REMEDY}`,
          range: '5:8-5:14',
        },
      ])
    })

    test('braces in the code stay text', () => {
      expect(lint(saving("structuredClone({ '{{method}}': shop.user })"))).toMatchObject([
        { message: expect.stringContaining("on `{ '{{method}}': shop.user }`") },
      ])
    })
  })

  describe.each([
    ['worker.postMessage(@)', 'postMessage'],
    ['postMessage(@)', 'postMessage'],
    ["window.postMessage(@, '*')", 'postMessage'],
    ["window.parent.postMessage({ user: @ }, '*')", 'postMessage'],
    ["new BroadcastChannel('shop').postMessage([@])", 'postMessage'],
    ["new Worker('sum.js').postMessage(@)", 'postMessage'],
    ['worker?.port.postMessage(@)', 'postMessage'],
    ["history.pushState(@, '')", 'pushState'],
    ["history.replaceState({ user: @ }, '')", 'replaceState'],
    ["window.history.pushState(@, '')", 'pushState'],
    ['globalThis.structuredClone(@)', 'structuredClone'],
  ])('%s', (call, method) => {
    test('throws on an object of the store', () => {
      expect(lint(saving(call.replace('@', 'shop.user')))).toMatchObject([
        { text: method, message: expect.stringContaining(`\`${method}()\` throws`) },
      ])
    })

    test.each(['shop.user.name', '{ ...shop.user }'])('takes %s', (value) => {
      expect(lint(saving(call.replace('@', value)))).toEqual([])
    })
  })

  test.each([
    "history.pushState(null, '', shop.user)",
    'const history = { pushState() {} }\nhistory.pushState(shop.user)',
    'const structuredClone = (value) => value\nstructuredClone(shop.user)',
  ])('nothing clones state in %j', (code) => {
    expect(lint(saving(code))).toEqual([])
  })

  test('a handler in a template', () => {
    const sending = (value) =>
      component(`<button @click="worker.postMessage(${value})" />`, 'const worker = connect()')
    expect(lint(sending('shop.user'))).toMatchObject([{ range: '2:24-2:35' }])
    expect(lint(sending('shop.count'))).toEqual([])
  })

  test('allow accepts a named helper only', () => {
    const helper = 'const detach = (value) => structuredClone(value)'
    const code = getter('return [detach(state.list), structuredClone(state.list)]', helper)
    expect(underlined(code)).toEqual(['detach', 'structuredClone'])
    expect(underlined(code, { options: { allow: ['detach'] } })).toEqual(['structuredClone'])
  })

  describe('the version of Vue', () => {
    const needs = (vue, field = 'dependencies') => JSON.stringify({ [field]: { vue } })
    const isReported = (files, settings?) =>
      withProject(files, (root) => {
        const setup = { root, settings, path: 'app/src/save.js' }
        return lint(saving('structuredClone(shop.user)'), setup).length > 0
      })

    test.each([
      '^2.7.16',
      '~2.6.3',
      '2.x',
      '2',
      '>=2.6 <3',
      'npm:vue@2.7.16',
      '2.7.0-beta.3',
      'v2-latest',
    ])('%s has no proxies', async (range) =>
      expect(await isReported({ 'package.json': needs(range) })).toBe(false),
    )

    test.each(['^3.2.2', '^2.7 || ^3', '>=2.7', '3.6.0-beta.2', 'latest', '*', 'catalog:'])(
      '%s may have proxies',
      async (range) => expect(await isReported({ 'package.json': needs(range) })).toBe(true),
    )

    test.each([
      ['devDependencies', { 'package.json': needs('^2.7.0', 'devDependencies') }, false],
      ['peerDependencies', { 'package.json': needs('^2.7.0', 'peerDependencies') }, false],
      ['a manifest with a BOM', { 'package.json': `\uFEFF${needs('^2.7.0')}` }, false],
      [
        'the nearest manifest',
        { 'package.json': needs('2'), 'app/package.json': needs('3') },
        true,
      ],
      ['above one without vue', { 'package.json': needs('2'), 'app/package.json': '{}' }, false],
      ['above a broken one', { 'package.json': needs('2'), 'app/package.json': '{' }, false],
      ['nowhere', { 'package.json': '{}' }, true],
    ])('is read from %s', async (_, files, expected) => {
      expect(await isReported(files)).toBe(expected)
    })

    test('the setting overrides the manifest', async () => {
      expect(await isReported({ 'package.json': needs('^3.5.0') }, { vueVersion: 2 })).toBe(false)
      expect(await isReported({ 'package.json': needs('^2.7.0') }, { vueVersion: 3 })).toBe(true)
    })
  })
})
