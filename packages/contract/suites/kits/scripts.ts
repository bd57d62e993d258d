// What a test does with each widget. It is the same for every kit.
import {
  KAlertDialog,
  KButton,
  KCheckBox,
  KChipGroup,
  KDatePicker,
  KDrawerView,
  KEditText,
  KImageView,
  KNavigationView,
  KProgressBar,
  KRadioGroup,
  KRatingBar,
  KScrollView,
  KSearchView,
  KSeekBar,
  KSnackbar,
  KSpinner,
  KSwitch,
  KTabLayout,
  KTextInputLayout,
  KTimePicker,
  KViewPager,
  onView,
  startsWith,
  withId,
  withLabel,
  withRole,
  withText,
} from 'kscreen';
import type { Scene } from '../../fixtures/kits/app';
import { fails } from '../../support/verdicts';

export interface App {
  /** Demands that the app hold this value. */
  holds(value: unknown): Promise<unknown>;
  /** Makes the app take no more values, and demands that an action then fail to have its effect. */
  refuses(action: () => PromiseLike<unknown>, message?: RegExp): Promise<void>;
}

const widget = withId('widget');
const button = (text: string) => onView(new KButton(withText(text)));

const ticking = (view: () => KCheckBox) => async (app: App) => {
  await view().isDisplayed().isNotChecked().setChecked(true).isChecked();
  await app.holds(true);
  await fails(() => view().isNotChecked(), 'it is checked');
  await fails(() => view().isNotDisplayed());
  await app.refuses(() => view().setChecked(false));
};

const choosingCity = (size: number) => async (app: App) => {
  const city = onView(new KSpinner(withLabel('City')));
  const last = `City ${size - 1}`;
  await city.hasSize(size).select(last).hasText(last);
  await app.holds(last);
  await fails(() => city.hasEmptyText(), last);
  await city.open();
  await fails(() => city.hasSize(size - 1), `option count ${size}`);
  expect(await city.getOptions()).toEqual(Array.from({ length: size }, (_, index) => `City ${index}`));
  // A field may show the choice until it is left, and only then what the app holds.
  await app.refuses(
    () =>
      city
        .select(size - 2)
        .pressKey('Tab')
        .hasText(`City ${size - 2}`),
    /its effect|hasText/,
  );
};

export const SCRIPTS: Record<Scene, (app: App) => Promise<unknown>> = {
  async button(app) {
    const save = onView(new KButton(widget));
    await save.hasText('Save').isEnabled().click().isDisabled();
    await app.holds(1);
    await fails(() => save.isEnabled(), 'it is disabled');
    await fails(() => save.click(), 'is disabled');
  },

  async field(app) {
    const name = onView(new KEditText(withLabel('Name')));
    await name.replaceText('Ada').typeText(' L').hasText('Ada L');
    await app.holds('Ada L');
    await fails(() => name.hasEmptyText(), 'Ada L');
  },

  async layout(app) {
    const email = onView(new KTextInputLayout(widget));
    await email.hasHint('Email').hasNoError().typeText('a').hasError('Enter an address');
    await fails(() => email.hasNoError(), 'Enter an address');
    await email.typeText('@').hasNoError();
    await app.holds('a@');
    await fails(() => email.hasError());
  },

  async search(app) {
    const search = onView(new KSearchView(withLabel('Search')));
    await search.submitQuery('milk');
    await app.holds('milk');
    await fails(() => search.hasText('tea'), 'milk');
  },

  checkBox: ticking(() => onView(new KCheckBox(withLabel('Terms')))),

  switch: ticking(() => onView(new KSwitch(withLabel('Wi-Fi')))),

  async radios(app) {
    const size = onView(new KRadioGroup(withLabel('Size')));
    await size.hasSize(3).isChecked('Small').select('Large');
    await app.holds('Large');
    await fails(() => size.isChecked('Small'), 'is not chosen');
    await app.refuses(() => size.select('Medium'));
  },

  async chips(app) {
    const colours = onView(new KChipGroup(widget));
    await colours.hasSize(3).select('Red').select('Blue').setChecked('Red', false);
    await app.holds(['Blue']);
    await fails(() => colours.isChecked('Red'), 'is not chosen');
    await app.refuses(() => colours.select('Green'));
  },

  async tabs(app) {
    const tabs = onView(new KTabLayout(withRole('tablist')));
    await tabs.hasTabCount(3).selectTab('Archive').isTabSelected(2);
    await app.holds('Archive');
    await fails(() => tabs.isTabSelected('Inbox'), 'is not chosen');
    await app.refuses(() => tabs.selectTab('Sent'));
  },

  async navigation(app) {
    const menu = onView(new KNavigationView());
    await menu.hasSize(3).navigateTo('Sent').isItemChecked('Sent');
    await app.holds('Sent');
    await fails(() => menu.isItemChecked('Inbox'), 'is not chosen');
  },

  async select(app) {
    const plan = onView(new KSpinner(withLabel('Plan')));
    await plan.isDisplayed().hasText('Free');
    await fails(() => plan.hasEmptyText(), 'Free');
    expect(await plan.getOptions()).toEqual(['Free', 'Team', 'Custom']);
    await plan.select('Team').hasText('Team').select('Team').hasText('Team');
    await app.holds('Team');
    await plan.open();
    await fails(() => plan.hasOption('Gold'), 'No option has the text "Gold"');
    await app.refuses(() => plan.select('Custom'));
  },

  autocomplete: choosingCity(30),

  virtual: choosingCity(200),

  async several(app) {
    const colours = onView(new KSpinner(withLabel('Colours')));
    await colours
      .select('Red')
      .select('Blue')
      .select('Blue')
      .hasText(/^Red(,| and) Blue$/);
    await app.holds(['Red', 'Blue']);
    await colours.deselect('Red').hasText('Blue');
    await app.holds(['Blue']);
    await fails(() => colours.hasNoText('Blue'));
    await colours.open();
    await app.refuses(() => colours.select('Green'));
  },

  async progress() {
    const upload = onView(new KProgressBar(withRole('progressbar')));
    await upload.hasProgress(40);
    await fails(() => upload.hasProgress(50), 'progress 40');
  },

  async slider(app) {
    const volume = onView(new KSeekBar(withLabel('Volume')));
    await volume.isDisplayed().hasProgress(20).setProgress(24);
    await app.holds(24);
    await fails(() => volume.hasProgress(20), 'progress 24');
    await app.refuses(() => volume.setProgress(22));
  },

  async rating(app) {
    const stars = onView(new KRatingBar(widget));
    await stars.hasRating(1).setRating(4).hasRating(4);
    await app.holds(4);
    await fails(() => stars.hasRating(1), 'progress 4');
    await app.refuses(() => stars.setRating(2));
  },

  async date(app) {
    const day = onView(new KDatePicker(withLabel('Arrival')));
    await day.setDate(2024, 3, 9).hasDate('2024-03-09');
    await app.holds('2024-03-09');
    await fails(() => day.hasDate(2024, 9, 3), '2024-03-09');
    await app.refuses(() => day.setDate(2024, 3, 10));
  },

  async time(app) {
    const alarm = onView(new KTimePicker(withLabel('Alarm')));
    await alarm.setTime(14, 5).hasTime('14:05');
    await app.holds('14:05');
    await fails(() => alarm.hasTime(2, 5), '14:05');
    await app.refuses(() => alarm.setTime(14, 6));
  },

  async image() {
    const avatar = onView(new KImageView(widget));
    await avatar.hasSource(startsWith('data:image/gif')).hasContentDescription('Ada');
    await fails(() => avatar.hasSource('ada.png'), 'data:image/gif');
  },

  async scroller(app) {
    const area = onView(new KScrollView(widget));
    await area.isAtStart().scrollToEnd().isAtEnd();
    await fails(() => area.isAtStart());
    await button('End').isDisplayed().click();
    await app.holds(true);
  },

  async pager(app) {
    const pager = onView(new KViewPager(widget));
    await pager.hasSize(3).isAtPage(0).childAt(2).hasText('Archive');
    await app.holds(2);
    await fails(() => pager.isAtPage(0), 'page 2');
  },

  async dialog(app) {
    const dialog = onView(new KAlertDialog());
    await button('Open').click();
    await dialog.title.hasText('Delete the note?');
    await dialog.message.hasText('It cannot be undone.');
    await dialog.negativeButton.hasText('Cancel');
    await fails(() => dialog.doesNotExist());
    await dialog.positiveButton.click();
    await app.holds('deleted');
    await dialog.waitUntilGone();
    await button('Open').click();
    await dialog.positiveButton.isClickable();
    await app.refuses(() => dialog.dismiss());
  },

  async snackbar(app) {
    const snackbar = onView(new KSnackbar());
    await button('Open').click();
    await snackbar.text.hasText('Note deleted');
    await fails(() => snackbar.text.hasText('Note saved'), 'Note deleted');
    await snackbar.action.click();
    await app.holds('undone');
    await snackbar.waitUntilGone();
  },

  async drawer(app) {
    const drawer = onView(new KDrawerView());
    await drawer.isClosed().open(button('Open')).title.hasText('Filters');
    await app.holds(true);
    await fails(() => drawer.isClosed(), 'It is open.');
    await drawer.close();
    await app.holds(false);
    await fails(() => drawer.isOpen());
  },
};
