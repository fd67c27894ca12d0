import type { Colour, Dots } from '../figure.ts';
import type { Layout } from '../graph/layout.ts';
import { layersIn, vertexMarks } from '../graph/marks.ts';

/** Every vertex, in the colour and the share of its usual width that its shade picks. Later shades lie on top. */
export function shadedDots(
  layout: Layout,
  shades: ArrayLike<number>,
  colourOf: (shade: number) => Colour,
  widthOf: (shade: number) => number = () => 1,
): Dots[] {
  return [...layersIn(layout.scene)].flatMap(([layer, members]) => {
    const lists: number[][] = [];
    for (const vertex of members) {
      lists[shades[vertex]] ??= [];
      lists[shades[vertex]].push(vertex);
    }
    return lists.flatMap((list, shade) =>
      vertexMarks(layout, list, {
        colour: colourOf(shade),
        radius: widthOf(shade) * layout.radiusOf(layer),
        room: widthOf(shade) * layout.roomOf(layer),
      }),
    );
  });
}
