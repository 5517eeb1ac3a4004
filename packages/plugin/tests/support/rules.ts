// Lints one text with chosen rules and options, and gives reports in a form that is easy to pin.
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import plugin from '../../src/index.ts'
import { createLinter, parsers, type EslintMajor } from './lint.ts'

export const NAMESPACE = 'pinia-getters-no-array-mutations'
export const MAJORS = [8, 9, 10] as const

/** A folder without files, so that the text is the whole project. */
const NOWHERE = join(tmpdir(), 'pinia-getters-nowhere')

interface Setup {
  options?: unknown
  settings?: unknown
  root?: string
  path?: string
}

/** `names` are turned on in their order, all with the same options. */
export function withRules(names: string | string[], major: EslintMajor = 10) {
  function prepare(code: string, { options, settings, root = NOWHERE, path }: Setup) {
    const entry = options === undefined ? 'error' : ['error', options]
    const config = {
      plugins: { [NAMESPACE]: plugin },
      rules: Object.fromEntries([names].flat().map((name) => [`${NAMESPACE}/${name}`, entry])),
      settings: settings === undefined ? {} : { [NAMESPACE]: settings },
    }
    const filename = join(root, path ?? (/^\s*</.test(code) ? 'App.vue' : 'store.js'))
    return { linter: createLinter(root, major), config: [...parsers, config], filename }
  }

  function lint(code: string, setup: Setup = {}) {
    const { linter, config, filename } = prepare(code, setup)
    return linter.verify(code, config, { filename }).map((message) => toReport(code, message))
  }

  return {
    lint,
    /** The text that each report underlines. */
    underlined: (code: string, setup?: Setup) => lint(code, setup).map(({ text }) => text),
    /** What `eslint --fix` leaves. */
    fix(code: string, setup: Setup = {}) {
      const { linter, config, filename } = prepare(code, setup)
      const { output, messages } = linter.verifyAndFix(code, config, { filename })
      messages.forEach(refuseEslintsOwn)
      return output
    },
  }
}

/** A syntax error, or a file that no config matches, must not pass for a report. */
function refuseEslintsOwn({ ruleId, message }) {
  if (!ruleId) throw new Error(message)
}

function toReport(code: string, found) {
  refuseEslintsOwn(found)
  const { ruleId, messageId, message, line, column, endLine, endColumn, suggestions = [] } = found
  // ESLint counts from after the BOM.
  const bom = code.startsWith('\uFEFF') ? '\uFEFF' : ''
  const body = code.slice(bom.length)
  const firstLine = body.split(/\r\n|[\r\n\u2028\u2029]/)[line - 1]
  return {
    rule: ruleId.slice(NAMESPACE.length + 1),
    messageId,
    message,
    range: `${line}:${column}-${endLine}:${endColumn}`,
    text: firstLine.slice(column - 1, endLine === line ? endColumn - 1 : undefined),
    suggestions: suggestions.map(({ messageId, desc, fix: { range, text } }) => ({
      messageId,
      desc,
      output: bom + body.slice(0, range[0]) + text + body.slice(range[1]),
    })),
  }
}
