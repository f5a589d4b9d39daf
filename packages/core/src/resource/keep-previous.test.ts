import { expect, test } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { soFar, watched } from '../../test/resources.js'
import { notAsked, success } from '../index.js'

useFakeClock()

test('a manual resource keeps a placeholder from a change of input to the answer, and is settled', async () => {
  const { input, loader, resource, heard } = await watched({ manual: true, keepPrevious: true })
  resource.setData('one')
  input.set(2)
  expect(await soFar(resource.settled())).toEqual(notAsked())
  void resource.refresh()
  await pass()
  await loader.resolve(0, 'two')
  expect(heard.states.slice(2)).toEqual([
    { status: 'refreshing', data: 'one', placeholder: true },
    success('two'),
  ])
})
