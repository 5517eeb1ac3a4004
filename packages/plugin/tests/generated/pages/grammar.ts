// Ordinary JavaScript over a list that a derivation sorts in place, and over the sorted result.
//
//   ‹name›           one of the forms of that rule
//   @todos, @sorted  the store's list, and the derivation's result
//   @kept            what the component keeps of either, in a ref, a computed or a variable
//   todo, index      the clicked row, and its place among the rows
import fc from 'fast-check'

/** A page made of `harmless` forms alone has to get its fix. Of the `others`, only a run can tell. */
interface Rule {
  harmless: string[]
  others?: string[]
}

const NEW_TODO = "{ id: 5, title: 'swim', rank: 0, group: 'a', note: '' }"

const RULES: Record<string, Rule> = {
  source: { harmless: ['@todos'], others: ['@sorted', '@kept'] },
  /** The same array, by way of something that holds it. */
  array: {
    harmless: ['‹source›', '‹source›', '‹source›', '(‹source› ?? [])', '({ rows: ‹source› }).rows'],
    others: [
      '[‹source›][0]',
      '(() => ‹source›)()',
      '(({ rows }) => rows)({ rows: ‹source› })',
      "({ ['ro' + 'ws']: ‹source› }).rows",
      'Object.values({ rows: ‹source› })[0]',
      "new Map([['rows', ‹source›]]).get('rows')",
      'Object.assign({}, { rows: ‹source› }).rows',
      '({ get rows() { return this.all }, all: ‹source› }).rows',
    ],
  },
  list: {
    harmless: [
      '‹array›',
      '‹array›',
      '[...‹list›]',
      '‹list›.slice()',
      'Array.from(‹list›)',
      '‹list›.filter(‹predicate›)',
    ],
    others: [
      '‹list›.slice(0, 2)',
      '‹list›.slice(1)',
      '[...‹list›].reverse()',
      '[...‹list›].sort((a, b) => b.id - a.id)',
      '[...new Set(‹list›)]',
      '[...new Map(‹list›.map((row) => [row.‹key›, row])).values()]',
      '‹list›.flatMap((row) => (‹test› ? [row] : []))',
      '‹list›.map((row, at) => ({ ...row, note: at }))',
      'JSON.parse(JSON.stringify(‹list›))',
    ],
  },

  /** Only `id` is sure to be unique. */
  key: { harmless: ['id', 'rank', 'group', 'title'] },
  unique: {
    harmless: ['(row) => row.id === 2', '({ id }) => id === 3', '(row) => 4 === row.id && ‹test›'],
    others: ['‹predicate›', '(row) => row.id !== 2', '(row) => row.id === 3 || ‹test›'],
  },
  test: {
    harmless: [
      "row.group === 'a'",
      'row.rank > 1',
      'row.id !== 3',
      '!(‹test›)',
      '(‹test› || ‹test›)',
    ],
  },
  predicate: {
    harmless: ['(row) => ‹test›', 'function (row) { return ‹test› }', '({ rank }) => rank < 4'],
    others: [
      '(row, at) => at > 0 && ‹test›',
      '(row, at, all) => all[0] !== row',
      '(...given) => given[1] < 2',
      '((seen) => (row) => seen++ < 2)(0)',
      '((seen) => (row) => !seen.has(row.group) && seen.add(row.group))(new Set())',
      "(row) => (row.note += '!') && ‹test›",
    ],
  },
  reducer: {
    harmless: ['sum + row.rank', 'Math.max(sum, row.rank)', '(‹test› ? sum + 1 : sum)'],
    others: [
      'sum * 2 + row.rank',
      "sum + '-' + row.id",
      'row.rank - sum',
      'sum || row.id',
      '(‹test› ? row.id : sum)',
      '(sum > 3 ? sum : sum + row.rank)',
      '(row.rank > sum ? row.id : sum)',
    ],
  },
  position: {
    harmless: ['@todos.findIndex(‹unique›)'],
    others: ['0', '1', '‹list›.findIndex(‹unique›)', '@todos.findIndex(‹unique›) + 1'],
  },
  value: {
    harmless: [
      '‹list›.length',
      '‹list›.some(‹predicate›)',
      '‹list›.every(‹predicate›)',
      '‹list›.find(‹unique›)?.title',
      '‹list›.reduce((sum, row) => ‹reducer›, 0)',
      'Math.max(0, ...‹list›.map((row) => row.rank))',
      '‹list›.findIndex(‹unique›) !== -1',
      '@todos[‹position›]?.title',
    ],
    others: [
      '‹list›[‹position›]?.title',
      '‹list›.at(-1)?.title',
      "‹list›.reduce((text, row) => text + row.title, '')",
      '‹list›.findLast(‹unique›)?.title',
      '‹list›.findIndex(‹unique›)',
      '‹list›.findIndex(‹unique›) > 0',
      '‹list›.map((row) => row.‹key›).join()',
      'String(‹list›.map((row) => row.‹key›))',
      '‹list›.map((row) => row.‹key›).indexOf(2)',
      'JSON.stringify(‹list›)',
      'Object.keys(Object.fromEntries(‹list›.map((row) => [row.title, 1]))).join()',
      '(([first]) => first?.title)(‹list›)',
      '‹array› === ‹array›',
    ],
  },

  shown: {
    harmless: ['‹value›', '‹value›', '@sorted[0]?.title', '@sorted.map((row) => row.‹key›).join()'],
  },

  body: {
    harmless: ["row.note = 'seen'", 'total += row.rank', 'total++', 'if (‹test›) { ‹body› }'],
    others: [
      'row.note = total++',
      'total = row.id',
      'total = total * 2 + row.rank',
      'total += `-${row.id}`',
      'total += row.rank; row.note = total',
      'if (total < 2) total += row.id',
      'if (‹test›) return',
      'if (!total) total = row.id',
      'todo.note += row.id',
      'row.note = todo.note + row.id',
      'row.note = @todos.filter((other) => other.note).length + 1',
      '‹body›; ‹body›',
    ],
  },
  statement: {
    harmless: [
      `‹array›.push(${NEW_TODO})`,
      '‹list›.forEach((row) => { ‹body› })',
      'for (const row of ‹list›) { ‹body› }',
      '@todos.splice(@todos.indexOf(todo), 1)',
      '{ const at = ‹position›; if (at >= 0) @todos.splice(at, 1) }',
      "{ const row = ‹list›.find(‹unique›); if (row) row.note = 'found' }",
    ],
    others: [
      `‹array›.unshift(${NEW_TODO})`,
      '‹array›.pop()',
      '‹array›.shift()',
      '‹array›.splice(index, 1)',
      '‹array›.splice(‹array›.indexOf(todo), 1)',
      '‹array›.splice(‹array›.indexOf(todo), 2)',
      '‹array›.sort((a, b) => a.id - b.id)',
      '‹array›.length = 1',
      `‹array›[0] = ${NEW_TODO}`,
      'for (const row of ‹list›) { ‹body›; if (‹test›) break }',
      'for (const [at, row] of ‹list›.entries()) row.note = at',
      '{ const rows = ‹list›; for (let at = 0; at < rows.length; at++) { const row = rows[at]; ‹body› } }',
      '‹list›.forEach((row, at) => { row.note = at })',
      '‹array›.forEach((row) => { if (‹test›) @todos.splice(@todos.indexOf(row), 1) })',
      `{ const rows = ‹array›; @todos.push(${NEW_TODO}); total = rows.length }`,
      '{ const at = @todos.indexOf(todo); @todos.shift(); total = @todos[at]?.id }',
      '{ let rows = []; rows = ‹list›; const [row] = rows; if (row) { ‹body› } }',
    ],
  },
  /** What a click leaves in the store. */
  outcome: {
    harmless: ['@picked = total', '@picked = ‹value›', '@todos = @todos.filter(‹predicate›)'],
    others: ['@todos = ‹list›', '@picked = ‹list›[index]?.title', '@picked = ‹list›.indexOf(todo)'],
  },
}

const MAX_DEPTH = 6

/** `odds` is how many harmless forms are chosen for each other one. Few hazards hide each other. */
export function formsOf(name: string, odds: number, depth = 0): fc.Arbitrary<string> {
  const { harmless, others = [] } = RULES[name]!
  const forms =
    others.length === 0 || odds === Infinity
      ? fc.constantFrom(...harmless)
      : fc.oneof(
          { arbitrary: fc.constantFrom(...harmless), weight: odds },
          { arbitrary: fc.constantFrom(...others), weight: 1 },
        )
  // The first form of each rule leads to an end.
  return (depth < MAX_DEPTH ? forms : fc.constant(harmless[0]!)).chain((form) =>
    fc
      .tuple(
        ...form
          .split(/‹(\w+)›/)
          .map((part, at) => (at % 2 ? formsOf(part, odds, depth + 1) : fc.constant(part))),
      )
      .map((parts) => parts.join('')),
  )
}
