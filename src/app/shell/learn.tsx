import { createRoot } from 'react-dom/client';
import { followSystemTheme } from '../state/theme.ts';

followSystemTheme();
createRoot(document.getElementById('root') as HTMLElement).render(<a href="./">Open the explorer</a>);
