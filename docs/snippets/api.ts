/** The small API that the manual's examples call. */

export interface User {
  id: number
  name: string
}

export interface Todo {
  id: number
  title: string
  done: boolean
}

interface Options {
  signal?: AbortSignal
}

const users: User[] = [
  { id: 1, name: 'Ada' },
  { id: 2, name: 'Grace' },
]

export async function fetchUser(id: number, { signal }: Options = {}): Promise<User> {
  signal?.throwIfAborted()
  const user = users.find((candidate) => candidate.id === id)
  if (!user) throw new Error(`No user has the id ${id}`)
  return user
}

export async function searchUsers(query: string, { signal }: Options = {}): Promise<User[]> {
  signal?.throwIfAborted()
  return users.filter((user) => user.name.toLowerCase().includes(query.toLowerCase()))
}

export async function fetchTodos(): Promise<Todo[]> {
  return [{ id: 1, title: 'Read', done: false }]
}

/** Refuses a todo with no title. */
export async function saveTodo(todo: Todo): Promise<Todo> {
  if (!todo.title) throw new Error('A todo needs a title')
  return todo
}
