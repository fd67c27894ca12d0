import { type ReactNode, useEffect } from 'react';
import { type Count, formatCount } from '../../../core/text.ts';
import { useDrawn } from '../../state/drawn.ts';
import { setView } from '../../state/navigation.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { endTour, useTour } from './tourState.ts';

interface TourStop {
  readonly title: string;
  readonly text: string;
  readonly view: 'rings' | 'cycle' | 'walk';
  readonly layer: number;
}

/** The tour of a regular graph whose witness passes through the root, told from its own figures. */
function tourStops(girth: number, levels: readonly Count[]): TourStop[] {
  const treeDepth = Math.floor((girth - 1) / 2);
  const closing = Math.floor(girth / 2);
  const last = levels.length - 1;
  const meeting =
    girth % 2 === 1 ? `an edge joins two vertices of layer ${closing}` : `two paths meet in layer ${closing}`;
  return [
    {
      title: 'What girth is',
      text: `The girth is the length of the shortest cycle. This one has ${girth} edges, and nowhere in the graph is there a shorter way round.`,
      view: 'cycle',
      layer: closing,
    },
    {
      title: 'Why the layers look like a tree',
      text: `Ring i holds the vertices i steps from the middle. Two paths that met within ${treeDepth} steps would make a cycle shorter than ${girth}, so they only branch: ${levels
        .slice(0, treeDepth + 1)
        .map(formatCount)
        .join(', ')}.`,
      view: 'rings',
      layer: treeDepth - 1,
    },
    {
      title: 'Where the cycle closes',
      text: `A finite graph cannot branch for ever. Here ${meeting}: the red cycle goes out by one branch and comes home by another.`,
      view: 'rings',
      layer: closing,
    },
    {
      title: 'Why it is an expander',
      text: 'With no short way back, a random walk is soon lost. Press play: it spreads over this graph about as fast as over a random one, and far faster than over a torus.',
      view: 'walk',
      layer: last,
    },
    {
      title: 'Now it is yours',
      text: `The search ends after ${last} layers: the diameter. Step through them with ← and →, try a larger q, or drop a graph file on the page.`,
      view: 'rings',
      layer: last,
    },
  ];
}

/** A strip above the picture, so it covers nothing and the page stays in use. */
export default function Tour({ stop }: { stop: number }): ReactNode {
  const drawn = useDrawn();
  const { girth, levels } = drawn?.scene.transitive ? drawn.report : {};
  const stops = girth && girth > 2 && levels ? tourStops(girth, levels) : [];
  const { title, text, view, layer } = stops[stop - 1] ?? {};

  useEffect(() => {
    if (view) setView({ view, layer });
  }, [view, layer]);

  return (
    <section className="banner tour" aria-label="Tour">
      <p aria-live="polite">
        <strong>{title}.</strong> {text}
      </p>
      <div className="row">
        {stop > 1 && (
          <button type="button" onClick={() => useTour.setState({ stop: stop - 1 })}>
            Back
          </button>
        )}
        <button
          type="button"
          className="primary"
          onClick={stop === stops.length ? endTour : () => useTour.setState({ stop: stop + 1 })}
        >
          {stop === stops.length ? 'Done' : 'Next'}
        </button>
        <IconButton icon="close" label="Close the tour" onClick={endTour} />
      </div>
    </section>
  );
}
