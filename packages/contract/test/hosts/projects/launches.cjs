// Prints the memory in use after 100 launches and after 300.
const { KButton, withId } = require('kscreen');
const { launch } = require('kscreen/headless');

const html = `<button id="go">Go</button>${'<p>Row</p>'.repeat(20)}`;
const pages = [
  {
    html: `${html}<script>setInterval(() => {}, 10); addEventListener('resize', () => {});</script>`,
    runScripts: true,
  },
  { mount: (root) => ((root.innerHTML = html), document.addEventListener('click', () => root.remove())) },
  { html },
];

async function memoryAfter(launches) {
  for (let count = 0; count < launches; count++) {
    const app = await launch(pages[count % pages.length]);
    await app.view(new KButton(withId('go'))).click();
    await app.close();
  }
  for (let round = 0; round < 3; round++) await new Promise((resolve) => setImmediate(() => resolve(globalThis.gc())));
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

void (async () => console.log(JSON.stringify([await memoryAfter(100), await memoryAfter(200)])))();
