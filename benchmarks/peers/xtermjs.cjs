// Prints the median MB/s of xterm.js on a file, and then the rows of its final screen.
// 120x40, 10,000 lines of scrollback, 64 KB writes, a fresh terminal each round.
// Needs the npm packages @xterm/headless and @xterm/addon-unicode11 on NODE_PATH.
const { Terminal } = require("@xterm/headless");
const { Unicode11Addon } = require("@xterm/addon-unicode11");
const { readFileSync } = require("node:fs");

const WARM_UP_MILLIS = 2000;
const ROUNDS = 5;

/** @type {(data: Uint8Array) => Promise<{rate: number, screen: string[]}>} */
async function round(data) {
  const terminal = new Terminal({ cols: 120, rows: 40, scrollback: 10000, allowProposedApi: true });
  terminal.loadAddon(new Unicode11Addon());
  terminal.unicode.activeVersion = "11";
  const start = performance.now();
  for (let at = 0; at < data.length; at += 65536) terminal.write(data.subarray(at, at + 65536));
  await new Promise((done) => terminal.write("", done));
  const rate = data.length / 1000 / (performance.now() - start);
  const buffer = terminal.buffer.active;
  const screen = Array.from({ length: 40 }, (_, row) => buffer.getLine(buffer.baseY + row).translateToString().trimEnd());
  return { rate, screen };
}

(async () => {
  const data = readFileSync(process.argv[2]);
  for (const start = performance.now(); performance.now() - start < WARM_UP_MILLIS; ) await round(data);
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await round(data));
  const median = rounds.sort((a, b) => a.rate - b.rate)[ROUNDS >> 1];
  console.log([median.rate, ...median.screen].join("\n"));
})();
