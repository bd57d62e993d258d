// Scenarios on UI kits, page load included, beside the same screens in a Chromium that is already running.
import assert from 'node:assert/strict';
import * as k from 'kscreen';
import { medians } from '../measure';
import { withBrowser } from '../pages';
import { main, report } from '../report';
import { buildSite, type Scenario, timeHeadless, timeInBrowser } from '../sites';

const SCENES = ['field', 'checkBox', 'select', 'autocomplete', 'tabs', 'dialog'];

/** Some of the contract suite's scenes on one page. Each shows the value that its app holds. */
const formOn = (kit: string): string => `
  import { mount } from '../contract/fixtures/kits/${kit}';
  document.head.innerHTML += '<style>main { min-height: 0 !important; padding: 0 40px !important }</style>';
  for (const scene of ${JSON.stringify(SCENES)})
    mount(Object.assign(document.body.appendChild(document.createElement('div')), { id: scene }), { scene });`;

class Form extends k.KScreen {
  name = new k.KEditText(k.withLabel('Name'));
  terms = new k.KCheckBox(k.withLabel('Terms'));
  plan = new k.KSpinner(k.withLabel('Plan'));
  city = new k.KSpinner(k.withLabel('City'));
  tabs = new k.KTabLayout(k.withRole('tablist'));
  open = new k.KButton(k.withText('Open'));
  dialog = new k.KAlertDialog();
}

const fillForm: Scenario = async (app) => {
  const form = app.screen(Form);
  await form.name.typeText('Ada Lovelace');
  await form.terms.setChecked(true);
  await form.plan.select('Team');
  await form.city.select('City 21');
  await form.tabs.selectTab('Archive');
  await form.open.click();
  await form.dialog.positiveButton.click();
  await form.dialog.waitUntilGone();
  for (const [at, value] of ['Ada Lovelace', true, 'Team', 'City 21', 'Archive', 'deleted'].entries())
    await app.view(new k.KTextView(k.withSelector(`#${SCENES[at]} pre`))).hasText(JSON.stringify(value));
};

class Member extends k.KRecyclerItem {
  static root = k.withSelector('[role=row][data-id]');
  name = new k.KTextView(k.withAttribute('data-field', 'name'));
  score = new k.KTextView(k.withAttribute('data-field', 'score'));
  chosen = new k.KCheckBox(k.withRole('checkbox'));
}

class Grid extends k.KScreen {
  members = new k.KRecyclerView(k.withRole('grid'), Member);
  byScore = new k.KView(k.withText('Score'));
  selected = new k.KView(k.withText('1 row selected'));
}

const useGrid: Scenario = async (app) => {
  const { members, byScore, selected } = app.screen(Grid);
  assert.equal((await members.readAll())[99]?.name, 'Member 99');
  await members.childWith({ name: 'Member 80' }).chosen.setChecked(true);
  await selected.isDisplayed();
  await byScore.click();
  await members.lastChild().score.hasText('100');
  await members.isSortedBy('score');
};

const APPS: Record<string, [source: string, scenario: Scenario]> = {
  MUI: [formOn('mui'), fillForm],
  'Ant Design': [formOn('ant-design'), fillForm],
  'React Aria': [formOn('react-aria'), fillForm],
  Mantine: [formOn('mantine'), fillForm],
  'MUI DataGrid': ["import './apps/data-grid'", useGrid],
};
const chosen = process.env.BENCH_KITS?.split(',') ?? Object.keys(APPS);

main(() =>
  withBrowser(async (browser) => {
    const means = { ours: 1, peer: 1 };
    for (const [name, [source, scenario]] of Object.entries(APPS).filter(([name]) => chosen.includes(name))) {
      const site = buildSite(name, source);
      const time = await medians(5, {
        ours: () => timeHeadless(site, scenario),
        peer: () => timeInBrowser(browser, site, scenario),
      });
      report({ work: `${name}, headless beside Chromium`, ...time, faster: 1 });
      for (const side of ['ours', 'peer'] as const) means[side] *= time[side] ** (1 / chosen.length);
    }
    report({ work: 'Their geometric mean', ...means, faster: 2 });
  }),
);
