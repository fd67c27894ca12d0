import { encodeNamedLift, groupOf, NAMED_LIFT_FORM, readNamedLift } from '../../lifts/namedLift.ts';
import { unseal } from '../../links/envelope.ts';
import { decodeLift, encodeLift } from '../../links/liftLink.ts';
import type { AnyLift } from './anyLift.ts';

/** Form s1 for Z_m ⋉ Z_l, and g1 for a named group. */
export function liftLink({ group, ...lift }: AnyLift): string {
  return 'name' in group ? encodeNamedLift({ ...lift, group: group.name }) : encodeLift({ ...lift, group });
}

/** The lift in a link of either form. */
export function linkedLift(text: string): AnyLift | undefined {
  if (!text.startsWith(`${NAMED_LIFT_FORM}.`)) return decodeLift(text);
  const lift = readNamedLift(unseal(text.slice(NAMED_LIFT_FORM.length + 1)));
  const { name, order } = groupOf(lift);
  return { ...lift, group: { name, order } };
}
