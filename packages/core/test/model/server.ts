/**
 * Data is a line of text, such as `1 load4 e2 e3?`: the input that it belongs to, where it came
 * from, and the edits that it holds. A question mark tells a draft from what the server saved.
 */
export function toData(key: Key, origin: string, edits: readonly string[] = []) {
  return [String(key), origin, ...edits].join(' ')
}

export function parseData(data: string) {
  const [key, , ...items] = data.split(' ')
  return { key, items, edits: items.map((item) => item.replace('?', '')) }
}

export type Key = number | undefined

/** Inputs with the same whole part are the same to `sameInput`, and name the same list. */
export function keyOf(input: number | undefined): Key {
  return input === undefined ? input : Math.floor(input)
}

/** Holds a list for each input. It reads and writes when a request arrives, whenever it answers. */
export class Server {
  #lists = new Map<Key, readonly string[]>()

  list(key: Key) {
    return this.#lists.get(key) ?? []
  }

  append(key: Key, edit: string) {
    this.#lists.set(key, [...this.list(key), edit])
  }
}
