import { quoted } from './describe';
import { Model } from './value';

const RPL_OPENER = /[$#](?=\{)|<(?=\/?[#@])|\$(?=<)|\[(?=#)/g;

export function holdsRpl(text: string): boolean {
  return text.search(RPL_OPENER) >= 0;
}

/** A string in every way, but that `?exec` runs `source` in its place. So no output is ever run a second time. */
export class FinishedText extends Model {
  constructor(
    readonly text: string,
    readonly source: string,
  ) {
    super();
  }

  describe(): string {
    return `a string (${quoted(this.text, 40)})`;
  }

  override asText(): string {
    return this.text;
  }
}

/** Text that nothing runs, such as a recipient's own value of a dynamic variable. */
export function ownText(text: string): string | FinishedText {
  // A comment inside an opener takes its meaning away, and prints nothing.
  return holdsRpl(text) ? new FinishedText(text, text.replace(RPL_OPENER, '$&<#-- -->')) : text;
}
