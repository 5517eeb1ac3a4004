// ESLint's parser reads the linted template, and Vue's own, which is faster, those of other files.
import { parseForESLint } from 'vue-eslint-parser'
import { expect, test } from 'vitest'
import { parseLinked } from '../../src/modules/linked-tree.ts'
import { endOf, startOf } from '../../src/syntax/nodes.ts'
import { outlineOf } from '../../src/syntax/template-outline.ts'
import { templateOf } from '../../src/syntax/template.ts'
import { cases } from '../invariance/verdicts.ts'

const components = cases.flatMap(({ name, files }) =>
  Object.entries(files)
    .filter(([path, text]) => path.endsWith('.vue') && text.includes('<template>'))
    // Vue's parser counts an entity as the character that it stands for.
    .filter(([, text]) => !text.includes('&amp;'))
    .map(([path, text]) => ({ name: `${name}: ${path}`, path, text })),
)

function partsOf(program, text) {
  // One of them puts a statement around a handler.
  const codeOf = (node) =>
    node.type === 'ExpressionStatement'
      ? codeOf(node.expression)
      : text.slice(startOf(node), endOf(node))
  const describe = (part) =>
    part.kind === 'block'
      ? [
          part.collection && codeOf(part.collection),
          part.patterns.map(codeOf),
          part.parts.map(describe),
        ]
      : [part.element.rawName, part.use, codeOf(part.node)]
  return describe(outlineOf(templateOf(program), () => false))
}

test.for(components)('$name', ({ path, text }) => {
  const { ast } = parseForESLint(text, {
    filePath: path,
    sourceType: 'module',
    parser: '@typescript-eslint/parser',
  })
  expect(partsOf(parseLinked(path, text).program, text)).toEqual(partsOf(ast, text))
})
