import { type ComponentType, lazy } from 'react';
import {
  hasConstruction,
  hasSymmetryView,
  isBinaryCode,
  isCode,
  isNetwork,
  isWhole,
} from '../../figures/graph/suits.ts';
import type { GraphProps } from '../state/page.ts';
import { LayerStage } from './layers/LayerStage.tsx';
import type { StageProps } from './Panes.tsx';

type GraphResult = GraphProps['result'];

export interface ViewName {
  /** The value of the URL's `view`. */
  readonly value: string;
  readonly label: string;
  /** What it shows, for the menu of further views. */
  readonly note?: string;
}

/** A `Stage` draws the scene, and can show two graphs. A `View` needs only the result. */
export type GraphView = ViewName & { readonly suits: (result: GraphResult) => boolean } & (
    | { readonly Stage: ComponentType<StageProps> }
    | { readonly View: ComponentType<GraphProps> }
  );

const always = (): boolean => true;

/** The views that follow the graph, whichever mode it came from. The first few that suit it get tabs. */
export const GRAPH_VIEWS: readonly GraphView[] = [
  {
    value: 'tanner',
    label: 'Tanner',
    note: 'Bits, and the checks that they are in',
    suits: isCode,
    View: lazy(() => import('./code/TannerView.tsx')),
  },
  {
    value: 'matrix',
    label: 'Matrix',
    note: 'The parity-check matrix',
    suits: isCode,
    View: lazy(() => import('./code/MatrixView.tsx')),
  },
  {
    value: 'errors',
    label: 'Error rates',
    note: 'How often decoding fails',
    suits: isBinaryCode,
    View: lazy(() => import('./decoding/ErrorRatesView.tsx')),
  },
  {
    value: 'decode',
    label: 'Decode',
    note: 'One frame, round by round',
    suits: isBinaryCode,
    View: lazy(() => import('./decoding/DecodeView.tsx')),
  },
  {
    value: 'weak',
    label: 'Weak spots',
    note: 'Light codewords and trapping sets',
    suits: isBinaryCode,
    View: lazy(() => import('./code/WeakSpotsView.tsx')),
  },
  {
    value: 'rings',
    label: 'Rings',
    note: 'The vertices by their distance from one',
    suits: always,
    Stage: LayerStage,
  },
  {
    value: 'made',
    label: 'How it is made',
    note: 'Its construction, step by step',
    suits: hasConstruction,
    View: lazy(() => import('./made/MadeView.tsx')),
  },
  {
    value: 'symmetry',
    label: 'Symmetry',
    note: 'Drawn so that a turn maps it onto itself',
    suits: ({ report }) => hasSymmetryView(report),
    Stage: LayerStage,
  },
  { value: 'cycle', label: 'Cycle', note: 'A shortest cycle by itself', suits: always, Stage: LayerStage },
  {
    value: 'walk',
    label: 'Walk',
    note: 'How fast a random walk spreads',
    suits: isWhole,
    Stage: lazy(() => import('./expansion/WalkStage.tsx')),
  },
  {
    value: 'cut',
    label: 'Cut',
    note: 'How many edges leave a set of vertices',
    suits: isWhole,
    Stage: lazy(() => import('./expansion/CutStage.tsx')),
  },
  {
    value: 'force',
    label: 'Force',
    note: 'Laid out as if edges were springs',
    suits: always,
    Stage: LayerStage,
  },
  {
    value: 'network',
    label: 'Network',
    note: 'Bisection, and links that fail',
    suits: isNetwork,
    View: lazy(() => import('./network/NetworkView.tsx')),
  },
  {
    value: 'rivals',
    label: 'Rivals',
    note: 'Beside a fat tree and others, for the same hosts',
    suits: (result) => isNetwork(result) && !isCode(result),
    View: lazy(() => import('./network/Rivals.tsx')),
  },
];
