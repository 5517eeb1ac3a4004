// The auto-imports that Nuxt and unplugin-auto-import list in the declaration files they generate.
import { resolve } from 'node:path'
import { NAMESPACE } from '../syntax/declarations.ts'
import { exportsOf } from '../syntax/exports.ts'
import { type Node, keyName } from '../syntax/nodes.ts'
import type { Place } from './aliases.ts'
import type { Disk } from './disk.ts'
import { Indexes } from './indexes.ts'
import { parse } from './parse.ts'
import type { Resolver } from './resolve.ts'

export interface DeclaredImport {
  readonly from: string
  readonly name: string
  /** The declaration file, from which `from` is resolved. */
  readonly importer: string
}

type Declared = ReadonlyMap<string, DeclaredImport>

const FILE_NAME = /imports?\.d\.ts$/i
const TYPE_FOLDERS = ['', 'types', 'typings']

const declarations = new Indexes<Declared>()

export function declaredImports({ layers, root, sources }: Place, resolver: Resolver): Declared {
  const nuxt = layers[0]?.root
  const folders = [...new Set([...sources, root, resolve(root, 'src')])]
  return declarations.get(resolver, [nuxt, ...folders].join('\0'), '', ({ disk }) => {
    const paths = nuxt === undefined ? filesIn(folders, disk) : fileOfNuxt(nuxt, disk)
    return new Map(paths.reverse().flatMap((path) => importsIn(path, disk)))
  })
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

function importsIn(importer: string, disk: Disk): [string, DeclaredImport][] {
  const program = parse(importer, disk.read(importer) ?? '')?.program
  if (!program) return []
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
