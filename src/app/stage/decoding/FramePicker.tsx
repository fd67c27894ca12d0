import { type ReactNode, useEffect, useState } from 'react';
import type { Channel } from '../../../core/decoding/settings.ts';
import type { FailureSearch } from '../../../jobs/analyses/decoding/findFailure.ts';
import type { DecoderSetup } from '../../../jobs/analyses/decoding/tasks.ts';
import { setView } from '../../state/navigation.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Working } from '../../ui/Working.tsx';
import { DecoderSettings, Entry } from './DecoderSettings.tsx';
import { type FrameChoice, rivalMark, showFrame } from './frameLink.ts';
import { rivalName } from './rivals.ts';
import { CHANNEL_WORDS } from './words.ts';

/** The level of noise, as it was typed. A new one starts at its first frame. */
export function LevelEntry({
  channel,
  text,
  rival,
}: {
  channel: Channel;
  text: string;
  rival?: string;
}): ReactNode {
  const type = (typed: string): void => setView({ frame: `${typed}:0${rivalMark(rival)}`, step: null });
  return <Entry label={CHANNEL_WORDS[channel].field} value={text} onChange={type} />;
}

/** The level and the number of the frame, and searches for one that fails. */
export function FramePicker({ code, settings, level, frame, rival }: DecoderSetup & FrameChoice): ReactNode {
  const [asked, setAsked] = useState<FailureSearch>();
  const isCurrent = asked?.settings === settings && asked.level === level && asked.from === frame + 1;
  const { output, error, running, progress } = useTask('decoding.findFailure', isCurrent ? asked : undefined);
  useEffect(() => {
    if (!output || !asked) return;
    setAsked(undefined);
    showFrame({ level: asked.level, frame: output.frame, rival, isStuck: asked.wantsSmall });
  }, [output, asked, rival]);
  const search = (wantsSmall: boolean): void =>
    setAsked({ code, settings, level, from: frame + 1, wantsSmall });
  return (
    <>
      <DecoderSettings>
        <LevelEntry channel={settings.channel} text={String(level)} rival={rival} />
        {running ? (
          <Working progress={progress}>
            <button type="button" onClick={() => setAsked(undefined)}>
              Cancel
            </button>
          </Working>
        ) : (
          <div className="row">
            <button type="button" onClick={() => showFrame({ level, frame: frame + 1, rival })}>
              Next frame
            </button>
            <button type="button" onClick={() => search(false)}>
              Next failure
            </button>
            <button
              type="button"
              title="Decodes for a few seconds, and shows the failure that was caught in the smallest set"
              onClick={() => search(true)}
            >
              Find a small trap
            </button>
          </div>
        )}
      </DecoderSettings>
      {rival && (
        <p className="note whose" role="status">
          This is a frame of the rival “{rivalName(rival)}”.{' '}
          <button type="button" className="in-text" onClick={() => showFrame({ level, frame })}>
            Decode the same frame with your code
          </button>
        </p>
      )}
      {error && <Alert error={error} />}
    </>
  );
}
