export const MAX_BYTES = 10 * 1024 * 1024;
export const MAX_DEPTH = 64;

export const TOO_DEEP = `It is nested too deeply: the limit is ${MAX_DEPTH} levels.`;
export const TOO_LARGE = 'It is too large: the limit is 10 MB.';
