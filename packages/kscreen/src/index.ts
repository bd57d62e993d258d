export { CheckError, KScreenError, PageError, UsageError } from './errors/errors';
export type { ErrorCode } from './protocol/failure';

export type { MatcherBuilder, MatcherInput } from './matchers/builder';
export { defineAction, defineAssertion, defineMatcher, type ViewAction, type ViewAssertion } from './matchers/custom';
export { matcherSchema } from './matchers/schema';
export * from './matchers/table';
export { closeTo, contains, endsWith, equalTo, greaterThan, lessThan, startsWith } from './matchers/values';
export type { NumberInput, TextInput, ValueInput } from './matchers/values';
export { describeMatcher } from './protocol/describe';
export type { Matcher, ValueMatcher } from './protocol/matcher';

export type { Chain, Handle } from './views/chain';
export { onScreen, onView } from './views/on-screen';
export { KScreen } from './views/screen';
export type { FileInput } from './views/files';
export { KView } from './views/view';

export * from './widgets/table';

export { device, intended, intending } from './device/create-device';
export type { Device } from './device/device';
export { CountingIdlingResource, type IdlingResource } from './device/idling-resource';

export { onAutoScrolledToView, type AutoScrollOptions } from './lists/auto-scroll';
export type { DataInput } from './lists/data';
export { KRecyclerItem, type ItemClass, type RowMatch, type RowTexts } from './lists/item';
export type { ListOptions } from './lists/options';
export { onData, type DataRow } from './lists/on-data';
export { KAbsListView, KRecyclerView } from './lists/recycler-view';
export type { MatchedRow, Row } from './lists/row';
export type { SortOptions } from './lists/sorting';
export type { AdapterProtocol } from './protocol/adapter';
export type { Manifest } from './manifest/format';
export { loadManifest } from './manifest/load';
export type { Omission } from './manifest/omissions';
export { manifestSchema } from './manifest/schema';
export { toManifest } from './manifest/to-manifest';

export type { CallOptions } from './session/call';
export type { Capture, SessionOptions } from './session/controls';
export type { DeviceDriver } from './session/device-driver';
export type { Driver, Picture } from './session/driver';
export type { CallInfo, CallResult, CallWatcher, Interceptor } from './session/hooks';
export { mustBeAwaited } from './session/must-be-awaited';
export { runInScope, type ScopeOptions } from './session/scope';
export type { StubHandler, Stubs } from './session/stubs';
export { currentSession, openSession, type Session } from './views/session';
