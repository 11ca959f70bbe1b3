/** A reason, fit to show to the user, why nothing could be measured. */
export class BenchError extends Error {
  override readonly name = "BenchError";
  readonly help: string | undefined;

  constructor(message: string, help?: string) {
    super(message);
    this.help = help;
  }
}
