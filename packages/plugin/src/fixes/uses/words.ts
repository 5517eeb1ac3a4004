// Finding a name in a text, which decides only whether a file is worth parsing.

export const hasWord = (text: string, word: string): boolean => countWord(text, word) > 0

export function countWord(text: string, word: string): number {
  let count = 0
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/[\w$]/.test(text.charAt(at - 1) + text.charAt(at + word.length))) count++
  }
  return count
}
