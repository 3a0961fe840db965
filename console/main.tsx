import { createRoot } from 'react-dom/client';
import './ui/theme.css';
import { App } from './shell/app.tsx';

createRoot(document.getElementById('console') as HTMLElement).render(<App />);
