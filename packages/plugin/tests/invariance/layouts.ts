// Changes the white space between tokens, and nothing else.
import type { AST, SourceCode } from 'eslint'
import { AST as Vue } from 'vue-eslint-parser'
import type { Edit } from './rewrite.ts'

type Layout = (left: string, gap: string, right: string) => string

export const LAYOUTS: Record<string, Layout> = {
  // A line may break here without ending a statement.
  loose: (left, gap, right) =>
    /^[({[,]$/.test(left) || /^\??\.$/.test(right) ? `${gap}\n` : `${gap} `,
  tight: (left, gap, right) => (gap.includes('\n') || needsGap(left, right) ? gap : ''),
}

function needsGap(left: string, right: string): boolean {
  // `v-for` needs space around these, whatever stands beside them.
  if ([left, right].some((token) => token === 'in' || token === 'of')) return true
  const seam = left.at(-1)! + right[0]
  return /^(?:[\w$#]{2}|[-+*/<>=!&|?.]{2}|\d\.|\/\w|\}\})$/.test(seam)
}

export const reformat =
  (layout: Layout) =>
  (source: SourceCode): Edit[] =>
    tokenRuns(source).flatMap((tokens) =>
      tokens.slice(1).flatMap((right, index) => {
        const left = tokens[index]!
        const range: Edit['range'] = [left.range[1], right.range[0]]
        const gap = source.text.slice(...range)
        if (gap.trim() || isMarkup(left) || isMarkup(right)) return []
        const textOf = (token: AST.Token) => source.text.slice(...token.range)
        return { range, text: layout(textOf(left), gap, textOf(right)) }
      }),
    )

const isMarkup = ({ type, value }: AST.Token) =>
  /^(?:JSX|HTML|V)/.test(type) || /^(?:<\/?script>|[</>"'])$/.test(value)

/** The tokens of the script, and those of each expression in the template. */
function tokenRuns({ ast, parserServices }: SourceCode): AST.Token[][] {
  const { templateBody } = ast as unknown as Vue.ESLintProgram
  if (!templateBody) return [ast.tokens]
  const store = parserServices.getTemplateBodyTokenStore()
  const runs = [ast.tokens]
  Vue.traverseNodes(templateBody, {
    enterNode(node) {
      if (
        node.type === 'VExpressionContainer' &&
        node.expression &&
        node.parent.type !== 'VDirectiveKey'
      )
        runs.push(store.getTokens(node.expression))
    },
    leaveNode() {},
  })
  return runs
}
