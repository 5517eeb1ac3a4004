// Runs a generated program on real Pinia. Nothing is bundled: that would cost more than the runs.
import { createRequire } from 'node:module'
import * as vue from 'vue'
import { startApp } from '../support/app.ts'
import { observe, sharedValues } from '../support/observe.ts'
import { compileComponent } from '../support/single-file-component.ts'
import { everyAssignment, type Assignment } from './inputs.ts'
import type { Program } from './programs.ts'

const lodash: unknown = createRequire(import.meta.url)('lodash')

/** Runs `source`, a version of the program, once under each assignment of the program's inputs. */
export async function runEveryWay({ path, inputs }: Program, source: string) {
  const load = toFunction(path === 'App.vue' ? compileComponent(source, path).code : source)
  const runs = []
  for (const assignment of everyAssignment(inputs)) runs.push(await runOnce(load, assignment))
  return runs
}

async function runOnce(load: ReturnType<typeof toFunction>, assignment: Assignment) {
  // Comparing state before and after cannot say which line changed it, and misses a second
  // `reverse` that undoes the first. So each mutation also tells whether its target is shared.
  const hits = new Set<string>()
  const probe = (place: string, target: unknown) => {
    if (shared.has(vue.toRaw(target))) hits.add(place)
    return target
  }
  const app = startApp((pinia) => {
    const component = load({ pinia, vue, lodash }, probe)
    return component && { ...component, methods: { probe } }
  })
  Object.assign(app.stores[0]!, structuredClone(assignment))
  const shared = objectsWithin(sharedValues(app))
  return { assignment, hits, ...(await observe(app)) }
}

function objectsWithin(values: unknown[]) {
  const objects = new Set<unknown>()
  const visit = (value: unknown) => {
    if (typeof value !== 'object' || value === null) return
    const raw = vue.toRaw(value)
    objects.add(raw)
    for (const child of raw instanceof Map ? raw.values() : Object.values(raw)) visit(child)
  }
  values.forEach(visit)
  return objects
}

/** Handles only the forms of `import` and `export` that the hosts and Vue's compiler write. */
function toFunction(module: string) {
  const body = module
    .replace(
      /^\s*import (\{.*\}) from (.*)$/gm,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = modules[${from}];`,
    )
    .replace(/^export default /m, 'return ')
    .replace(/^\s*export /gm, '')
  return new Function('modules', 'probe', `'use strict'\n${body}`) as (
    modules: object,
    probe: (place: string, target: unknown) => unknown,
  ) => vue.ComponentOptions | undefined
}
