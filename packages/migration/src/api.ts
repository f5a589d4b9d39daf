// The recipe is the manual's own text, so it imports the manual's sample API under the same name.
export { fetchUser, type User } from '../../../docs/snippets/api.js'
