import { Markup } from './markup.js';

export const STYLESHEET = new Markup(`
body { margin: 0 auto; padding: 16px 24px; max-width: 1240px; font: 15px/1.45 system-ui, sans-serif; color: #1b1f27; background: #fff; }
h1 { margin: 0 0 12px; font-size: 22px; overflow-wrap: anywhere; }
h2 { margin: 18px 0 6px; font-size: 15px; }
main { display: flex; flex-wrap: wrap; gap: 0 28px; align-items: start; }
figure { flex: 3 1 480px; margin: 0; max-width: 760px; }
aside { flex: 2 1 300px; min-width: 0; }
#drawing { display: block; width: 100%; touch-action: none; }
#drawing path, #drawing circle { vector-effect: non-scaling-stroke; }
#drawing .mark { transform: scale(var(--zoom, 1)); }
#drawing .mark path { vector-effect: none; }
.detail { max-width: 100%; }
canvas#drawing { aspect-ratio: 1; border: 1px solid #dde1e7; border-radius: 6px; cursor: grab; }
figcaption, .note { margin: 6px 0; color: #5b6472; font-size: 13px; }
pre { margin: 0; padding: 8px 10px; max-height: 22em; overflow: auto; border-radius: 6px; background: #f3f5f8; font-size: 13px; white-space: pre-wrap; overflow-wrap: anywhere; }
pre:empty { display: none; }
ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(165px, 1fr)); margin: 0; padding: 0; max-height: 18em; overflow: auto; list-style: none; font-size: 14px; }
li svg { margin-right: 6px; vertical-align: middle; }
li { padding-left: 20px; }
li input { margin: 0 7px 0 -20px; width: 13px; vertical-align: middle; }
button, select { padding: 5px 10px; font: inherit; }
#verdict { margin: 8px 0; font-weight: bold; }
#verdict.verified { color: #14753c; }
#verdict.partial { color: #9a6200; }
#verdict.rejected, #verdict.failed { color: #c0182a; }
`);
