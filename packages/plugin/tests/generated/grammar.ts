// The forms that programs are made of.
//
//   $numbers   a hole, filled with a form of that sort
//   %numbers   a variable in scope that holds that sort
//   ?flag      a new input: a member of state that each run sets differently (see inputs.ts)
//   @list      a member of the store (see store.ts)
//   #          a new name
//   «x», ‹x›   x is the target of an array mutator, or of another write
//
// The rules report what *may* change state. So that this equals "does in some run", the forms keep
// to these limits:
// - Each condition and loop has an input of its own, so every path is taken by some run.
// - A loop's body has no input, since an input cannot differ from one pass to the next.
// - Rows and grids are never empty where a mutation waits for their elements, and loops over them
//   assign nothing, since they never take zero passes.
// - All rows of one list come from the same place, and a grid, which may mix state with copies, is
//   only ever read as a whole. So no position matters.
// - Only primitives are written, so nothing that a program makes becomes state.

/** `slot` is a place for numbers that can be assigned, and `bag` a grid that the program made. */
export type Variable =
  'numbers' | 'slot' | 'row' | 'rowSlot' | 'rows' | 'rowsSlot' | 'grid' | 'bag' | 'closure'

export interface Form {
  text: string
  weight: number
  /** What is in scope after this form, until its block ends. */
  declares?: Partial<Record<Variable, string[]>>
}

const often = (weight: number, ...texts: string[]): Form[] =>
  texts.map((text) => ({ text, weight }))
const declaring = (declares: Form['declares'], forms: Form[]) =>
  forms.map((form) => ({ ...form, declares }))

/** The first form of a sort has no holes: it ends the recursion, and failures shrink towards it. */
export const grammar = {
  numbers: [
    ...often(10, '@list'),
    ...often(50, '%numbers'),
    ...often(
      1,
      '@other',
      '@nested.deep.list',
      '@byId.get(1)',
      '@groups[1]',
      "@groups['2']",
      '@grid[0]',
    ),
    ...often(
      1,
      '@cached',
      '@sameList',
      '@group(1)',
      '@above(0)',
      '(?maybe ?? $numbers)',
      '(?maybe || [])',
    ),
    ...often(8, '$row.tags', '[6, 4, 5]', '[...$numbers]', '$numbers.slice()'),
    ...often(
      2,
      '$numbers.filter((n) => n > 0)',
      '$numbers.map((n) => n + 1)',
      '$numbers.concat($numbers)',
    ),
    ...often(
      2,
      'Array.from($numbers)',
      '$numbers.toReversed()',
      '[...new Set($numbers)]',
      'sortBy($numbers)',
    ),
    ...often(
      2,
      'copyOf($numbers)',
      'sortedCopy($numbers)',
      '$grid.flat()',
      '$rows.map((row) => row.id)',
    ),
    ...often(
      1,
      'orEmpty($numbers)',
      'secondOf($numbers, $numbers)',
      'toRaw($numbers)',
      '($row?.tags)',
      'tagsOf($row)',
    ),
    ...often(
      1,
      'copyIf(true, $numbers)',
      'copyIf(false, $numbers)',
      '[$numbers][0]',
      '({ held: $numbers }).held',
    ),
    ...often(1, 'through($numbers, (all) => all)', 'through($numbers, (all) => [...all])'),
    ...often(5, '(?flag ? $numbers : $numbers)'),
    ...often(2, '«$numbers».sort(ascending)', '«$numbers».reverse()'),
  ],
  row: [
    ...often(4, '@owner'),
    ...often(12, '%row'),
    ...often(
      2,
      '$rows[0]',
      '$rows.at(-1)',
      '$rows.find((row) => row.id > 0)',
      '(?flag ? $row : $row)',
    ),
    ...often(3, '({ ...$row })', '({ ...$row, tags: $numbers })', '({ id: 5, tags: $numbers })'),
    ...often(1, 'Object.assign({}, $row)', 'clone($row)', 'cloneDeep($row)', 'detached($row)'),
    ...often(1, 'JSON.parse(JSON.stringify($row))'),
  ],
  rows: [
    ...often(6, '@rows'),
    ...often(12, '%rows'),
    ...often(
      2,
      '[...$rows]',
      '$rows.filter((row) => row.id > 0)',
      '$rows.map((row) => ({ ...row }))',
    ),
    ...often(2, '$rows.map((row) => ({ ...row, tags: [...row.tags] }))', '[$row]'),
    ...often(1, '$rows.map((row) => ({ id: row.id, tags: $numbers }))', '$rows.map((row) => row)'),
    ...often(
      1,
      '$rows.map(detached)',
      'cloneDeep($rows)',
      "sortBy($rows, 'id')",
      'Object.values(@byName)',
    ),
    ...often(
      1,
      '(?flag ? $rows : $rows)',
      '«$rows».sort((a, b) => a.id - b.id)',
      '«$rows».reverse()',
    ),
  ],
  grid: [
    ...often(2, '@grid'),
    ...often(10, '%grid'),
    ...often(
      3,
      '[$numbers, $numbers]',
      '$rows.map((row) => row.tags)',
      '$grid.map((line) => [...line])',
    ),
    ...often(
      1,
      'Object.values(@groups)',
      '[...@byId.values()]',
      '[...$grid]',
      '[...$grid, $numbers]',
    ),
    ...often(1, 'Object.values({ left: $numbers, right: $numbers })'),
  ],
  mutator: [
    ...often(5, 'sort()'),
    ...often(3, 'sort(ascending)', 'reverse()', 'pop()'),
    ...often(1, 'shift()', 'splice(1, 1)', 'fill(8)', 'copyWithin(0, 1)', 'push(9)', 'unshift(9)'),
  ],
  mutation: [
    ...often(2, '«@list».sort()'),
    ...often(24, '«$numbers».$mutator', '«%numbers».$mutator'),
    ...often(3, '$grid.map((line) => «line».$mutator)', '$rows.map((row) => «row.tags».$mutator)'),
    ...often(6, '%closure()'),
    ...often(
      1,
      '«?maybe»?.$mutator',
      '«$rows».reverse()',
      'through($numbers, (all) => «all».$mutator)',
    ),
    ...often(
      1,
      'sortInPlace(«$numbers»)',
      'takeLast(«$numbers»)',
      'remove(«$numbers», (n) => n > 1)',
    ),
    ...often(
      1,
      '‹$row›.id++',
      '(‹$numbers›[0] = 7)',
      '(‹$numbers›.length = 1)',
      'delete ‹$row›.note',
    ),
    ...often(
      1,
      'Object.assign(‹$row›, { id: 9 })',
      'bump(‹$row›)',
      '$rows.map((row) => (‹row›.id += 1))',
    ),
  ],
  reading: [
    ...often(3, '0'),
    ...often(6, '%numbers', '$numbers'),
    ...often(
      2,
      '$numbers.join()',
      '$numbers[0]',
      '$numbers.length',
      '$row',
      '$rows',
      '$grid',
      '@summary',
    ),
    ...often(1, 'JSON.stringify($row)', 'firstOf($numbers)', '($numbers === $numbers)'),
  ],
  result: [
    ...often(1, '0'),
    ...often(6, '$mutation'),
    ...often(3, '$reading'),
    ...often(1, '[$mutation, $reading]', '[$reading, $mutation]', '[$mutation, $mutation]'),
  ],
  declaration: [
    ...often(1, ''),
    ...declaring({ numbers: ['#'] }, [
      ...often(8, 'const # = $numbers', 'const # = $numbers.slice()'),
      ...often(
        1,
        'const { tags: # } = $row',
        'const [#] = [$numbers]',
        'const [, ...#] = $numbers',
      ),
    ]),
    ...declaring(
      { numbers: ['#'], slot: ['#'] },
      often(9, 'let # = $numbers', 'let # = [...$numbers]'),
    ),
    ...declaring(
      { numbers: ['#.left', '#.right'], slot: ['#.left', '#.right'] },
      often(2, 'const # = { left: $numbers, right: $numbers }'),
    ),
    ...declaring({ numbers: ["#.get('key')"] }, often(1, "const # = new Map([['key', $numbers]])")),
    ...declaring({ row: ['#'], rowSlot: ['#'], numbers: ['#.tags'] }, often(3, 'let # = $row')),
    ...declaring({ rows: ['#'], rowsSlot: ['#'] }, often(2, 'let # = $rows')),
    ...declaring({ grid: ['#'], bag: ['#'] }, often(1, 'const # = []', 'const # = [$numbers]')),
    ...declaring({ closure: ['#'] }, often(2, 'const # = () => $mutation')),
  ],
  step: [
    ...often(1, ''),
    ...often(10, '%slot = $numbers', '$mutation', 'seen.push($result)'),
    ...often(4, '%rowSlot = $row', '%rowsSlot = $rows', '%bag.push($numbers)'),
    ...often(
      1,
      '$grid.forEach((line) => «line».$mutator)',
      'for (const line of $grid) «line».$mutator',
    ),
    ...often(
      1,
      'for (const { tags } of $rows) seen.push(«tags».$mutator)',
      'seen.length > 99 || $mutation',
    ),
  ],
  pass: [...often(1, ''), ...often(4, '$step', '$step\n$step', '$step\n$step\n$step')],
  statement: [
    ...often(1, ''),
    ...often(30, '$step'),
    ...often(8, '$declaration'),
    ...often(5, 'if (?flag) {\n$block\n}', 'if (?flag) {\n$block\n} else {\n$block\n}'),
    ...often(1, 'if (?flag) {\n$block\nreturn $result\n}'),
    ...often(
      1,
      'switch (?mode) {\ncase 0: {\n$block\nbreak\n}\ncase 1: {\n$block\n}\ndefault: {\n$block\n}\n}',
    ),
    ...often(1, 'const # = ?maybe\n«#»?.$mutator\nseen.push(#)'),
    ...often(1, 'for (const # of ?passes) {\n$pass\n}', '?passes.forEach(() => {\n$pass\n})'),
    ...often(1, 'for (let # = 0; # < ?passes.length; #++) {\n$pass\n}'),
    ...often(1, 'let # = 0\ndo {\n$pass\n} while (#++ < ?passes.length)'),
    ...often(1, 'for (const # of ?verdicts) {\n$step\nif (#) $jump\n$step\n}'),
  ],
  jump: often(1, 'break', 'continue'),
  block: [...often(1, ''), ...often(6, '$statement', '$statement\n$statement')],
  body: [
    ...often(1, 'return 0'),
    ...often(8, 'return $result', '$declaration\nreturn $result'),
    ...often(24, '$declaration\n$statement\nreturn $result'),
    ...often(24, '$declaration\n$declaration\n$statement\n$statement\nreturn $result'),
    ...often(
      12,
      '$declaration\n$declaration\n$statement\n$statement\n$statement\n$statement\nreturn $result',
    ),
  ],
  // One expression only: where a template shows a list both sorted and as it is, a right fix
  // changes the page.
  markup: [
    ...often(1, '<hr />'),
    ...often(12, '{{ $result }}'),
    ...often(
      2,
      '{{ «$numbers.slice()».$mutator }}',
      '{{ «({ ...$row, tags: [...$numbers] }).tags».$mutator }}',
    ),
    ...often(3, '<p :title="String($result)" />', '<p v-for="n in $numbers">{{ n }}</p>'),
    ...often(
      3,
      '<div v-if="?flag">\n$markup\n</div>',
      '<div v-for="# in ?passes">\n{{ $result }}\n</div>',
    ),
    ...often(
      3,
      '<p v-for="line in $grid">{{ «line».$mutator }}</p>',
      '<p v-for="{ tags } in $rows">{{ «tags».$mutator }}</p>',
    ),
  ],
} satisfies Record<string, Form[]>

export type Sort = keyof typeof grammar
