// What a component does with a list that is sorted in place, and with the sorted result.
//
//   @todos, @cursor, @picked   the store's state; the page shows `picked`
//   @sorted                    the result of the derivation that sorts or reverses `todos`
//   @draft, …                  one of the use's own members
//   todo, index                the clicked row, and its place among the rows

export interface Use {
  name: string
  /** A hazardous use works differently once the derivation takes a copy. */
  hazardous?: true
  /** Runs on a click: an expression, or an assignment to a member. */
  handler?: string
  markup?: string
  /** The initial values of the component's own state. */
  refs?: Record<string, string>
  computeds?: Record<string, string>
  /** Runs at once, and whenever `@sorted` is a new array. */
  watcher?: string
  /** A component that gets `@sorted` as its prop `list`. */
  child?: { name: string; setup?: string; markup: string }
}

const NEW_TODO = "{ id: 5, title: 'swim', rank: 0 }"
const push = `@todos.push(${NEW_TODO})`

const hazards = (...uses: Use[]) => uses.map((use): Use => ({ ...use, hazardous: true }))

/** A page has one of these: they answer the click. */
export const clicks: Use[] = [
  { name: 'push', handler: push },
  { name: 'pick the row', handler: '@picked = todo.title' },
  { name: 'count on a click', handler: '@picked = @todos.length' },
  { name: 'remove by id', handler: '@todos = @todos.filter(({ id }) => id !== todo.id)' },
  { name: 'edit by id', handler: '@todos.find(({ id }) => id === todo.id).rank -= 9' },
  { name: 'splice at indexOf', handler: '@todos.splice(@todos.indexOf(todo), 1)' },
  {
    name: 'splice at findIndex',
    handler: '@todos.splice(@todos.findIndex(({ id }) => id === todo.id), 1)',
  },
  ...hazards(
    { name: 'splice at the row index', handler: '@todos.splice(index, 1)' },
    { name: 'read at the row index', handler: '@picked = @todos[index].title' },
    { name: 'filter by the row index', handler: '@todos = @todos.filter((_, at) => at !== index)' },
    { name: "splice at the result's index", handler: '@todos.splice(@sorted.indexOf(todo), 1)' },
    { name: 'cursor', handler: '@picked = @todos[@cursor].title' },
    { name: 'pop', handler: '@todos.pop()' },
    { name: 'shift', handler: '@todos.shift()' },
    { name: 'first of the state', handler: '@picked = @todos[0].title' },
    { name: 'last of the state', handler: '@picked = @todos.at(-1).title' },
    { name: 'keep the first two', handler: '@todos = @todos.slice(0, 2)' },
    { name: 'push to the result', handler: `@sorted.push(${NEW_TODO})` },
    { name: 'compare identity', handler: '@picked = @sorted === @todos' },
    { name: 'seed a ref', refs: { draft: '@sorted' }, handler: `@draft.push(${NEW_TODO})` },
    { name: 'write back', watcher: '@todos = @sorted', handler: push },
    {
      name: 'watch identity',
      refs: { changes: '0' },
      watcher: '@changes++',
      handler: push,
      markup: '<i>{{ @changes }}</i>',
    },
    {
      name: 'child that edits its prop',
      child: {
        name: 'EditableList',
        setup: 'const drop = (item) => props.list.splice(props.list.indexOf(item), 1)',
        markup: '<a v-for="item in list" :key="item.id" @click="drop(item)" />',
      },
    },
  ),
]

/** A page has any number of these. */
export const displays: Use[] = [
  { name: 'count the state', markup: '<i>{{ @todos.length }}</i>' },
  {
    name: 'count a filter',
    computeds: { urgent: '@todos.filter(({ rank }) => rank < 3).length' },
    markup: '<i>{{ @urgent }}</i>',
  },
  {
    name: 'show filtered rows',
    computeds: { later: '@sorted.filter(({ rank }) => rank > 1)' },
    markup: '<i v-for="item in @later" :key="item.id">{{ item.title }}</i>',
  },
  {
    name: 'child that shows its prop',
    child: {
      name: 'PlainList',
      markup: '<i v-for="item in list" :key="item.id">{{ item.title }}</i>',
    },
  },
  ...hazards(
    { name: 'show the first of the state', markup: '<i>{{ @todos[0].title }}</i>' },
    {
      name: 'paired derivation',
      computeds: {
        titles: '@sorted.map(({ title }) => title)',
        ranks: '@todos.map(({ rank }) => rank)',
      },
      markup: '<i>{{ @titles.join() }} {{ @ranks.join() }}</i>',
    },
  ),
]
