// Looks for a leak across many sessions in one process.
import { withId } from 'kscreen';
import { launch } from 'kscreen/headless';
import { memoryInUse } from '../measure';
import { main, report } from '../report';

const html = `<style>li { display: flex; height: 30px }</style><button id="add" onclick="this.textContent++">0</button>
  <ul style="height: 200px; overflow: auto">${'<li><b>Row</b> <a href="#">Open</a></li>'.repeat(30)}</ul>`;

async function launchAndClose(times: number): Promise<number> {
  for (let done = 0; done < times; done++) {
    const app = await launch({ html, runScripts: true });
    await app.view(withId('add')).click().hasText('1');
    await app.close();
  }
  return memoryInUse();
}

main(async () => {
  const peer = await launchAndClose(100);
  const ours = await launchAndClose(900);
  report({ work: 'Memory after 1,000 launches, beside after 100', ours, peer, unit: 'MiB', atMost: 1.1 });
});
