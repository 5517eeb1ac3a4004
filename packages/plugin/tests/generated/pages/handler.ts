// Leads the click's code along the plan's route.
import { membersIn, withAccess } from '../store.ts'
import type { Plan } from './plans.ts'
import { isInStore } from './store.ts'

export interface Handler {
  /** Those of `todo` and `index` that the click needs. */
  parameters: string
  /** The body of the component's function `handle`. */
  body: string
  /** The function `act` of another file. */
  helper?: string
  /** The store's action `act`. */
  action?: { parameters: string; body: string }
}

export function handlerOf(plan: Plan): Handler | undefined {
  const { handler } = plan.click
  if (!handler) return undefined
  // An assignment stays where the member is: to an alias or a parameter it would do nothing.
  const [, assignment = '', expression = ''] = /^(@\w+ = )?(.*)$/.exec(handler)!
  const ofRow = ['todo', 'index'].filter((name) => new RegExp(`\\b${name}\\b`).test(handler))
  const parametersFor = (names: string[]) => [...names, ...ofRow].join(', ')
  const parameters = parametersFor([])
  const callWith = (names: string[]) => `act(${parametersFor(names.map((name) => `@${name}`))})`
  const names = membersIn(expression)

  switch (plan.route) {
    case 'direct':
      return { parameters, body: handler }
    case 'alias': {
      const aliases = names.map((name) => `const ${name}Now = @${name}`)
      return {
        parameters,
        body: [...aliases, assignment + withAccess(expression, '$1Now')].join('\n'),
      }
    }
    case 'helper':
      return {
        parameters,
        body: assignment + callWith(names),
        helper: `export const act = (${parametersFor(names)}) => ${withAccess(expression, '$1')}`,
      }
    case 'action': {
      const passed = names.filter((name) => !isInStore(plan, name))
      const body = passed.reduce((text, name) => text.replaceAll(`@${name}`, name), handler)
      return {
        parameters,
        body: `@${callWith(passed)}`,
        action: { parameters: parametersFor(passed), body },
      }
    }
  }
}
