import type { Members } from '../members';
import { pageOf } from '../page';
import { ON_ATTRIBUTE, ON_CONNECT } from '../tree/steps';

/** `<link>` and `<style>` tell their page when they may have something to load. */
export const sheetOwnerMembers: Members<HTMLLinkElement | HTMLStyleElement> = {
  [ON_CONNECT](): void {
    if (this.isConnected) pageOf(this)?.links?.update(this);
  },
  [ON_ATTRIBUTE](name: string): void {
    if (this.isConnected && /^(href|rel|as|type|disabled)$/.test(name)) pageOf(this)?.links?.update(this);
  },
};
