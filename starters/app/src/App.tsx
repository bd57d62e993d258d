import { useState } from 'react';
import styles from './App.module.css';
import logo from './logo.svg';

export default function App() {
  const [count, setCount] = useState(0);
  const [greeting, setGreeting] = useState('');
  const greet = async () => setGreeting(await (await fetch('/api/greeting')).text());
  return (
    <main className="flex flex-col items-start gap-4 p-8">
      <img src={logo} width={32} height={32} alt="" />
      <h1 className="text-2xl">Hello</h1>
      <p className="md:hidden">This is a narrow screen</p>
      <button onClick={() => setCount(count + 1)}>Count is {count}</button>
      <p className={count === 0 ? styles.waiting : undefined}>Well counted</p>
      <button onClick={greet}>Greet me</button>
      <output>{greeting}</output>
    </main>
  );
}
