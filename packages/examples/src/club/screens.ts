import {
  KButton,
  KEditText,
  KRecyclerItem,
  KRecyclerView,
  KScreen,
  KTabLayout,
  KTextView,
  KViewPager,
  withClass,
  withId,
  withLabel,
  withRole,
  withText,
} from 'kscreen';

class Headline extends KRecyclerItem {}

export class NewsScreen extends KScreen {
  static root = withId('news');
  headlines = new KRecyclerView(withId('headlines'), Headline);
  empty = new KTextView(withId('no_news'));
  error = new KTextView(withRole('alert'));
  retry = new KButton(withText('Try again'));
}

class PlayerRow extends KRecyclerItem {
  static root = withClass('player');
  name = new KTextView(withClass('name'));
  goals = new KTextView(withClass('goals'));
}

export class TeamScreen extends KScreen {
  players = new KRecyclerView(withId('team'), PlayerRow);
}

export class PlayerScreen extends KScreen {
  static root = withId('player');
  name = new KTextView(withRole('heading'));
  position = new KTextView(withId('position'));
  statistics = new KButton(withRole('link'));
}

export class SeasonsScreen extends KScreen {
  static root = withId('seasons');
  tabs = new KTabLayout(withRole('tablist'));
  pager = new KViewPager(withId('season_pages'));
}

export class CheersScreen extends KScreen {
  static root = withId('cheers');
  cheer = new KButton(withRole('button'));
  total = new KTextView(withId('total'));
  thisVisit = new KTextView(withId('this_visit'));
}

export class LoginScreen extends KScreen {
  static root = withId('login');
  email = new KEditText(withLabel('Email'));
  password = new KEditText(withLabel('Password'));
  submit = new KButton(withText('Log in'));
  error = new KTextView(withRole('alert'));
}

export class DashboardScreen extends KScreen {
  static root = withId('dashboard');
  greeting = new KTextView(withRole('heading'));
  nextMatch = new KTextView(withId('next_match'));
  rank = new KTextView(withId('rank'));
}
