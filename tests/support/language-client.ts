import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node'
import { root, userEnv } from './run.ts'

const SERVER = 'node_modules/vscode-langservers-extracted/bin/vscode-eslint-language-server'

// VS Code's defaults. The server needs every key, and stays silent when one is missing.
const SETTINGS = {
  validate: 'probe',
  nodePath: null,
  experimental: {},
  problems: {},
  rulesCustomizations: [],
  codeActionOnSave: { mode: 'all' },
  codeAction: {
    disableRuleComment: { enable: true, location: 'separateLine' },
    showDocumentation: { enable: true },
  },
}

/** Starts the ESLint language server in a folder, and talks to it over stdio as an editor does. */
export async function startEditor(folder) {
  const server = spawn(process.execPath, [join(root, SERVER), '--stdio'], {
    cwd: folder,
    env: userEnv,
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  )
  // Rejects the open requests, which would otherwise wait for the test's time limit.
  server.on('exit', () => connection.dispose())
  connection.onRequest(() => null)
  connection.onRequest('workspace/configuration', ({ items }) => items.map(() => SETTINGS))
  connection.listen()

  const rootUri = pathToFileURL(folder).href
  await connection.sendRequest('initialize', { processId: null, rootUri, capabilities: {} })
  await connection.sendNotification('initialized', {})

  /** Runs an action's command, and gives the request that the server makes in return. */
  async function execute({ command }, method, answer) {
    const request = new Promise((resolve) => {
      connection.onRequest(method, (params) => {
        resolve(params)
        return answer
      })
    })
    await connection.sendRequest('workspace/executeCommand', command)
    return request
  }

  async function open(name, languageId, text) {
    const textDocument = { uri: pathToFileURL(join(folder, name)).href }
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { ...textDocument, languageId, version: 1, text },
    })
    const { items } = await connection.sendRequest('textDocument/diagnostic', { textDocument })
    const codeActions = (range, context) =>
      connection.sendRequest('textDocument/codeAction', { textDocument, range, context })

    return {
      diagnostics: items,

      actionsFor: (diagnostic) => codeActions(diagnostic.range, { diagnostics: [diagnostic] }),

      /** The text after a quick fix or a suggestion. */
      async apply(action) {
        const { edit } = await execute(action, 'workspace/applyEdit', { applied: true })
        return applyEdit(text, edit)
      },

      /** The address that an action asks the editor to open. */
      follow: async (action) => (await execute(action, 'eslint/openDoc', {})).url,

      /** The text after fix on save. */
      async save() {
        const start = { line: 0, character: 0 }
        const context = { diagnostics: [], only: ['source.fixAll.eslint'] }
        const [action] = await codeActions({ start, end: start }, context)
        return action ? applyEdit(text, action.edit) : text
      },
    }
  }

  return { open, stop: () => server.kill() }
}

function applyEdit(text, { changes, documentChanges }) {
  const edits = documentChanges?.flatMap(({ edits }) => edits) ?? Object.values(changes).flat()
  const lines = text.split(/(?<=\n)/)
  const offset = ({ line, character }) => lines.slice(0, line).join('').length + character
  return edits
    .toSorted((a, b) => offset(b.range.start) - offset(a.range.start))
    .reduce(
      (result, { range, newText }) =>
        result.slice(0, offset(range.start)) + newText + result.slice(offset(range.end)),
      text,
    )
}
