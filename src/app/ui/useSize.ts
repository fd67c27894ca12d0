import { type RefObject, useLayoutEffect, useState } from 'react';
import type { Size } from '../../figures/figure.ts';

/**
 * The size of an element, kept up to date. An observer reports a frame or more late, so a caller that
 * itself changes the element's `arrangement` has it measured again at once.
 */
export function useSize(element: RefObject<HTMLElement | null>, arrangement?: unknown): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  // biome-ignore lint/correctness/useExhaustiveDependencies: the size depends on the arrangement
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = target;
      setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, [element, arrangement]);
  return size;
}
