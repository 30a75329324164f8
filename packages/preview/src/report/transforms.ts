import type { TracedTransform, TracedXml } from '@rplkit/campaign';
import type { Transform, XmlText } from '../protocol';
import { excerptOf } from './excerpt';
import { placeOf } from './problems';

const MOST_TRANSFORMS = 50;
const LONGEST_TEXT = 50_000;

export function transformsOf(transforms: readonly TracedTransform[]): Transform[] {
  return transforms
    .slice(0, MOST_TRANSFORMS)
    .map(({ place, source, stylesheet, result, error, messages }) => ({
      place: placeOf(place),
      source: xmlTextOf(source),
      stylesheet: xmlTextOf(stylesheet),
      result: result === undefined ? null : excerptOf(result, LONGEST_TEXT),
      error: error ? `${error.place ? `${placeOf(error.place)}: ` : ''}${error.description}` : null,
      messages: messages.map(({ text, place }) => ({ text, place: place ? placeOf(place) : '' })),
    }));
}

function xmlTextOf({ name, text }: TracedXml): XmlText {
  return { name, ...excerptOf(text, LONGEST_TEXT) };
}
