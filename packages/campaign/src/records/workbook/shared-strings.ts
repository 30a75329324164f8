import { damaged } from '../archives/damage';
import { TextPacker } from '../packed-texts';
import { type Parts, TextGatherer } from './xml-part';

/** The texts that cells name by number. They stand in the order of first use, so the first rows need few. */
export class SharedStrings {
  private readonly texts = new TextPacker();
  private readonly reading: AsyncGenerator<number> | undefined;

  constructor(
    private readonly parts: Parts,
    part: string | undefined,
  ) {
    const gatherer = new TextGatherer();
    if (part === undefined) return;
    this.reading = parts.visit(part, {
      open: (name) => gatherer.mark(name, true),
      text: (text) => gatherer.add(text),
      close: (name) => (name === 'si' ? this.texts.add(gatherer.take()) : gatherer.mark(name, false)),
    });
  }

  async readUpTo(number: number): Promise<void> {
    while (this.texts.length <= number) {
      if ((await this.reading?.next())?.done !== false)
        throw damaged(this.parts.file, 'some texts are missing');
    }
  }

  at(number: number): string {
    return this.texts.at(number);
  }

  async close(): Promise<void> {
    await this.reading?.return(undefined);
  }
}
