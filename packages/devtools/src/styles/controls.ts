/** Buttons, fields and badges. */
export const controls = /* CSS */ `
  button, input {
    height: 26px;
    padding: 0 8px;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--card);
    color: inherit;
    font: inherit;
  }
  input { border-color: var(--edge); }
  input::placeholder { color: var(--muted); }
  button { flex: none; white-space: nowrap; cursor: pointer; }
  button:hover { background: var(--well); }
  button[aria-pressed='true'] { border-color: var(--accent); background: var(--tint); }

  svg { display: block; fill: none; stroke: currentColor; stroke-width: 1.75; stroke-linecap: round; }
  .logo { width: 20px; border-radius: 25%; background: #0b6b74; color: #fff; }

  .launcher {
    width: 40px;
    height: 40px;
    padding: 0;
    border: 0;
    border-radius: 10px;
    box-shadow: 0 2px 10px #0004;
    outline-offset: 2px;
  }
  .launcher .logo { width: 100%; }

  .close { width: 26px; padding: 0; border-color: transparent; background: none; }

  button.tab {
    height: 40px;
    padding: 0 10px;
    border: 0;
    border-radius: 0;
    background: none;
    color: var(--muted);
    font-weight: 600;
  }
  .tab:hover { color: var(--ink); }
  .tab[aria-pressed='true'] { box-shadow: inset 0 -2px var(--accent); color: var(--ink); }

  .status { white-space: nowrap; }
  .status::before {
    content: '';
    display: inline-block;
    width: 9px;
    height: 9px;
    margin-right: 6px;
    border-radius: 3px;
    background: var(--status);
    forced-color-adjust: none;
  }
  button.status[aria-pressed='false'] { border-color: transparent; }
  button.status[aria-pressed='false']:not(:hover) { background: none; }

  [data-mark] {
    flex: none;
    padding: 1px 7px;
    border-radius: 9px;
    background: color-mix(in srgb, currentColor 12%, transparent);
    color: var(--muted);
    font-size: 11px;
    font-style: normal;
  }
  [data-mark='fresh'] { color: var(--green); }
  [data-mark='stale'] { color: var(--warm); }
  [data-mark='held'] { color: var(--red); }
  [data-mark='open'] { color: var(--violet); }

  @media (forced-colors: active) {
    [aria-pressed='true'], [aria-selected='true'] { text-decoration: underline; }
  }
`
