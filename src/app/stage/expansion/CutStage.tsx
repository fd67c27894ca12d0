import { type ReactNode, useState } from 'react';
import { kindOf, radiusOf } from '../../../figures/expansion/chosenSet.ts';
import { levelsOf } from '../../../figures/graph/drawn.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { Segments } from '../../ui/Segments.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import { drawnOf, Panes, type StageProps } from '../Panes.tsx';
import { CutPane } from './CutPane.tsx';
import { sceneIfWhole, WholeGraph } from './WholeGraph.tsx';

const KINDS = [
  { value: 'ball', label: 'Around the root' },
  { value: 'sweep', label: 'Weakest found' },
  { value: 'own', label: 'Your own' },
] as const;

export default function CutStage({ panes }: StageProps): ReactNode {
  const set = useStore((state) => state.view.set) ?? 'ball';
  // A look at another set does not lose the one that was drawn.
  const [own, keepOwn] = useState('own');
  if (kindOf(set) === 'own' && set !== own) keepOwn(set);
  const isWhole = sceneIfWhole(panes[0].drawn) !== undefined;
  const levels = drawnOf(panes).map((drawn) => levelsOf(drawn).levels);
  const { radius, last } = radiusOf(levels, useViewNumber('layer'));
  return (
    <>
      {isWhole && (
        <div className="toolbar">
          <Segments
            label="The set"
            options={KINDS}
            value={kindOf(set)}
            onChange={(kind) => setView({ set: { ball: null, sweep: kind, own }[kind] })}
          />
        </div>
      )}
      <Panes panes={panes}>
        {(drawn) => (
          <WholeGraph drawn={drawn}>{(layout) => <CutPane {...{ drawn, layout, set, radius }} />}</WholeGraph>
        )}
      </Panes>
      {isWhole && set === 'ball' && (
        <Stepper
          noun="layer"
          value={radius}
          last={last}
          position={`radius ${radius} of ${last}`}
          onChange={(layer) => setView({ layer })}
        />
      )}
    </>
  );
}
