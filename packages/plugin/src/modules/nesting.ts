// The parser is native code: a tree that is too deep for its stack kills the process. It takes
// 5,000 nested brackets and dies at 20,000.

const MAX_DEPTH = 2000

const [OTHER, OPENS, CLOSES, ENDS_ITEM, OPERATOR, NEWLINE] = [0, 1, 2, 3, 4, 5]
const KINDS = new Uint8Array(128)
for (const [characters, kind] of [
  ['([{', OPENS],
  [')]}', CLOSES],
  [',;', ENDS_ITEM],
  ['+-*/%&|^!~?:.<>=`', OPERATOR],
  ['\n', NEWLINE],
] as const) {
  for (const character of characters) KINDS[character.charCodeAt(0)] = kind
}

/** Words that nest without a bracket, and over any number of lines and semicolons. */
const NESTING_WORDS = ['else', 'new new', 'typeof typeof', 'await await', 'void void']
const NEVER_NESTING = /[\w\s)\]},;'"]+/g
/** A line that starts so does not go on with the expression above. */
const NEW_STATEMENT = /[ \t]*(?:[a-z_$@]|\/\/|\/?\*)/iy

/** Estimates the depth of the tree from the text alone, and errs towards too deep. */
export function isTooDeep(code: string): boolean {
  if (code.length < MAX_DEPTH) return false
  if (NESTING_WORDS.some((word) => code.split(word, MAX_DEPTH).length >= MAX_DEPTH)) return true
  // Most files have too few signs to nest deeply, and counting them costs less than the loop.
  if (code.replace(NEVER_NESTING, '').length < MAX_DEPTH) return false

  const outer: number[] = []
  let depth = 0
  let previous: number = OTHER
  for (let index = 0; index < code.length && depth <= MAX_DEPTH; index++) {
    const character = code.charCodeAt(index)
    const kind = KINDS[character] ?? OTHER
    if (kind === OPENS) outer.push(++depth)
    else if (kind === CLOSES) depth = outer.pop() ?? depth
    // A row of one sign is a ruler in a comment. Only `!` and `~` nest that way.
    else if (kind === OPERATOR)
      depth +=
        character === code.charCodeAt(index - 1) && !'!~'.includes(code.charAt(index)) ? 0 : 1
    else if (kind === ENDS_ITEM || (kind === NEWLINE && endsStatement(code, index, previous)))
      depth = outer.at(-1) ?? 0
    if (character > 32) previous = kind
  }
  return depth > MAX_DEPTH
}

function endsStatement(code: string, newline: number, previous: number): boolean {
  NEW_STATEMENT.lastIndex = newline + 1
  return previous !== OPERATOR && NEW_STATEMENT.test(code)
}
