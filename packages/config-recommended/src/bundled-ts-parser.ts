// Built into one file together with TypeScript 6, so that the preset also works in a project
// that has no TypeScript, or a version that the parser does not support.
export { parseForESLint } from '@typescript-eslint/parser'
