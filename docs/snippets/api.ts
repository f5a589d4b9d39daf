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

/** Gives the todo its id. */
export async function createTodo(title: string): Promise<Todo> {
  return { id: 2, title, done: false }
}

/** Replies with the id that it has deleted. */
export async function deleteTodo(id: number): Promise<number> {
  return id
}

export interface Book {
  id: number
  title: string
  starred: boolean
}

const books: Book[] = ['Emma', 'Persuasion', 'Sanditon'].map((title, at) => ({
  id: at + 1,
  title,
  starred: false,
}))

export async function fetchBook(id: number, { signal }: Options = {}): Promise<Book> {
  signal?.throwIfAborted()
  const book = books.find((candidate) => candidate.id === id)
  if (!book) throw new Error(`No book has the id ${id}`)
  return book
}

/** Two books from an offset on, and the offset of the next two. */
export async function fetchShelf(offset = 0): Promise<{ items: Book[]; next: number | null }> {
  const end = offset + 2
  return { items: books.slice(offset, end), next: end < books.length ? end : null }
}

/** Replies with the book as it is then. */
export async function starBook(id: number): Promise<Book> {
  return { ...(await fetchBook(id)), starred: true }
}
