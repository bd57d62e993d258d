export function findChromium(): string | undefined;
export function launchOptions(): { executablePath?: string; chromiumSandbox: boolean; args: string[] };
