import { describe, expect, test } from 'vitest'
import { MAJORS, withRules } from '../support/rules.ts'
import { getter } from '../support/samples.ts'

const RULE = 'no-state-writes-in-getters'

describe.each(MAJORS)('ESLint %i', (major) => {
  const { lint, underlined } = withRules(RULE, major)

  describe('messages', () => {
    test('an assignment', () => {
      expect(lint(getter('state.count = 1'))).toEqual([
        {
          rule: RULE,
          messageId: 'writes',
          message:
            'Getter `subject` writes to `state.count`, which is store state. Derive the value without storing it, or move the write to an action.',
          range: '5:1-5:12',
          text: 'state.count',
          suggestions: [],
        },
      ])
    })

    test('a method', () => {
      expect(lint(getter('state.byId.set(1, 2)'))).toMatchObject([
        {
          messageId: 'writesWithMethod',
          message:
            'Getter `subject` changes `state.byId` with `set()`, and that is store state. Derive the value without storing it, or move the write to an action.',
          range: '5:12-5:15',
        },
      ])
    })

    test('a helper, with the place of its write', () => {
      const helper = "function rename(user) {\n  user.name = ''\n}"
      expect(lint(getter('rename(state.user)', helper))).toMatchObject([
        {
          messageId: 'writesViaCall',
          message:
            'Getter `subject` calls `rename`, which writes to `user.name` at store.js:8, and that is store state (`user` of the store `shop`). Call it from an action.',
          range: '5:1-5:7',
        },
      ])
    })

    test.each([
      ['this.bump()', /calls `bump`, which writes to `this\.count` at store\.js:3,/],
      [
        "const { user } = state\nuser.name = ''",
        /`user\.name`, which is store state \(`user` of the store `shop`\)/,
      ],
      ['this.ids[0] = 2', /the cached result of the getter `ids`/],
      ['Object.assign(state.user, {})', /changes `state\.user` with `assign\(\)`/],
      ['this.$reset()', /changes `this` with `\$reset\(\)`/],
      ["state.user['{{entry}}'] = 1", /writes to `state\.user\['\{\{entry\}\}'\]`/],
    ])('what is changed in %j', (body, words) => {
      expect(lint(getter(body))).toMatchObject([{ message: expect.stringMatching(words) }])
    })

    test('a computed of a setup store is a getter, under its name', () => {
      const code = `import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
defineStore('ids', () => {
  const last = ref(0)
  const next = computed(() => ++last.value)
  return { last, next }
})`
      expect(lint(code)).toMatchObject([
        {
          message: expect.stringContaining('Getter `next` writes to `last.value`'),
          range: '5:31-5:43',
        },
      ])
    })
  })

  test.each([
    ['state.count += 1', ['state.count']],
    ['state.count++', ['state.count++']],
    ['delete state.user.name', ['delete state.user.name']],
    ['state.list.length = 0', ['state.list.length']],
    ['[state.count, state.user.name] = [1, 2]', ['state.count', 'state.user.name']],
    ['this.$patch({ count: 1 })', ['$patch']],
    ['return this.total()', []],
    ['return state.list.sort()', []],
  ])('in %j underlines %j', (body, expected) => {
    expect(underlined(getter(body))).toEqual(expected)
  })

  describe('allow', () => {
    const helper = 'const ensure = (map, id) => map.get(id) ?? map.set(id, []).get(id)'
    const code = getter('this.bump()\nensure(state.byId, 1).seen = true', helper)

    test.each([
      [[], ['bump', 'ensure', 'ensure(state.byId, 1).seen']],
      [['bump'], ['ensure', 'ensure(state.byId, 1).seen']],
      [['bump', 'ensure'], ['ensure(state.byId, 1).seen']],
    ])('%j leaves %j', (allow, expected) => {
      expect(underlined(code, { options: { allow } })).toEqual(expected)
    })

    test('a helper that also writes by itself is still reported', () => {
      const options = { allow: ['bump'] }
      const calling = (rest) =>
        getter('visit(this)', `function visit(shop) { shop.bump(); ${rest} }`)
      expect(underlined(calling("shop.user.name = ''"), { options })).toEqual(['visit'])
      expect(underlined(calling('return shop.user.name'), { options })).toEqual([])
    })
  })
})
