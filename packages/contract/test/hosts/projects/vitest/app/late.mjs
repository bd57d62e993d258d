// It has an import, so Vitest runs the rest of it after an `await`.
import './late.css';

export const pings = [];
document.addEventListener('ping', () => pings.push('ping'));
document.head.append(Object.assign(document.createElement('style'), { textContent: '.by-hand { display: none }' }));
