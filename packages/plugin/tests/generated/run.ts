// Runs a generated program on real Vue and Pinia.
import { toRaw } from 'vue'
import { objectsWithin } from '../support/content.ts'
import { observe, sharedValues } from '../support/observe.ts'
import { everyAssignment, type Assignment } from './inputs.ts'
import { load } from './load.ts'
import type { Program } from './programs.ts'

/** Runs `source`, a version of the program, once under each assignment of the program's inputs. */
export async function runEveryWay({ path, caller, inputs }: Program, source: string) {
  const start = load({ [path]: source, ...(caller && { 'App.js': caller }) }, ['probe', 'given'])
  const runs = []
  for (const assignment of everyAssignment(inputs)) runs.push(await runOnce(start, assignment))
  return runs
}

async function runOnce(start: ReturnType<typeof load>, assignment: Assignment) {
  // Comparing state before and after cannot say which line changed it, and misses a second
  // `reverse` that undoes the first. So each mutation also tells whether its target is shared.
  const hits = new Set<string>()
  const probe = (place: string, target: object) => {
    // A component makes its state and fills its computeds only as it renders.
    if (objectsWithin([...shared, ...app.witness.values]).has(toRaw(target))) hits.add(place)
    return target
  }
  const given = structuredClone(assignment)
  const app = start({ probe, given })
  // A template sees no globals.
  app.component &&= { ...app.component, methods: { probe } }
  if (app.stores[0]) Object.assign(app.stores[0], given)
  const shared = objectsWithin(sharedValues(app))
  return { assignment, hits, ...(await observe(app)) }
}
