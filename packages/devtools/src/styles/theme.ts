/** Of every row of a tree, in px, which is how it knows the rows in sight. */
export const ROW_HEIGHT = 24

/** Colours and type. Lengths are in px, since a rem is the page's to change. */
export const theme = /* CSS */ `
  :host {
    all: initial !important;
    display: contents !important;
  }

  .frame {
    color-scheme: light dark;
    --card: light-dark(#fffefb, #132329);
    --bar: light-dark(#f4f2ec, #0c171b);
    --well: light-dark(#efece4, #1b3038);
    --line: light-dark(#dfdacd, #2a444e);
    --edge: light-dark(#8a9294, #5d7780);
    --ink: light-dark(#16282e, #e6eeee);
    --muted: light-dark(#536266, #9ab0b5);
    --accent: light-dark(#0b6b74, #5fd0cf);
    --tint: light-dark(#e2f0ef, #173b41);
    --warm: light-dark(#855200, #f5bd4f);
    --violet: light-dark(#7137ad, #cfa8f5);
    --green: light-dark(#146645, #7fd9b5);
    --red: light-dark(#a82a25, #ffa79f);
    --mono: 11.5px ui-monospace, 'SF Mono', Menlo, Consolas, monospace;

    color: var(--ink);
    direction: ltr;
    font: 12.5px/1.4 'Inter Variable', Inter, system-ui, sans-serif;
    font-variant-numeric: tabular-nums;
  }

  [data-status='notAsked'] { --status: light-dark(#c4bfb1, #4a636d); }
  [data-status='loading'] { --status: #f0ad2e; }
  [data-status='success'] { --status: light-dark(#4db592, #35a07e); }
  [data-status='failure'] { --status: #dd4a43; }
  [data-status='refreshing'] { --status: #3f88e0; }
  [data-status='optimistic'] { --status: #a66be0; }

  * {
    box-sizing: border-box;
    min-width: 0;
    margin: 0;
    scrollbar-width: thin;
    scrollbar-color: var(--edge) transparent;
  }
  [hidden] { display: none !important; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

  h2, h3, small { font: inherit; }
  b { font-weight: 600; }
  code { font: var(--mono); }
  small, time, .facts, .empty { color: var(--muted); }
  .number { text-align: right; }
  .empty { padding: 24px 12px; text-align: center; }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
`
