// Another file as ESLint would show it: with its template, and with a parent on each node.
import { withoutExport } from '../syntax/declarations.ts'
import type { Node, Source } from '../syntax/nodes.ts'
import { expressionsOf, outlineOf } from '../syntax/template-outline.ts'
import { childrenOf, walk } from '../syntax/walk.ts'
import { parse } from './parse.ts'
import { type ParseAt, templateTree } from './sfc-template.ts'
import { blocksOf } from './sfc.ts'

/** `undefined` if a part of it cannot be read. Links would show in the trees of `parse`, so these are others. */
export function parseLinked(path: string, text: string): Source | undefined {
  const blocks = path.endsWith('.vue') ? blocksOf(text) : []
  const source = parse(path, text, blocks)
  // No walk enters a namespace.
  const isNamespace = (node: Node): boolean => node.type === 'TSModuleDeclaration' && !node.declare
  if (!source || source.program.body.map(withoutExport).some(isNamespace)) return undefined
  link(source.program, 0)
  if (!blocks.some(({ tag }) => tag === 'template')) return source

  const templateBody = templateTree(blocks, parseAt)
  if (!templateBody) return undefined
  // The statements that the parser put around them are not the template's. ESLint has a container there.
  for (const node of expressionsOf(outlineOf(templateBody, () => false)))
    Object.assign(node, { parent: { type: 'VExpressionContainer', parent: null } })
  Object.assign(source.program, { templateBody })
  return source
}

const parseAt: ParseAt = (code, offset) => {
  const program = parse('template.ts', code)?.program
  if (!program) throw new SyntaxError(code)
  link(program, offset)
  return program.body
}

function link(root: Node, offset: number): void {
  Object.assign(root, { parent: null })
  walk(root, (node) => {
    const { start = 0, end = 0 } = node as { start?: number; end?: number }
    if (offset !== 0) node.range = [start + offset, end + offset]
    for (const child of childrenOf(node)) child.parent = node
    return true
  })
}
