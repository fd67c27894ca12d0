// Where storage is full or disabled, a preference simply lasts until the page closes.

type Preference = 'theme' | 'unfolded';

const keyOf = (name: Preference): string => `girth-explorer.${name}`;

export function recall(name: Preference): string | null {
  try {
    return localStorage.getItem(keyOf(name));
  } catch {
    return null;
  }
}

export function remember(name: Preference, value: string): void {
  try {
    localStorage.setItem(keyOf(name), value);
  } catch {
    // Nothing of the user's is lost.
  }
}
