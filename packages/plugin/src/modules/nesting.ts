// The parser is native code: a tree that is too deep for its stack kills the process. It takes
// 5,000 nested brackets and dies at 20,000.

const MAX_DEPTH = 2000

/** A bracket, the end of an item or a statement, or something else that can add a level. */
const TOKEN =
  /([([{])|([)\]}])|([,;]|(?<=[\w'"\]}])\r?\n(?=[ \t]*[a-z_$])|\n(?=[ \t]*(?:const|export|function|import|let)\b))|[-+*/%&|^!~?:.<>=`]+|\b(?:await|delete|do|new|typeof|void|yield)\b/gi

/** Estimates the depth of the tree from the text alone, and errs towards too deep. */
export function isTooDeep(code: string): boolean {
  if (code.length < MAX_DEPTH) return false
  // A semicolon does not end a chain of `else if`.
  if (code.split('else', MAX_DEPTH).length >= MAX_DEPTH) return true
  const outer: number[] = []
  let depth = 0
  for (const [token, opens, closes, ends] of code.matchAll(TOKEN)) {
    if (opens) outer.push(++depth)
    else if (closes) depth = outer.pop() ?? depth
    else if (ends) depth = outer.at(-1) ?? 0
    // A row of one sign is mostly a ruler in a comment, but `!!!x` nests.
    else depth += /^[!~]/.test(token) ? token.length : 1
    if (depth > MAX_DEPTH) return true
  }
  return false
}
