import { describe, expect, test } from 'vitest'
import { MAJORS, withRules } from '../support/rules.ts'
import { component, getter } from '../support/samples.ts'

const RULE = 'no-effects-while-deriving'
const IMPORTS = "import { useWindowSize } from '@vueuse/core'\nimport { useI18n } from 'vue-i18n'"
const inComputed = (body: string, setup = '') =>
  component('', `${IMPORTS}\n${setup}\nconst shown = computed(() => {\n  ${body}\n})`)

describe.each(MAJORS)('ESLint %i', (major) => {
  const { lint, underlined } = withRules(RULE, major)

  test.each([
    [
      'return useWindowSize().width.value',
      '',
      'starts a watcher, a listener or a timer with `useWindowSize`. Each run adds another, which nothing stops. Call it once in set-up, and read its result here.',
    ],
    [
      'return label()',
      'const text = () => useI18n().t, label = () => text()',
      'calls `label` → `text`, which needs the current component with `useI18n` at App.vue:11. There is none when Vue runs it again. Call it once in set-up, and read its result here.',
    ],
    [
      "return fetch('/rows')",
      '',
      'sends a request with `fetch`. Each run repeats it. Load in a watcher, a hook, `computedAsync` or a query.',
    ],
    [
      'load()',
      'async function load() { shop.list = await api.rows() }',
      'starts `load`, which writes to `shop.list` after an `await`, at App.vue:11. Each run repeats it. Load in a watcher, a hook, `computedAsync` or a query.',
    ],
    [
      "emit('shown')",
      'const emit = defineEmits([])',
      'emits an event with `emit`. Do that in a watcher or a handler.',
    ],
    ["navigateTo('/')", '', 'navigates with `navigateTo`. Do that in a watcher or a handler.'],
    [
      'localStorage.seen = 1',
      '',
      'writes to the storage with `localStorage.seen`. Do that in a watcher or a handler.',
    ],
  ])('%s is explained', (body, setup, text) => {
    expect(lint(inComputed(body, setup))).toMatchObject([{ message: `Computed \`shown\` ${text}` }])
  })

  test('allow accepts the effects of a function, and of what it calls', () => {
    const code = inComputed(
      "track()\n  fetch('/rows')",
      "const send = () => fetch('/log'), track = () => send()",
    )
    expect(underlined(code)).toEqual(['track', 'fetch'])
    expect(underlined(code, { options: { allow: ['track'] } })).toEqual(['fetch'])
  })

  test('ignoreKinds leaves the other effects of a call', () => {
    const code = inComputed('save()', "const save = () => { fetch('/rows'); localStorage.clear() }")
    const messages = (ignoreKinds) =>
      lint(code, { options: { ignoreKinds } }).map(({ message }) => message)
    expect(messages(['request'])).toEqual([expect.stringContaining('writes to the storage')])
    expect(messages(['request', 'storage'])).toEqual([])
  })

  test('a call that another rule reports gets no second report', () => {
    const code = getter('load(state)', "const load = (state) => { state.count++; fetch('/rows') }")
    const rulesOf = (rules) =>
      withRules(rules, major)
        .lint(code)
        .map(({ rule }) => rule)
    expect(rulesOf([RULE])).toEqual([RULE])
    expect(rulesOf([RULE, 'no-state-writes-in-getters'])).toEqual(['no-state-writes-in-getters'])
  })

  test("Nuxt's useRoute needs no component, and vue-router's does", () => {
    expect(underlined(inComputed('return useRoute().path'))).toEqual([])
    const imported = inComputed('return useRoute().path', "import { useRoute } from 'vue-router'")
    expect(underlined(imported)).toEqual(['useRoute'])
  })
})

describe('the suggestion', () => {
  const { lint } = withRules(RULE)
  const outputs = (code: string) => lint(code)[0].suggestions.map(({ output }) => output)
  const moved = (front: string, body: string, setup = '') =>
    inComputed(body, setup).replace('const shown', `${front}\nconst shown`)

  test.each([
    [
      'return useWindowSize().width.value',
      'const windowSize = useWindowSize()',
      'return windowSize.width.value',
    ],
    ["const { t } = useI18n()\n  return t('a')", 'const { t } = useI18n()', "return t('a')"],
    [
      "const shop = inject('shop')\n  return shop",
      "const provided = inject('shop')",
      'const shop = provided\n  return shop',
    ],
    ['watch(shop, () => {})\n  return 1', 'watch(shop, () => {})', 'return 1'],
  ])('moves %j in front', (body, front, rest) => {
    expect(outputs(inComputed(body))).toEqual([moved(front, rest)])
    expect(lint(moved(front, rest))).toEqual([])
  })

  test.each([
    ['uses a variable of the computed', inComputed("const key = 'a'\n  return inject(key)")],
    ['reads state in its arguments', inComputed('return inject(shop.user.name)')],
    [
      'uses a destructured prop',
      inComputed('return inject(key)', "const { key } = defineProps(['key'])"),
    ],
    [
      'uses what is declared later',
      inComputed('return inject(KEY)').replace('</script>', "const KEY = 'a'\n</script>"),
    ],
    [
      'is a helper that gives a value',
      inComputed('return title()', "const title = () => useI18n().t('a')"),
    ],
    [
      'starts a watcher only sometimes',
      inComputed('if (shop.count) watch(shop, () => {})\n  return 1'),
    ],
    [
      'would stand at the top of a module',
      "export const a = 1\nconst shown = computed(() => inject('a'))",
    ],
    ['is a request', inComputed("return fetch('/rows')")],
  ])('is not made for a call that %s', (_, code) => {
    expect(outputs(code)).toEqual([])
  })
})
