/** Adds an item to the list of its key. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}

interface Table<Key, Item> {
  has: (key: Key) => boolean
  get: (key: Key) => NoInfer<Item> | undefined
  set: (key: Key, item: Item) => unknown
}

/** The item of a key, which is made when it is first asked for. */
export function remember<Key, Item>(
  table: Table<Key, Item>,
  key: Key,
  make: () => NoInfer<Item>,
): Item {
  const known = table.get(key)
  if (known !== undefined || table.has(key)) return known as Item
  const item = make()
  table.set(key, item)
  return item
}

export function once<Result>(compute: () => Result): () => Result {
  let known: { result: Result } | undefined
  return () => (known ??= { result: compute() }).result
}

export const words = (list: string): ReadonlySet<unknown> => new Set(list.split(/\s+/))
