// The published types stop at version 3, which has no `maxPrescanBytes`.
declare module 'html-encoding-sniffer' {
  export default function sniff(
    bytes: Uint8Array,
    options: { defaultEncoding: string; maxPrescanBytes: number },
  ): string;
}
