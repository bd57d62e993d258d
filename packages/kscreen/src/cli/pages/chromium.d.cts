export function findChromium(): string | undefined;
export function launchOptions(): { executablePath: string | undefined; chromiumSandbox: boolean; args: string[] };
