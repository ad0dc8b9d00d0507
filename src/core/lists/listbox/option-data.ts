// The shapes in which a page gives a listbox its options as data.

export interface OptionData {
  /** A number becomes text. */
  value: string | number;
  /** By default, the value. */
  label?: string;
  /** A second line. */
  description?: string;
  /** The heading that it stands under. */
  group?: string;
  /** More words by which `filter` finds it. */
  keywords?: string | readonly string[];
  disabled?: boolean;
  /** The page's own, for `renderOption` and `filter`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- No interface can be assigned to `unknown` fields.
  [field: string]: any;
}

export interface OptionRequest {
  query: string;
  /** Aborts when the answer is no longer wanted. */
  signal: AbortSignal;
  /** What the page before gave, or for the first page `undefined`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only the page knows its cursors.
  cursor?: any;
}

export interface OptionPage {
  options: readonly (OptionData | string)[];
  /** Where there is more: what the next request should get. */
  cursor?: unknown;
}

type Answer = OptionPage | OptionPage['options'];

export type OptionSource = (request: OptionRequest) => Answer | Promise<Answer>;

/** As a method's type, it lets a page name its own kind of data as the parameter. */
export type OptionRenderer = { render(data: OptionData): Node | string | null | undefined }['render'];
