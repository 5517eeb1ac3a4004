// Edits the files of a case by their syntax, as the real parsers give it.
import { Linter, type SourceCode } from 'eslint'
import { isSource, type Files } from '../support/case-files.ts'
import { parsers } from '../support/lint.ts'

export interface Edit {
  range: [start: number, end: number]
  text: string
}

const linter = new Linter()

/** Parses once, for any number of rewritings. */
export function rewriterOf(files: Files) {
  const sources = Object.keys(files)
    .filter(isSource)
    .map((path) => [path, parse(path, files[path]!)] as const)
  return (editsOf: (source: SourceCode) => Edit[]): Files => ({
    ...files,
    ...Object.fromEntries(sources.map(([path, code]) => [path, apply(code.text, editsOf(code))])),
  })
}

function parse(path: string, text: string): SourceCode {
  const [problem] = linter.verify(text, parsers, { filename: path, allowInlineConfig: false })
  if (problem) throw new Error(`${path}: ${problem.message}`)
  return linter.getSourceCode()
}

function apply(original: string, edits: Edit[]): string {
  return edits
    .toSorted((left, right) => right.range[0] - left.range[0])
    .reduce(
      (code, { range, text }) => code.slice(0, range[0]) + text + code.slice(range[1]),
      original,
    )
}
