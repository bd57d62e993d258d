import { launch } from 'kscreen/headless';
import { createRoot } from 'react-dom/client';
import './index.css'; // the styles that main.tsx imports, in the same order
import App from './App';

export const launchApp = () =>
  launch({
    mount(root) {
      const app = createRoot(root);
      app.render(<App />);
      return () => app.unmount();
    },
  });
