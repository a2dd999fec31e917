/** The lines of a script as they arrive, kept for as long as an error may have to show them. */
export class ScriptLines {
  private lines = [''];
  private firstNumber = 1;
  private endsInReturn = false;

  /** The number of the line that has not ended yet. */
  get lastNumber(): number {
    return this.firstNumber + this.lines.length - 1;
  }

  at(number: number): string {
    return this.lines[number - this.firstNumber] ?? '';
  }

  add(text: string): void {
    if (text === '') return;
    const [rest, ...others] = (this.endsInReturn ? text.replace(/^\n/, '') : text).split(/\r\n?|\n/);
    this.endsInReturn = text.endsWith('\r');
    this.lines[this.lines.length - 1] += rest;
    for (const line of others) this.lines.push(line);
  }

  forgetBefore(number: number): void {
    if (number === this.firstNumber) return;
    this.lines = this.lines.slice(number - this.firstNumber);
    this.firstNumber = number;
  }
}
