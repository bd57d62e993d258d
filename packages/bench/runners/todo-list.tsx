import { useState } from 'react';

export function TodoList() {
  const [todos, setTodos] = useState(() => Array.from({ length: 50 }, (_, index) => `Task ${index}`));
  const [draft, setDraft] = useState('');
  const add = () => {
    setTodos([...todos, draft]);
    setDraft('');
  };
  return (
    <main>
      <label>
        New task <input value={draft} onChange={(event) => setDraft(event.target.value)} />
      </label>
      <button onClick={add}>Add</button>
      <ul aria-label="Tasks">
        {todos.map((todo) => (
          <li key={todo}>
            <span>{todo}</span>
            <button aria-label={`Delete ${todo}`} onClick={() => setTodos(todos.filter((other) => other !== todo))}>
              Delete
            </button>
          </li>
        ))}
      </ul>
    </main>
  );
}

export const testNumbers = Array.from({ length: Number(process.env.TESTS) }, (_, index) => index);
