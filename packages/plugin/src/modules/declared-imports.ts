// The auto-imports that Nuxt and unplugin-auto-import list in the declaration files they generate.
import { resolve } from 'node:path'
import { NAMESPACE } from '../syntax/declarations.ts'
import { exportsOf } from '../syntax/exports.ts'
import { type Node, type Source, keyName } from '../syntax/nodes.ts'
import { layoutOf } from './aliases.ts'
import type { Disk } from './disk.ts'
import type { Files } from './view.ts'

interface DeclaredImport {
  readonly from: string
  readonly name: string
  /** The declaration file, from which `from` is resolved. */
  readonly importer: string
}

type Declared = ReadonlyMap<string, DeclaredImport>

const FILE_NAME = /imports?\.d\.ts$/i
const TYPE_FOLDERS = ['', 'types', 'typings']

export function declaredImports(files: Files, folder: string): Declared {
  const { layers, root, sources } = files.index(layoutOf, folder)
  const folders = new Set([...sources, root, resolve(root, 'src')])
  return files.index(declaredIn, layers[0]?.root ?? '', ...folders)
}

function declaredIn({ disk, workspace }: Files, nuxt: string, ...folders: string[]): Declared {
  const paths = nuxt ? fileOfNuxt(nuxt, disk) : filesIn(folders, disk)
  const sources = paths.reverse().flatMap((path) => workspace.parse(path, disk) ?? [])
  return new Map(sources.flatMap(importsIn))
}

/** Both list the same. */
function fileOfNuxt(root: string, disk: Disk): string[] {
  const paths = ['imports.d.ts', 'types/imports.d.ts'].map((name) => resolve(root, '.nuxt', name))
  return paths.filter((path) => disk.isFile(path)).slice(0, 1)
}

function filesIn(folders: readonly string[], disk: Disk): string[] {
  return folders
    .flatMap((folder) =>
      TYPE_FOLDERS.flatMap((name) =>
        !name || disk.has(folder, name) ? resolve(folder, name) : [],
      ),
    )
    .flatMap((folder) =>
      disk.list(folder).flatMap(({ name }) => (FILE_NAME.test(name) ? resolve(folder, name) : [])),
    )
}

function importsIn({ path: importer, program }: Source): [string, DeclaredImport][] {
  const found: [string, DeclaredImport][] = []
  for (const [name, exported] of exportsOf(program).named) {
    if (exported.kind === 'import') found.push([name, { ...exported, importer }])
  }
  const globals = program.body
    .flatMap((node) =>
      node.type === 'TSModuleDeclaration' && node.kind === 'global' ? node.body.body : [],
    )
    .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
  for (const { id } of globals) {
    const imported = importOf(id.typeAnnotation?.typeAnnotation)
    if (imported && id.type === 'Identifier') found.push([id.name, { ...imported, importer }])
  }
  return found
}

/** `typeof import('./a').b` or `typeof import('./a')['b']` */
function importOf(type: Node | undefined): Omit<DeclaredImport, 'importer'> | undefined {
  if (type?.type === 'TSIndexedAccessType' && type.indexType.type === 'TSLiteralType') {
    const whole = importOf(type.objectType)
    const name = keyName(type.indexType.literal, true)
    return whole?.name === NAMESPACE && name !== undefined ? { ...whole, name } : undefined
  }
  if (type?.type !== 'TSTypeQuery' || type.exprName.type !== 'TSImportType') return undefined
  const { qualifier, source } = type.exprName
  const name = qualifier ? keyName(qualifier, false) : NAMESPACE
  return name === undefined ? undefined : { from: source.value, name }
}
