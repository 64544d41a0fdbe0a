// The page's own types. Those under `Server` are made from the Rust types by `.ci/scripts`.

/** A draft or a part of one, which holds whatever was typed. */
type Table = Record<string, any>;

/** A field in its place: `table` holds its value, and `key` names it in faults and in the document. */
type Slot = { field: Server.FormField; use: Server.Use; key: string; table: Table; changed: () => void };

/** An entry of an item's `#files`. */
type LedgerFile = { name: string; list: string; options: Table; digest?: string; warnings?: Server.FileWarning[] };

/** Reads a file again with these options too. */
type Reread = (options: Table) => unknown;

type Content = Node | string | false | null | undefined | Content[];
/** One named `onx` listens for x. */
type Attributes = Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>;
type Makers<Tags> = { [Tag in keyof Tags]: (first?: Attributes | Content, ...content: Content[]) => Tags[Tag] };
