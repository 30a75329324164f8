import { type DateKind, parseLocale, plainString } from '@rplkit/format';
import { didYouMean, type Setting } from '@rplkit/syntax';
import type { Compiler } from '../compile/compiler';
import { Problem } from '../problem';
import { type Execute, type Frame, Signal } from '../runtime/frame';
import { type Settings, warnOfLaterDateFormat, warnOfUnknownLocale, zoneOrGmt } from '../runtime/settings';
import type { Site } from '../runtime/site';
import { toText } from '../values/convert';
import { quoted } from '../values/describe';
import { isNumber } from '../values/value';

type Apply = (text: string, settings: Settings, frame: Frame, site: Site) => unknown;

const SETTINGS = new Map<string, Apply>([
  ['locale', setLocale],
  ['time_zone', (id, settings, frame, site) => settings.moveTo(settings.locale, zoneOrGmt(id, frame, site))],
  ['number_format', (pattern, settings) => settings.setNumberPattern(pattern)],
  ['date_format', dateFormatSetter('date')],
  ['time_format', dateFormatSetter('time')],
  ['datetime_format', dateFormatSetter('datetime')],
  ['boolean_format', setBooleanFormat],
  ['url_escaping_charset', (charset, settings) => (settings.urlCharset = charset)],
  ['output_encoding', (charset, settings) => (settings.outputEncoding = charset)],
  ['classic_compatible', refuseClassicMode],
]);

export function compileSetting(node: Setting, compiler: Compiler): Execute {
  const { name } = node.name;
  const apply = SETTINGS.get(name);
  if (!apply)
    throw compiler.error(
      node.name,
      'syntax',
      `There is no setting ${name}.${didYouMean(name, SETTINGS.keys())}`,
    );
  const operand = compiler.expression(node.value);
  return (frame) => {
    const value = operand.evaluate(frame);
    const plain = isNumber(value) ? plainString(value) : value;
    const text = typeof plain === 'boolean' ? String(plain) : toText(plain, frame, operand);
    const { journal, settings } = frame.render;
    const old = journal && settings.copy();
    journal?.record(() => Object.assign(settings, old));
    operand.guard(frame, () => apply(text, settings, frame, operand));
    return Signal.Next;
  };
}

function dateFormatSetter(kind: DateKind): Apply {
  return (pattern, settings, frame, site) => {
    warnOfLaterDateFormat(pattern, frame, site);
    settings.datePatterns[kind] = pattern;
  };
}

function setLocale(id: string, settings: Settings, frame: Frame, site: Site): void {
  settings.moveTo(parseLocale(id), settings.zone);
  warnOfUnknownLocale(frame, site);
}

function setBooleanFormat(words: string, settings: Settings): void {
  const comma = words.indexOf(',');
  if (words === 'c') settings.booleanWords = ['true', 'false'];
  else if (comma < 0)
    throw new Problem('argument', `boolean_format needs two words, as in "yes,no", but is ${quoted(words)}.`);
  // These are the default, under which printing a boolean stays an error.
  else if (words === 'true,false') settings.booleanWords = undefined;
  else settings.booleanWords = [words.slice(0, comma), words.slice(comma + 1)];
}

function refuseClassicMode(flag: string): void {
  if (/^(false|no|f|n|0)$/i.test(flag)) return;
  throw new Problem('not-rpl', 'classic_compatible, the mode of FreeMarker 1, is not supported.');
}
