// ESLint ignores `<!-- eslint-disable -->`. The rule `vue/comment-directive` implements it, and
// where that is off, we do it for our own rules.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { type Node, contains } from '../syntax/nodes.ts'
import { templateOf } from '../syntax/template.ts'

const DIRECTIVE =
  /^\s*eslint-(disable-next-line|disable-line|disable|enable)(?:\s+([^]*?))??(?:\s--+\s[^]*)?\s*$/

const leftToHost = new WeakSet<TSESTree.Program>()

/**
 * Call it before the traversal. If we hid a report from `vue/comment-directive`, it would call a
 * needed comment unused. A rule cannot ask which others are on, and many read the comments, so only
 * the stack tells that this one does.
 */
export function watchTemplateComments(program: TSESTree.Program): void {
  const template = templateOf(program)
  const comments = template?.comments
  if (!template || !comments?.some(({ value }) => DIRECTIVE.test(value))) return
  Reflect.defineProperty(template, 'comments', {
    get() {
      const isHost = /[/\\]comment-directive\.[cm]?js\b/.test(new Error().stack ?? '')
      if (isHost) leftToHost.add(program)
      return comments
    },
  })
}

export function isDisabledInTemplate(
  { id, sourceCode }: Pick<TSESLint.RuleContext<string, []>, 'id' | 'sourceCode'>,
  node: Node,
): boolean {
  const template = templateOf(sourceCode.ast)
  if (!template || !contains(template, node)) return false

  // In a template, vue-eslint-parser does not count a lone CR as a line end.
  const lineAt = (offset: number): number => sourceCode.getLocFromIndex(offset).line
  const line = lineAt(node.range[0])
  const isLeftToHost = leftToHost.has(sourceCode.ast)
  if (isLeftToHost && line === node.loc.start.line) return false

  let isDisabled = false
  for (const { range, value } of template.comments) {
    const [, directive, list = ''] = DIRECTIVE.exec(value) ?? []
    const rules = list.split(/[\s,]+/).filter(Boolean)
    if (!directive || (rules.length > 0 && !rules.includes(id))) continue
    if (directive === 'disable-line' && lineAt(range[0]) === line) return true
    if (directive === 'disable-next-line' && lineAt(range[1]) + 1 === line) return true
    if (!directive.endsWith('-line') && range[0] < node.range[0])
      isDisabled = directive === 'disable'
  }
  return isDisabled && !isLeftToHost
}
