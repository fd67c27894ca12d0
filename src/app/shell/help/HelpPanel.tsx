import type { ReactNode } from 'react';
import { LESSONS } from '../../lessons/list.ts';
import { Dialog } from '../../ui/Dialog.tsx';

const KEYS = {
  Anywhere: [
    ['← →', 'Step back and forward'],
    ['Space', 'Play or pause'],
    ['Home End', 'Jump to the first or the last step'],
    ['P', 'Present: hide the panels and fill the screen'],
    ['?', 'Open this panel'],
  ],
  'In a number field': [['↑ ↓', 'The next valid value']],
  'On the drawing (Tab to it)': [
    ['+ − 0', 'Zoom in, zoom out, fit'],
    ['Shift+arrows', 'Pan'],
    ['↑ ↓', 'Go through the vertices'],
    ['Enter', 'Trace a shortest path from the root, as a click does'],
    ['Shift+Enter', 'Move the root, as a double click does'],
    ['Esc', 'Clear the path'],
  ],
  'While editing': [
    ['Enter', 'Choose a vertex; on a second, join or part the two'],
    ['N', 'Add a vertex, joined to the chosen one'],
    ['Delete', 'Remove the chosen vertex or edge'],
    ['Ctrl+Z Ctrl+Y', 'Undo, redo'],
  ],
};

export default function HelpPanel({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Help" onClose={onClose}>
      <p>
        The <strong>girth</strong> of a graph is the length of its shortest cycle. Girth Explorer builds
        graphs with no short cycles and short paths, or opens yours, and measures them in your browser. An{' '}
        <strong>expander</strong> has few edges, yet no part of it is easy to cut off: the Walk and Cut views
        show what that means. Nothing is uploaded, and every view is a link. Words with a dotted line explain
        themselves.
      </p>
      <p>
        On a drawing, click or tap a vertex to trace a shortest path to it. Scroll or pinch to zoom, then drag
        to pan.
      </p>
      <section>
        <h3>Lessons, of five to ten minutes each</h3>
        <ul className="help-links">
          {LESSONS.map(({ name, title }) => (
            <li key={name}>
              <a href={`?lesson=${name}`}>{title}</a>
            </li>
          ))}
        </ul>
      </section>
      <p>
        <a href="?manual=page">The manual</a> covers every mode, the file formats, the command and the
        library.
      </p>
      {Object.entries(KEYS).map(([place, keys]) => (
        <section key={place}>
          <h3>{place}</h3>
          <dl className="keys">
            {keys.map(([names, action]) => (
              <div key={names}>
                <dt>
                  {names.split(' ').map((name) => (
                    <kbd key={name}>{name}</kbd>
                  ))}
                </dt>
                <dd>{action}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </Dialog>
  );
}
