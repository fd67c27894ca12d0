/** The name of each opened graph, by its key. Apart from the saved graphs, whose code loads on demand. */
export const graphNames = new Map<string, string>();
