type Priority = 'low' | 'normal' | 'high';

export interface Note {
  readonly id: number;
  readonly text: string;
  readonly priority: Priority;
}

const PRIORITIES: readonly Priority[] = ['low', 'normal', 'high'];

export function createNote(id: number): Note {
  return { id, text: `Note number ${id}`, priority: PRIORITIES[id % PRIORITIES.length]! };
}
