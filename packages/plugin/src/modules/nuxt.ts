// Nuxt's folders, found without its generated files and without running its config.
import { join } from 'node:path'
import { type Disk, foldersAbove } from './disk.ts'
import { EXTENSIONS } from './parse.ts'

export interface Layer {
  readonly root: string
  /** Where its sources may stand, the likeliest first. */
  readonly sourceFolders: readonly string[]
}

const CONFIG_NAMES = ['nuxt.config.ts', 'nuxt.config.js', 'nuxt.config.mjs']
const AUTO_IMPORTED_FOLDERS = ['stores', 'composables', 'utils', 'shared/utils']
const MAX_FOLDER_DEPTH = 3

/** What Nuxt and its usual modules supply. Knowing them saves a search through the app. */
const SUPPLIED = new Set(
  `abortNavigation computed createError defineAsyncComponent defineEmits defineExpose
   defineNuxtComponent defineNuxtPlugin definePageMeta defineSlots getCurrentInstance navigateTo
   nextTick onMounted provide resolveComponent useAppConfig useAsyncData useAttrs useCookie useFetch
   useHead useI18n useLazyAsyncData useLazyFetch useLocalePath useNuxtApp useRequestURL useRoute
   useRouter useRuntimeConfig useSlots useState useTemplateRef watch watchEffect`.split(/\s+/),
)

export function isSuppliedByNuxt(name: string): boolean {
  return SUPPLIED.has(name) || name.startsWith('$')
}

/** The Nuxt apps and layers above a file, nearest first, and the layers inside those. */
export function layersOf(path: string, disk: Disk): Layer[] {
  const layerAt = (root: string): Layer[] => {
    const config = CONFIG_NAMES.map((name) => `${root}/${name}`).find((file) => disk.isFile(file))
    if (config === undefined) return []
    const declared = /\bsrcDir\s*:\s*['"`]([^'"`]+)/.exec(disk.read(config) ?? '')?.[1]
    return [{ root, sourceFolders: [join(root, declared ?? 'app'), root] }]
  }
  const above = foldersAbove(path).flatMap(layerAt)
  const inside = above.flatMap(({ root }) =>
    disk.list(join(root, 'layers')).map(({ name }) => join(root, 'layers', name)),
  )
  return [...above, ...inside.flatMap(layerAt)]
}

/** The files of a layer whose exports need no import. */
export function autoImportedFiles({ sourceFolders }: Layer, disk: Disk): string[] {
  const filesIn = (folder: string, depth: number): string[] =>
    disk.list(folder).flatMap((entry) => {
      const path = `${folder}/${entry.name}`
      if (entry.isDirectory()) return depth < MAX_FOLDER_DEPTH ? filesIn(path, depth + 1) : []
      const isModule = EXTENSIONS.some((extension) => entry.name.endsWith(extension))
      return isModule && !/\.(d|spec|test)\.|\.vue$/.test(entry.name) ? [path] : []
    })
  return sourceFolders.flatMap((folder) =>
    AUTO_IMPORTED_FOLDERS.flatMap((name) => filesIn(join(folder, name), 1)),
  )
}

/** A default export goes by the name of its file, in camel case. */
export function defaultNameOf(path: string): string | undefined {
  return /([^/\\]+?)(?:[/\\]index)?\.\w+$/
    .exec(path)?.[1]
    ?.replace(/[-_.](\w)/g, (_, letter: string) => letter.toUpperCase())
}
