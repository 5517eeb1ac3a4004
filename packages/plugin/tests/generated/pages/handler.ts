// Leads the click's code along the plan's route.
import { membersIn, withAccess } from '../store.ts'
import type { Plan } from './plans.ts'
import { isInStore } from './store.ts'

export interface Handler {
  /** The body of the component's function `handle(todo, index)`. */
  body: string
  /** The function `act` of another file. */
  helper?: string
  /** The store's action `act`. */
  action?: { parameters: string; body: string }
}

export function handlerOf(plan: Plan): Handler {
  // The assignment stays where the member is: to an alias or a parameter it would do nothing.
  const [, assignment, value] = /^(@\w+ = )(.*)$/.exec(plan.outcome)!
  const start = `let total = 0;\n${plan.statement};\n`
  const names = membersIn(start + value)
  const parametersFor = (names: string[]) => [...names, 'todo', 'index'].join(', ')
  const callWith = (names: string[]) => `act(${parametersFor(names.map((name) => `@${name}`))})`

  switch (plan.route) {
    case 'direct':
      return { body: start + plan.outcome }
    case 'alias': {
      const aliases = names.map((name) => `const ${name}Now = @${name}\n`).join('')
      return {
        body: aliases + withAccess(start, '$1Now') + assignment + withAccess(value!, '$1Now'),
      }
    }
    case 'helper':
      return {
        body: assignment + callWith(names),
        helper: `export function act(${parametersFor(names)}) {
          ${withAccess(`${start}return ${value}`, '$1')}
        }`,
      }
    case 'action': {
      const passed = names.filter((name) => !isInStore(plan, name))
      const body = passed.reduce(
        (text, name) => text.replaceAll(`@${name}`, name),
        start + plan.outcome,
      )
      return { body: `@${callWith(passed)}`, action: { parameters: parametersFor(passed), body } }
    }
  }
}
