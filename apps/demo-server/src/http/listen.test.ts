import { expect, test } from 'vitest'
import { serve } from '../../test/serve.js'
import { readPort } from './listen.js'

test('the server listens on loopback only', async () => {
  expect((await serve()).server.address()).toMatchObject({ address: '127.0.0.1' })
})

test('a taken port gives way to a free one, on loopback too', async () => {
  const first = await serve()
  const second = await serve(Number(new URL(first.url).port))
  expect(second.url).not.toBe(first.url)
  expect(second.server.address()).toMatchObject({ address: '127.0.0.1' })
  expect((await fetch(second.url)).status).toBe(200)
})

test('PORT chooses the port', () => {
  expect([undefined, '', '0', '8080'].map(readPort)).toEqual([4173, 4173, 0, 8080])
})

test.each(['eighty', '-1', '80.5', '65536', '0x50'])('a PORT of %s is named as bad', (text) => {
  expect(() => readPort(text)).toThrow(new RegExp(`^PORT must be .* but it is "${text}"`))
})
