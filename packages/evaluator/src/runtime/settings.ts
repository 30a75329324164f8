import {
  type DateFormat,
  type DateKind,
  findTimeZone,
  type Locale,
  type NumberFormat,
  type TimeZone,
  timeZoneIds,
  UTC,
} from '@rplkit/format';
import { didYouMean } from '@rplkit/syntax';
import { laterWarning } from '../later';
import { Problem } from '../problem';
import { quoted } from '../values/describe';
import { Formats } from './formats';
import type { Frame } from './frame';
import type { Site } from './site';

/** What `<#setting>` changes, for the rest of one render. */
export class Settings {
  formats: Formats;
  /** The words for true and false; absent until `boolean_format` chooses some. */
  booleanWords: readonly [string, string] | undefined = undefined;
  outputEncoding = 'UTF-8';
  urlCharset: string | undefined = undefined;
  readonly datePatterns: Record<DateKind, string> = { date: '', time: '', datetime: '' };
  /** Whether a number was printed in a format that the template did not choose. */
  usedPresetNumberFormat = false;
  private presetNumberPattern = 'number';
  private numberPattern: string | undefined = undefined;
  private numberFormat: NumberFormat | undefined = undefined;

  constructor(locale: Locale, zone: TimeZone) {
    this.formats = Formats.of(locale, zone);
  }

  get locale(): Locale {
    return this.formats.locale;
  }

  get zone(): TimeZone {
    return this.formats.zone;
  }

  copy(): Settings {
    return Object.assign(new Settings(this.locale, this.zone), this, {
      datePatterns: { ...this.datePatterns },
    });
  }

  moveTo(locale: Locale, zone: TimeZone): void {
    this.formats = Formats.of(locale, zone);
    this.numberFormat = undefined;
  }

  setNumberPattern(pattern: string): void {
    this.numberPattern = pattern;
    this.numberFormat = undefined;
  }

  /** An address that holds 1,234,567 is broken, so there numbers print as with `?c`. */
  presetForAddress(): void {
    this.presetNumberPattern = 'computer';
    this.numberPattern = this.numberFormat = undefined;
  }

  defaultNumberFormat(): NumberFormat {
    if (this.numberFormat) return this.numberFormat;
    this.usedPresetNumberFormat ||= this.numberPattern === undefined;
    return (this.numberFormat = this.formats.numbers.get(this.numberPattern ?? this.presetNumberPattern));
  }

  defaultDateFormat(kind: DateKind): DateFormat {
    return this.formats.dates[kind].get(this.datePatterns[kind]);
  }
}

export function warnOfUnknownLocale(frame: Frame, site: Site): void {
  const { isExact, locale } = frame.render.settings.formats;
  if (isExact) return;
  const description = `Java 8 has no data for the locale ${quoted(locale.id)}, so its formats come from Intl.`;
  site.warn('locale', `${description} Responsys may print numbers and dates otherwise.`, frame);
}

export function warnOfLaterDateFormat(pattern: string, frame: Frame, site: Site): void {
  if (!pattern.startsWith('iso') && !pattern.startsWith('xs')) return;
  const instead = 'write a pattern such as "yyyy-MM-dd", or print with ?iso_utc or ?iso_local';
  const description = laterWarning('A date format named iso or xs', { version: '2.3.21', instead });
  site.warn('later-freemarker', description, frame);
}

export function findZone(id: string): TimeZone {
  const zone = findTimeZone(id);
  if (zone) return zone;
  throw new Problem('argument', unknownZone(id));
}

/** Java reads a zone that it does not know as GMT, without a word. We do too, with a warning. */
export function zoneOrGmt(id: string, frame: Frame, site: Site): TimeZone {
  const zone = findTimeZone(id);
  if (zone) return zone;
  if (!site.hasWarned('time-zone', frame))
    site.warn('time-zone', `${unknownZone(id)} It reads as GMT.`, frame);
  return findTimeZone('GMT') ?? UTC;
}

function unknownZone(id: string): string {
  return `There is no time zone ${quoted(id)}.${didYouMean(id, timeZoneIds())}`;
}
