// The calls from which a clone may follow. Running every function of every file would cost too much.
import type { TSESTree } from '@typescript-eslint/utils'
import { CLONERS } from '../libraries/packages.ts'
import { cloningCalls, isCloning, namedIn } from '../screen/cloners.ts'
import { isTestFile, mayHaveState } from '../syntax/guesses.ts'
import { parentOf } from '../syntax/parents.ts'
import { lastName } from '../syntax/nodes.ts'
import type { Entry } from './entry.ts'
import type { SourceFile } from './file.ts'

type Call = TSESTree.CallExpression

/** Those of the script, and the handlers of the template that hold one. */
export function cloneSites(file: SourceFile): { calls: Call[]; handlers: Entry | undefined } {
  const { path, program, text } = file.source
  const near = mayHaveState(text) && !isTestFile(path) ? file.facts : []
  const helpers = near.flatMap(({ cloners }) => [...cloners])
  const names = new Set(namedIn(text, helpers))
  if (names.size === 0) return { calls: [], handlers: undefined }
  // None of the platform's cloners is awaited.
  const calls = file.candidates.allCalls.filter(
    (call) => !CLONERS.has(lastName(call.callee)) || parentOf(call)?.type !== 'AwaitExpression',
  )
  return {
    calls: cloningCalls(program, calls, names),
    handlers: file.template?.handlerEntry((call) => isCloning(call, names, program)),
  }
}
