// From an export to its importers, and back.
import { stemOf } from '../../modules/importers.ts'
import { NAMESPACE, declarationsOf, exportedName } from '../../syntax/declarations.ts'
import { exportsOf } from '../../syntax/exports.ts'
import { mayGiveStore } from '../../syntax/guesses.ts'
import type { Node } from '../../syntax/nodes.ts'
import { camelize } from '../../syntax/template.ts'
import { type Reach, importsAt, inEach, inFiles } from './files.ts'
import { type Flow, HARMLESS, type Next, type Place, backTo, bindTo, onTo, stop } from './flow.ts'
import { ANY, AWAITED, THIS, move } from './path.ts'
import { foreign } from './sources.ts'

/** The flow stands on a whole module, and its first step is the name of an export. */
export function toImporters(flow: Flow): Next {
  const {
    file: { all, source },
    path: [name = ANY, ...path],
  } = flow
  // Its template sees what options it has, and these are not the ones that we read.
  if (name === 'default' && source.path.endsWith('.vue')) return stop(flow, 'unseen')
  const toImport = ({ file, node: { parent } }: Place): Next => {
    const there = { ...flow, file }
    const { program } = file.source
    switch (parent?.type) {
      case 'ImportDeclaration':
        return parent.specifiers.flatMap(({ local }) => {
          const declared = declarationsOf(program).get(local.name)
          const key = declared?.kind === 'import' ? declared.name : NAMESPACE
          return bindTo(there, local, key === NAMESPACE ? flow.path : move(flow.path, [key]))
        })
      case 'ExportNamedDeclaration':
        return parent.specifiers.flatMap(({ exported, local }) =>
          onTo(there, program, move(flow.path, [exportedName(local)], [exportedName(exported)])),
        )
      case 'ExportAllDeclaration':
        return onTo(
          there,
          program,
          parent.exported ? [exportedName(parent.exported), ...flow.path] : flow.path,
        )
      default:
        return onTo(
          there,
          parent as Node,
          parent?.type === 'ImportExpression' ? [AWAITED, ...flow.path] : flow.path,
        )
    }
  }
  const imported = inFiles(
    flow,
    (all) => all.importing(flow.file, name === 'default' ? [] : [name]),
    (file, hit) => inEach(importsAt(file, hit), toImport),
  )

  const word = name === 'default' ? camelize(stemOf(source.path.replace(/.index\.\w+$/, ''))) : name
  if (!mayGiveStore(word) && !hasAutoImports(all)) return imported
  return [...imported, ...toGlobalUses({ ...flow, path }, word)]
}

const hasAutoImports = (all: Reach): boolean =>
  all.search('auto-imports', (source) => {
    const { path, text } = source
    const isOn = /nuxt\.|\.config\./.test(path) && /nuxt|auto-?import/i.test(path + text)
    return isOn ? [{ source, offset: 0 }] : []
  }).length > 0

/** The uses of a name in the files that neither declare nor import it. */
export function toGlobalUses(flow: Flow, name: string): Next {
  const spelled = name.replace(/\W/g, '\\$&')
  const declaring = new RegExp(
    `^(?:(?:export )?(?:const|function) ${spelled}\\b|import [\\w\\s,{]*\\b${spelled}\\b[\\w\\s,}]* from )`,
    'm',
  )
  const use = new RegExp(`(?<![\\w$/-]|[^.]\\.)${spelled}(?![\\w$-])`)
  return inFiles(
    flow,
    (all) => all.matching(use, name).filter(({ source }) => !declaring.test(source.text)),
    (file) =>
      file.references.free(name).flatMap((node) => onTo({ ...flow, file }, node, flow.path)),
  )
}

export function fromImport(flow: Flow, specifier: string, name: string): Next {
  const { all, project, source } = flow.file
  const path = name === NAMESPACE ? flow.path : [name, ...flow.path]
  const found = project.load(specifier, source)
  if (found) return backTo({ ...flow, file: all.of(found) }, found.program, path)
  if (specifier === '#imports') return fromGlobal(flow, name)
  return project.isPackage(specifier, source.path) ? foreign(flow) : stop(flow, 'unreadable')
}

/** A name that a file neither declares nor imports. */
export function fromGlobal(flow: Flow, name: string): Next {
  const { all, project } = flow.file
  const known = project.autoImport(name)
  if (known)
    return backTo({ ...flow, file: all.of(known.source) }, known.source.program, [
      known.name,
      ...flow.path,
    ])
  const homes = mayGiveStore(name)
    ? all.matching(new RegExp(`export\\s+\\w+\\s+${name}\\b`), name)
    : []
  if (homes.length === 0) return foreign(flow)
  return inFiles(
    flow,
    () => homes,
    (file) => backTo({ ...flow, file }, file.source.program, [name, ...flow.path]),
  )
}

export function fromExports(flow: Flow): Next {
  const { all, project, references, source } = flow.file
  const { named, stars } = exportsOf(source.program)
  const [step = ANY] = flow.path
  if (named.has('module.exports')) return stop(flow, 'source')
  if (/^[\w$]/.test(step) && !named.has(step) && stars.length > 0) {
    const home = project.findExport(source, step)?.source
    return home
      ? backTo({ ...flow, file: all.of(home) }, home.program, flow.path)
      : stop(flow.handed ?? flow, 'unseen')
  }
  const own = [...named].flatMap(([name, exported]) => {
    const path = step === THIS ? flow.path : move(flow.path, [name])
    if (!path) return HARMLESS
    if (exported.kind === 'import')
      return fromImport({ ...flow, path }, exported.from, exported.name)
    if (exported.kind !== 'variable') return backTo(flow, exported.node, path)
    const isDeclared = (node: Node): boolean =>
      node.type === 'Identifier' && references.homeOf(node) === source.program
    return backTo(flow, references.named(exported.name).find(isDeclared) ?? source.program, path)
  })
  return named.has(step)
    ? own
    : [...own, ...stars.flatMap((from) => fromImport(flow, from, NAMESPACE))]
}
