// From an import or an undeclared name to its value.
import { gives } from '../builtins/selectors.ts'
import type { Imports, Site } from '../domain/runtime.ts'
import { stateOf } from '../domain/state.ts'
import { DOM, type Native, OUTSIDE, type Value, native, stringOf } from '../domain/values.ts'
import type { Machine } from '../interpreter/machine.ts'
import { moduleScope } from '../interpreter/setup/lazy.ts'
import { readVariable } from '../interpreter/variables.ts'
import { knownGlobal, packageExport } from '../libraries/packages.ts'
import { useUnknownStore } from '../libraries/pinia.ts'
import { words } from '../syntax/collections.ts'
import { NAMESPACE, declarationsOf, typeDeclaredIn } from '../syntax/declarations.ts'
import { COMMON_JS, type Export, exportsOf } from '../syntax/exports.ts'
import { mayBuildOnComponent } from '../syntax/guesses.ts'
import type { Source } from '../syntax/nodes.ts'
import { isDeclarationFile } from './parse.ts'
import type { Project } from './project.ts'

const GLOBAL_OBJECTS = new Set(['globalThis', 'self', 'window'])
/** No auto-import hides these. The list is fixed, so that the host does not decide a report. */
const PLATFORM =
  words(`Array BigInt Boolean Date Error Infinity Intl JSON Map Math NaN Number Object
  Promise Proxy Reflect RegExp Set String Symbol URL URLSearchParams WeakMap WeakSet console fetch
  isFinite isNaN localStorage location navigator parseFloat parseInt sessionStorage setInterval
  setTimeout structuredClone`)
const AUTO_IMPORT_MODULES = /^(#imports|#app|nuxt\/app)$/

/** Gives the values of other files. Like the values, it lives for one linted file. */
export class Linker implements Imports {
  readonly #machine: Machine
  readonly #project: Project
  readonly #globals = new Map<string, Value>()
  readonly #values = new Map<Export, Value>()
  readonly #unknownStores = new Map<string, Value | undefined>()

  constructor(machine: Machine, project: Project) {
    this.#machine = machine
    this.#project = project
  }

  isVue2(): boolean {
    return this.#project.isVue2()
  }

  global(name: string, source: Source): Value {
    if (GLOBAL_OBJECTS.has(name)) return [native({ get: knownGlobal })]
    if (name === 'require') return [this.#require(source)]
    if (name === 'document') return DOM
    if (PLATFORM.has(name)) return knownGlobal(name) ?? OUTSIDE

    let value = this.#globals.get(name)
    if (!value) {
      this.#globals.set(name, OUTSIDE)
      const found = this.#project.autoImport(name)
      const declared = this.#project.declared().get(name)
      // The app's own function hides a library's of the same name.
      value =
        (found && this.#exported(found.source, found.name)) ??
        (declared && packageExport(declared.from, declared.name)) ??
        knownGlobal(name) ??
        this.#unresolved(name) ??
        OUTSIDE
      this.#globals.set(name, value)
    }
    return value
  }

  import(specifier: string, name: string, importer: Source, localName = name): Value {
    const known = packageExport(specifier, name)
    if (known) return known
    // Data has no code that would be worth reading the file for.
    if (specifier.endsWith('.json') && name !== NAMESPACE)
      return stateOf('module', localName, importer)
    if (name === NAMESPACE)
      return [native({ get: (member) => this.import(specifier, member, importer) })]
    if (AUTO_IMPORT_MODULES.test(specifier)) return this.global(name, importer)
    // Only what builds on a component looks into it, and its file is costly to read.
    if (
      name === 'default' &&
      specifier.endsWith('.vue') &&
      ![importer, this.#machine.source].some(({ text }) => mayBuildOnComponent(text))
    )
      return OUTSIDE
    const source = this.#project.load(specifier, importer)
    return (
      (source && this.#exported(source, name)) ??
      this.#unresolved(name) ??
      this.#unresolved(localName) ??
      OUTSIDE
    )
  }

  importType(specifier: string, name: string, importer: Source): Site | undefined {
    const imported = packageExport(specifier, name)
      ? undefined
      : this.#project.load(specifier, importer)
    const found = imported && this.#project.findExport(imported, name)
    if (!found || found.export.kind === 'expression') return undefined
    const {
      source,
      export: { name: localName },
    } = found
    const from =
      found.export.kind === 'import' ? found.export : declarationsOf(source.program).get(localName)
    if (from?.kind === 'import')
      return this.#machine.nested(() => this.importType(from.from, from.name, source), undefined)
    const node = typeDeclaredIn(source.program, localName)
    return node && { node, scope: moduleScope(this.#machine, source) }
  }

  #exported(module: Source, name: string): Value | undefined {
    const found = this.#project.findExport(module, name)
    if (isDeclarationFile((found?.source ?? module).path)) return undefined
    if (found) return this.#valueOf(found.export, name, found.source)
    const whole = exportsOf(module.program).named.get(COMMON_JS)
    if (whole) {
      const value = this.#valueOf(whole, name, module)
      return name === 'default' ? value : this.#machine.heap.declared(value, name)
    }
    return this.#project
      .barrelOf(module)
      ?.libraries.map((specifier) => packageExport(specifier, name))
      .find((value) => value && value !== OUTSIDE)
  }

  #valueOf(exported: Export, name: string, source: Source): Value {
    const machine = this.#machine
    const scope = moduleScope(machine, source)
    if (exported.kind === 'variable') return readVariable(machine, exported.name, scope)
    // A re-export is evaluated once as well, which ends cycles.
    let value = this.#values.get(exported)
    if (!value) {
      this.#values.set(exported, OUTSIDE)
      value = machine.silently(() =>
        exported.kind === 'import'
          ? this.import(exported.from, exported.name, source, name)
          : machine.evaluate(exported.node, scope),
      )
      this.#values.set(exported, value)
    }
    return value
  }

  #unresolved(name: string): Value | undefined {
    if (name === 'defineStore') return knownGlobal(name)
    if (!this.#unknownStores.has(name))
      this.#unknownStores.set(name, useUnknownStore(this.#machine, name))
    return this.#unknownStores.get(name)
  }

  #require(importer: Source): Native {
    const load = (specifier: string): Value => {
      const source = packageExport(specifier, NAMESPACE)
        ? undefined
        : this.#project.load(specifier, importer)
      const isCommonJs = source && exportsOf(source.program).named.has(COMMON_JS)
      return this.import(specifier, isCommonJs ? 'default' : NAMESPACE, importer)
    }
    return native({
      signature: gives(({ args }) => {
        const specifier = stringOf(args.values[0] ?? [])
        return specifier === undefined ? OUTSIDE : load(specifier)
      }),
    })
  }
}
