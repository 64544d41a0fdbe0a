// What do the generated scripts define?

declare const klauzulaData: Parameters<typeof klauzulaSearch>[0];
/** Each wording's id and short name. */
declare const klauzulaWordings: [string, string][];
