import type { ReactNode } from 'react';
import { codeOf } from '../../../figures/code/code.ts';
import { lightWarning } from '../../../jobs/analyses/codes/wording.ts';
import { showSpot, useLightestWord } from '../../stage/code/searches.ts';
import type { GraphProps } from '../../state/page.ts';
import { showPicture } from '../../ui/showPicture.ts';

/** Stands beside the girth, which says nothing of light codewords. It is empty unless a short search finds one. */
export default function LightWord({ result }: GraphProps): ReactNode {
  const warning = lightWarning(codeOf(result).report, useLightestWord(result).found?.minWeight);
  const show = (): void => {
    showSpot('word');
    showPicture();
  };
  return (
    warning && (
      <p className="warnings" role="status">
        {warning}{' '}
        <button type="button" className="in-text" onClick={show}>
          Draw the word
        </button>
      </p>
    )
  );
}
