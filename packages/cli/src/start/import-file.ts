/** Node's own import(), which a chunk that is loaded with its bytecode does not have. */
export const importFile = (url: string): Promise<unknown> => import(url);
