/** Where the parts go, at every width of the panel. */
export const layout = /* CSS */ `
  .frame:not(.docked), .frame > section { height: 100%; }
  .frame > section { container: panel / inline-size; background: var(--card); }

  /* The frame stays in the page's flow, so that the end of the page can be scrolled into sight. */
  .docked { flex: none; }
  .docked:has(> .launcher) { display: contents; }
  .docked > * { position: fixed; z-index: 2147483000; }
  .docked > .launcher { right: 16px; bottom: 16px; }
  .docked > section {
    inset: auto 0 0;
    max-height: 100%;
    border-top: 1px solid var(--line);
    box-shadow: 0 -4px 20px #0002;
  }
  .grip { position: absolute; inset: -5px 0 auto; height: 8px; cursor: ns-resize; touch-action: none; }
  .grip:hover { background: color-mix(in srgb, var(--accent) 40%, transparent); }

  .panel {
    display: grid;
    grid-template: 'bar filter close' 41px 'page page page' minmax(0, 1fr) / auto 1fr auto;
    height: 100%;
    background: linear-gradient(var(--bar) 40px, var(--line) 40px 41px, transparent 41px);
  }
  .panel > .close { grid-area: close; margin: 7px 8px 0 4px; }
  .panel > .empty, .split, .writes { grid-area: page; }
  .page { display: contents; }

  .bar { grid-area: bar; display: flex; height: 40px; padding: 0 12px; }
  h2 { display: flex; align-items: center; gap: 8px; margin-right: 12px; font-weight: 600; }

  .filter { grid-area: filter; display: flex; align-items: center; gap: 8px; height: 40px; }
  .filter input { flex: 0 1 260px; margin-right: auto; }
  .filter > div { display: flex; flex: none; }

  .split { display: flex; }
  .list { position: relative; flex: 3 1 0; min-height: 0; container: list / inline-size; }
  .list > .empty { position: absolute; inset: 28px 0 auto; }
  .subjects, .details, .panes { display: flex; flex-direction: column; min-height: 0; }
  .subjects { height: 100%; }

  .details {
    flex: 2 1 0;
    overflow-y: auto;
    border-left: 1px solid var(--line);
    container: details / inline-size;
  }
  .details > header { display: flex; align-items: center; gap: 8px; padding: 4px 8px 0 12px; }
  .details .close { margin-left: auto; }
  .facts { padding: 0 12px; }
  .actions { display: flex; flex-wrap: wrap; gap: 4px; padding: 6px 12px 8px; }
  .panes { flex: 1; min-height: 140px; }
  .panes > * { border-top: 1px solid var(--line); }
  .transitions { flex: none; max-height: 40%; }

  @container details (width >= 680px) {
    .panes { flex-direction: row; }
    .panes > * { flex: 1 1 0; max-height: none; }
    .transitions { border-right: 1px solid var(--line); }
  }

  @container panel (width < 1120px) {
    .filter .status span { position: absolute; clip-path: inset(50%); }
    .filter .status { position: relative; padding: 0 6px; overflow: hidden; }
    .filter .status::before { margin-right: 2px; }
  }

  @container panel (width < 720px) {
    .panel { grid-template: 'bar close' 41px 'filter filter' auto 'page page' minmax(0, 1fr) / 1fr auto; }
    .filter { padding: 0 6px 0 12px; }
    .split { flex-direction: column; }
    .list { flex: 1 1 0; min-height: 76px; }
    .details { border-top: 1px solid var(--edge); border-left: 0; }
    .actions button { flex: auto; padding: 0 5px; }
  }
`
