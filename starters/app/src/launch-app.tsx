import { launch } from 'kscreen/headless';
import { createRoot } from 'react-dom/client';
import App from './App';
import './index.css'; // and any other styles that main.tsx imports

export const launchApp = () =>
  launch({
    mount(root) {
      const app = createRoot(root);
      app.render(<App />);
      return () => app.unmount();
    },
  });
