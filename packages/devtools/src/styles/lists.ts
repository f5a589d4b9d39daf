import { ROW_HEIGHT } from './theme.js'

/** The rows of entries, values, transitions and writes. */
export const lists = /* CSS */ `
  .tree, .transitions, .writes { overflow: hidden auto; overscroll-behavior: contain; }
  .tree { flex: 1 1 0; overflow-anchor: none; }
  .subjects > * { overflow-x: hidden; scrollbar-gutter: stable; }

  [role='treeitem'] {
    --indent: calc(min(var(--level) - 1, 16) * 14px);
    position: relative;
    height: ${ROW_HEIGHT}px;
    padding: 0 12px 0 24px;
    line-height: ${ROW_HEIGHT}px;
    white-space: nowrap;
    cursor: default;
  }
  [role='treeitem']:hover { background: var(--bar); }
  [role='treeitem'][aria-selected='true'] { background: var(--tint); box-shadow: inset 2px 0 var(--accent); }
  [aria-expanded]::before {
    content: '';
    position: absolute;
    top: 9px;
    left: calc(10px + var(--indent));
    padding: 2px;
    border: solid var(--muted);
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }
  [aria-expanded='true']::before { rotate: 45deg; }

  .label, .field { display: block; padding-left: var(--indent); overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  [aria-level='2'] .label b { color: var(--muted); font-weight: 400; }

  .columns { display: grid; grid-template-columns: minmax(130px, 2fr) 84px 44px 58px 54px 3fr; gap: 10px; }
  .heading { color: var(--muted); font-size: 11px; line-height: 26px; white-space: nowrap; }
  .columns.heading { flex: none; padding: 0 12px 0 24px; }
  .axis { display: flex; justify-content: space-between; }

  @container list (width < 600px) {
    .columns { grid-template-columns: 3fr 84px 2fr; }
    .minor { display: none; }
  }

  .track { position: relative; height: 16px; margin-top: 4px; overflow: hidden; border-radius: 4px; background: var(--well); }
  .track i {
    position: absolute;
    inset-block: 0;
    min-width: 4px;
    overflow: hidden;
    border-left: 1px solid var(--card);
    background: var(--status);
    color: #06181d;
    font-size: 10px;
    font-style: normal;
    font-weight: 600;
    line-height: 16px;
    text-align: center;
    forced-color-adjust: none;
  }

  .field { font: var(--mono); line-height: inherit; }
  .field b { color: var(--muted); font-weight: 400; }
  [data-kind='string'] { color: var(--green); }
  [data-kind='number'], [data-kind='bigint'], [data-kind='boolean'] { color: var(--violet); }
  [data-kind='note'] { color: var(--warm); font-style: italic; }
  [data-kind='more'] { color: var(--accent); text-decoration: underline; cursor: pointer; }

  .transitions { padding: 4px 12px; list-style: none; }
  .transitions li { display: grid; grid-template-columns: 56px 84px 1fr auto; gap: 8px; padding: 1px 0; }
  .reason { overflow-wrap: anywhere; }

  table { width: 100%; border-collapse: collapse; }
  th { padding: 0 12px; font-weight: 400; text-align: left; }
  td { padding: 4px 12px; border-top: 1px solid var(--line); vertical-align: baseline; white-space: nowrap; }
  td.wide { width: 35%; overflow-wrap: anywhere; white-space: normal; }
  .target { display: inline-block; margin: 1px 4px 1px 0; padding: 1px 6px; border-radius: 4px; background: var(--well); }

  @container panel (width < 900px) {
    thead, td:empty { display: none; }
    tr { display: flex; flex-wrap: wrap; gap: 2px 12px; padding: 6px 12px; border-bottom: 1px solid var(--line); }
    td { padding: 0; border: 0; white-space: normal; }
    td.wide { order: 1; width: 100%; }
    td.number { margin-left: auto; }
  }
`
