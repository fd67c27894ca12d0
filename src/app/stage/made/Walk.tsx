import { type ReactNode, useEffect, useState } from 'react';
import { type Action, verticesAlong } from '../../../figures/made/action.ts';
import { walkedFigure } from '../../../figures/made/ramanujanSteps.ts';
import { FaceText, LetterKeys, Step, useMotion, WordText } from './Step.tsx';

const MOVE_MS = 650;

interface WalkProps<Vertex> {
  readonly title: string;
  readonly action: Action<Vertex>;
  /** A word that returns, which the walk can follow by itself. */
  readonly cycle: readonly number[];
  /** What a vertex and a step are, and what more there is to say of the word so far. */
  readonly children: (word: readonly number[], vertex: Vertex) => ReactNode;
}

/** Letters to press, and the graph as it looks from where they lead. */
export function Walk<Vertex>({ title, action, cycle, children }: WalkProps<Vertex>): ReactNode {
  const { letters, isStart, face } = action;
  const [{ word, move, follows }, setWalk] = useState<{
    word: number[];
    move?: { letter: number };
    follows?: boolean;
  }>({ word: [] });
  const share = useMotion(move, MOVE_MS);
  const press = (letter: number): void =>
    setWalk({
      word: word.at(-1) === letters[letter].inverse ? word.slice(0, -1) : [...word, letter],
      move: { letter },
    });
  useEffect(() => {
    const letter = cycle[word.length];
    if (!follows || letter === undefined) return;
    const timer = setTimeout(
      () => setWalk({ word: [...word, letter], move: { letter }, follows }),
      word.length > 0 ? 1.6 * MOVE_MS : 0,
    );
    return () => clearTimeout(timer);
  }, [follows, word, cycle]);

  const vertices = verticesAlong(action, word);
  const here = vertices[word.length];
  const isHome = isStart(here);
  return (
    <Step
      title={title}
      draw={(size) => walkedFigure(action, word, move && { ...move, share }, size)}
      controls={<LetterKeys label="Take a step" letters={letters} onPress={press} />}
    >
      <p className="worked" role="status">
        {word.length > 0 ? <WordText {...{ letters, word }} /> : <span>Press a letter. You are at</span>}
        {word.length > 0 && ' → '}
        <FaceText name="product" face={face(here)} />
        {isHome && word.length > 0 && (
          <strong className="home">Back at the start: a closed walk of length {word.length}.</strong>
        )}
      </p>
      <div className="row">
        {cycle.length > 0 && (
          <button type="button" onClick={() => setWalk({ word: [], follows: true })}>
            Walk a shortest cycle
          </button>
        )}
        <button type="button" className="quiet" onClick={() => setWalk({ word: [] })}>
          Start again
        </button>
      </div>
      {children(word, here)}
    </Step>
  );
}
