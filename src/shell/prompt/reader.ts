/** Where the prompt gets its entries: the editor, or plain lines on a terminal that cannot redraw. */
export interface Reader {
  /** The next entry, which starts out as `draft`. Nothing, once the user has left. */
  read(draft: string): Promise<string | undefined>;
  /** Shows an entry that came from elsewhere as if it had been typed. */
  echo(text: string): void;
  /** While work runs, Ctrl-C goes to `handler`. */
  divertInterrupts(handler: (() => void) | undefined): void;
  interrupt(): void;
  /** Makes `read` give nothing. */
  end(): void;
  /** Takes the terminal. */
  listen(): void;
  /** Gives the terminal back as it was. */
  release(): void;
}
