import { onTestFinished } from 'vitest'
import { createApp, h, KeepAlive, type App, type Component, type VNode } from 'vue'
import { createMemoryHistory, createRouter, RouterView, type Router } from 'vue-router'

/** Mounts an app that shows `page` at `/users/:id`, and other pages at `/` and `/teams/:id`. */
export async function routed(
  page: Component,
  { keepAlive = false, prepare = (_app: App, _router: Router): unknown => undefined } = {},
): Promise<{ router: Router; host: HTMLElement }> {
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [
      { path: '/', component: { render: () => 'home' } },
      { path: '/teams/:id', component: { render: () => 'team' } },
      { path: '/users/:id', component: page },
    ],
  })
  const show = ({ Component: shown }: { Component: VNode }) =>
    keepAlive ? h(KeepAlive, null, [shown]) : shown
  const app = createApp(() => h(RouterView, null, { default: show }))
  prepare(app, router)
  await router.push('/users/1')
  const host = document.createElement('div')
  app.use(router).mount(host)
  onTestFinished(() => app.unmount())
  return { router, host }
}
