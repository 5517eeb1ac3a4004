import { describe, expect, test } from 'vitest'
import { MAJORS, withRules } from '../support/rules.ts'
import { getter } from '../support/samples.ts'

const RULE = 'no-assign-mutated-array'

/** `body` starts on line 2. */
const inFunction = (body) => `export function run(names, other) {\n${body}\n}`

/** Each row has a wrong text and its harmless twin. */
const USES = [
  ['declared', 'const sorted = names.sort()', 'names.sort()'],
  ['assigned', 'other = names.sort()', 'names.sort(), (other = 1)'],
  ['passed', 'other(names.sort())', 'names.sort(); other(names)'],
  ['returned', 'return names.sort()', 'names.sort(); return names'],
  ['returned by an arrow', 'return () => names.sort()', 'return () => { names.sort() }'],
  ['stored in an object', 'return { sorted: names.sort() }', 'return { sorted: names.toSorted() }'],
  ['stored in a member', 'other.sorted = names.sort()', 'void names.sort()'],
  ['spread', 'return [...names.sort()]', 'return [...names].sort()'],
  ['chained', 'return names.sort().map(other)', 'return names.map(other).sort()'],
  ['a branch', 'return other ? names.sort() : []', 'other ? names.sort() : other()'],
  ['an operand', 'return other && names.sort()', 'other && names.sort()'],
  ['the end of an optional chain', 'return names?.sort()', 'names?.sort()'],
  [
    'looped over',
    'for (const name of names.sort()) other(name)',
    'for (const name of names.slice().sort()) other(name)',
  ],
]

const HOLDERS = [
  ['the owner of a member', 'return other.names.sort()', 'return Object.keys(other.names).sort()'],
  ['an outer array', 'return [...names][0].sort()', 'return [...names[0]].sort()'],
  [
    'a parameter behind an alias',
    'const mine = names\nreturn mine.sort()',
    'const mine = names.filter(other)\nreturn mine.sort()',
  ],
  [
    'one branch',
    'const mine = other ? names : []\nreturn mine.sort()',
    'const mine = other ? [...names] : []\nreturn mine.sort()',
  ],
  ['a fallback', 'return (names ?? []).sort()', 'return Array.from(names ?? []).sort()'],
  [
    'a variable that is read later',
    'const mine = [2, 1]\nconst sorted = mine.sort()\nreturn [sorted, mine]',
    'const mine = [2, 1]\nconst sorted = mine.sort()\nreturn sorted',
  ],
  [
    'a second variable',
    'const mine = [2, 1], same = mine\nreturn [mine.sort(), same]',
    'const mine = [2, 1], size = mine.length\nreturn [mine.sort(), size]',
  ],
  [
    'an object that it was put in',
    'const mine = [2, 1]\nother.kept = mine\nreturn mine.sort()',
    'const mine = [2, 1]\nother.kept = mine[0]\nreturn mine.sort()',
  ],
  [
    'an array that it was pushed to',
    'const mine = [2, 1]\nother.push(mine)\nreturn mine.sort()',
    'const mine = []\nmine.push(other)\nreturn mine.sort()',
  ],
  [
    'the next pass of a loop',
    'const mine = [2, 1]\nfor (const name of names) other(mine.sort(name))',
    'for (const name of names) { const mine = [2, 1]\nother(mine.sort(name)) }',
  ],
  [
    'a closure',
    'const mine = [2, 1]\nreturn () => mine.sort()',
    'return () => { const mine = [2, 1]\nreturn mine.sort() }',
  ],
  [
    'the helper that hands it back',
    'const pick = () => names\nreturn pick().sort()',
    'const pick = () => [...names]\nreturn pick().sort()',
  ],
  [
    'the rows given to a callback',
    'return names.map((row) => row.sort())',
    "return names.map((row) => row.split('').sort())",
  ],
  [
    'a destructured parameter',
    'return ({ rows }) => rows.sort()',
    'return (...rows) => rows.sort()',
  ],
  [
    'an instance',
    'return class { top() { return this.rows.sort() } }',
    'return class { top() { return this.rows.concat().sort() } }',
  ],
]

describe.each(MAJORS)('ESLint %i', (major) => {
  const { lint, underlined, fix } = withRules(RULE, major)

  test('says that the result is no copy, and suggests one', () => {
    expect(lint(inFunction('const sorted = names.sort()'))).toEqual([
      {
        rule: RULE,
        messageId: 'notACopy',
        message:
          '`sort()` changes `names` in place and returns that same array, not a copy. Call `.slice()` first.',
        range: '2:22-2:26',
        text: 'sort',
        suggestions: [
          {
            messageId: 'copyReceiver',
            desc: 'Call `sort()` on a copy (`names` stays as it is).',
            output: inFunction('const sorted = names.slice().sort()'),
          },
        ],
      },
    ])
  })

  test('never fixes', () => {
    const code = inFunction('return names.sort()')
    expect(fix(code)).toBe(code)
  })

  test('braces in the code stay text', () => {
    expect(lint(inFunction("return other['{{method}}'].sort()"))).toMatchObject([
      { message: expect.stringContaining("changes `other['{{method}}']` in place") },
    ])
  })

  test.each([
    ['names.reverse()', 'names.slice().reverse()'],
    ['names.fill(0)', 'names.slice().fill(0)'],
    ['names.copyWithin(0, 1)', 'names.slice().copyWithin(0, 1)'],
    ['names?.sort()', 'names?.slice().sort()'],
    ['(names || other).sort()', '(names || other).slice().sort()'],
    ['names.sort().reverse()', 'names.slice().sort().reverse()'],
  ])('suggests for %s a copy that it accepts', (wrong, right) => {
    const output = inFunction(`return ${right}`)
    expect(lint(inFunction(`return ${wrong}`))).toMatchObject([{ suggestions: [{ output }] }])
    expect(lint(output)).toEqual([])
  })

  test.each(USES)('a result that is %s', (_, wrong, harmless) => {
    expect(underlined(inFunction(wrong))).toEqual(['sort'])
    expect(underlined(inFunction(harmless))).toEqual([])
  })

  test.each(HOLDERS)('an array held by %s', (_, wrong, harmless) => {
    expect(underlined(inFunction(wrong))).toEqual(['sort'])
    expect(underlined(inFunction(harmless))).toEqual([])
  })

  test.each([
    [
      'a constant of the module',
      'const ALL = [2, 1]\nexport const top = () => @.sort()',
      'ALL',
      '[...ALL]',
    ],
    ['an export', 'export const all = [2, 1]\nexport const top = @.sort()', 'all', '[2, 1]'],
    [
      'an import',
      "import { all } from 'elsewhere'\nexport const top = @.sort()",
      'all',
      'all.slice()',
    ],
    [
      'a ref',
      "import { ref } from 'vue'\nconst all = ref([2, 1])\nexport const top = () => @.sort()",
      'all.value',
      'all.value.slice()',
    ],
    ['a store', getter('return @.sort()'), 'state.list', 'state.list.slice()'],
    [
      'a prop',
      '<script setup>\nconst props = defineProps(["all"])\nconst top = @.sort()\n</script>',
      'props.all',
      '[...props.all]',
    ],
    [
      'a template',
      '<template><p v-for="n in @.sort()" /></template>\n<script setup>\ndefineProps(["all"])\n</script>',
      'all',
      '[...all]',
    ],
  ])('the array of %s', (_, code, wrong, harmless) => {
    expect(underlined(code.replace('@', wrong))).toEqual(['sort'])
    expect(underlined(code.replace('@', harmless))).toEqual([])
  })

  test.each([
    'return names.pop()',
    'return names.splice(0, 1)',
    'return names.push(1)',
    'names.sort().reverse()',
    'return new Array(3).fill(0)',
    'return Array(other).fill(0).map(names)',
    'return new Uint8Array(4).fill(1)',
    "return other.split(',').reverse()",
    'return [...new Set(names)].sort()',
    'let mine = [...names]\nmine = mine.sort()\nreturn mine',
  ])('nothing passes for a copy in %j', (body) => {
    expect(lint(inFunction(body))).toEqual([])
  })

  test.each([
    'return other.sort({ name: 1 })',
    "return other.sort('name', 'desc')",
    "return other.fill('#name', 'Ada')",
    'return other.fill()',
    'return other.fill(names)',
    'return other.sort?.(names)',
    'return async () => await other.reverse()',
    'return other.reverse(true)',
    'const query = { sort() { return this } }\nreturn [query.sort(), query]',
    'class Tween { reverse() { return this } }\nconst tween = new Tween()\nreturn [tween.reverse(), tween]',
    'const query = new URLSearchParams(other)\nreturn [query.sort(), query]',
  ])('there is plainly no array in %j', (body) => {
    expect(lint(inFunction(body))).toEqual([])
  })

  test('a copy in a template is nobody else’s', () => {
    const reportsOn = (list) =>
      underlined(`<template><p v-for="n in ${list}.reverse()" /></template>`, { path: 'List.vue' })
    expect(reportsOn('names')).toEqual(['reverse'])
    expect(reportsOn('names.slice(0, 3)')).toEqual([])
    expect(reportsOn('[...names]')).toEqual([])
  })

  test('TypeScript: assertions hide nothing, and a type can rule out an array', () => {
    const path = 'run.ts'
    expect(
      underlined(inFunction('return (names as string[])!.sort() as string[]'), { path }),
    ).toEqual(['sort'])
    expect(underlined(inFunction('names!.sort() as string[]'), { path })).toEqual([])
    const typed = (type) =>
      `interface Query { sort(): Query }\nexport const run = (rows: ${type}) => rows.sort()`
    expect(underlined(typed('Query[]'), { path })).toEqual(['sort'])
    expect(underlined(typed('Query'), { path })).toEqual([])
  })
})
