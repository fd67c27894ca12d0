export interface PageEntry {
  readonly title: string;
  /** What the mode asks, in one sentence. Its headline answers it. */
  readonly question: string;
  /** The mode whose tab it is under, if it has none of its own. */
  readonly under?: string;
  /** The query that the mode opens on. */
  readonly start: string;
  /** The module's default export is a `Page`. */
  readonly load: () => Promise<{ default: unknown }>;
}

let table: ReadonlyMap<string, PageEntry> = new Map();

/** The shell hands its table down, so that no lower floor imports a mode. */
export function setPages(pages: Readonly<Record<string, PageEntry>>): void {
  table = new Map(Object.entries(pages));
}

export const pageEntry = (mode: string): PageEntry | undefined => table.get(mode);
