// Turns a project on disk into an app that can be started any number of times.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, type Plugin } from 'esbuild'
import * as vue from 'vue'
import { startApp, type App } from './app.ts'
import { isSource } from './case-files.ts'
import { compileComponent } from './single-file-component.ts'

const libraries = [
  'vue',
  'pinia',
  '@pinia/colada',
  '@tanstack/vue-query',
  '@vueuse/core',
  'axios',
  'deepmerge',
  'defu',
  'es-toolkit',
  'klona',
  'lodash',
  'lodash-es',
  'ramda',
  'remeda',
  'rfdc',
  'vue-facing-decorator',
  'vue-i18n',
  'vue-router',
  'vuex',
]

const components: Plugin = {
  name: 'components',
  setup(bundler) {
    bundler.onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { code, lang } = compileComponent(readFileSync(path, 'utf8'), path)
      return { contents: code, loader: lang }
    })
  },
}

/** What Vite's and Nuxt's usual configs declare, for a project that has no `paths` of its own. */
const conventionalAliases = (root: string): Plugin => ({
  name: 'conventional-aliases',
  setup(bundler) {
    const exists = (name: string) => existsSync(join(root, name))
    if (exists('tsconfig.json') || exists('jsconfig.json')) return
    const sourceFolder = join(root, ['src', 'app'].find(exists) ?? '.')
    bundler.onResolve({ filter: /^[@~]{1,2}\// }, ({ path, kind }) =>
      bundler.resolve(path.replace(/^[@~]+/, '.'), {
        kind,
        resolveDir: path[1] === '/' ? sourceFolder : root,
      }),
    )
  },
})

/** Each call of the result evaluates all modules anew, so no run sees what another one changed. */
export async function bundle(root: string, paths: string[]): Promise<() => App> {
  const entry = paths
    .filter((path) => isSource(path) && !/\.config\.\w+$/.test(path))
    .map((path) => `register(${JSON.stringify(path)}, require(${JSON.stringify(`./${path}`)}))`)
  const { outputFiles } = await build({
    stdin: { contents: entry.join('\n'), resolveDir: root },
    bundle: true,
    write: false,
    format: 'cjs',
    // Decorators are compiled away only for a target that lacks them.
    target: 'node20',
    logLevel: 'silent',
    jsxFactory: 'h',
    jsxFragment: 'Fragment',
    external: libraries.flatMap((name) => [name, `${name}/*`]),
    plugins: [components, conventionalAliases(root)],
  })
  const run = new Function(
    'require',
    'register',
    'autoImports',
    `with (autoImports) { (function () { 'use strict'; ${outputFiles[0]!.text} })() }`,
  )

  return () =>
    startApp(({ platform, require, register, useState }) => {
      // As in Nuxt, the exports of Vue, Pinia and the project's own files need no import.
      const autoImports = Object.assign(
        { ...vue, ...platform, useState },
        require('vue'),
        require('pinia'),
      )
      const onLoad: typeof register = (path, exports) => {
        Object.assign(autoImports, exports)
        register(path, exports)
      }
      run(require, onLoad, autoImports)
    })
}
