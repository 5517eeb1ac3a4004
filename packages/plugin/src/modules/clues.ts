// What the text of a module shows without a tree.
const ACCESSOR = /\bget\s+([#\w$]+)\s*\(\s*\)\s*[:{]/g

export const accessorsIn = (text: string): string[] =>
  Array.from(text.matchAll(ACCESSOR), ([, name = '']) => name)
