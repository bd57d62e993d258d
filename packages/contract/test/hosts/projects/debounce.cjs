// A React app and its test, for each runner to call.
const { KEditText, withId } = require('kscreen');
const { launch } = require('kscreen/headless');
const { createElement: h, useEffect, useState } = require('react');
const { createRoot } = require('react-dom/client');

function Search() {
  const [text, setText] = useState('');
  const [query, setQuery] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setQuery(text), 500);
    return () => clearTimeout(timer);
  }, [text]);
  // Never stopped: closing the session must do it.
  useEffect(() => void setInterval(() => {}, 1000), []);
  useEffect(function spin() {
    requestAnimationFrame(spin);
  }, []);
  useEffect(() => new ResizeObserver(() => {}).observe(document.body), []);
  return h(
    'div',
    null,
    h('input', { id: 'text', value: text, onChange: (event) => setText(event.target.value) }),
    h('p', { id: 'query' }, query),
  );
}

/** Gives the session's host, and the message of an assertion that is false. */
exports.search = async () => {
  const app = await launch({ timeout: 15_000, mount: (root) => createRoot(root).render(h(Search)) });
  await app.view(new KEditText(withId('text'))).typeText('milk');
  const query = app.view(withId('query'));
  await query.hasText('milk');
  const message = await query.hasText('eggs', { timeout: 50 }).catch((error) => error.message);
  await app.close();
  return `${app.host}: ${message}`;
};
