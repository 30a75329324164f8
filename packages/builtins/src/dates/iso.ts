import { type DateValue, findZone, type Frame, noteDate, type Site } from '@rplkit/evaluator';
import { formatIso, type IsoOptions, type TimeZone, UTC } from '@rplkit/format';
import { builtin, type BuiltinDefinition } from '../definition/define';

const ACCURACIES = [
  { accuracy: 's', suffix: '', unit: 'the second', time: '18:30:45' },
  { accuracy: 'ms', suffix: '_ms', unit: 'the millisecond', time: '18:30:45.123' },
  { accuracy: 'm', suffix: '_m', unit: 'the minute', time: '18:30' },
  { accuracy: 'h', suffix: '_h', unit: 'the hour', time: '18' },
] as const;

export const ISO_BUILTINS = ACCURACIES.flatMap((variant) =>
  [true, false].flatMap((showOffset) => family(variant, showOffset)),
);

function family(
  { accuracy, suffix, unit, time }: (typeof ACCURACIES)[number],
  showOffset: boolean,
): BuiltinDefinition[] {
  const options: IsoOptions = { accuracy, showOffset };
  const format = (date: DateValue, zone: TimeZone, frame: Frame, site: Site): string =>
    noteDate(formatIso(date.time, date.kind, zone, options), date, frame, site);
  const describe = (
    prefix: string,
    zone: string,
    args = '',
  ): Pick<BuiltinDefinition, 'name' | 'description' | 'example'> => {
    const name = `${prefix}${suffix}${showOffset ? '' : '_nz'}`;
    return {
      name,
      description: `ISO 8601 in ${zone}, to ${unit}${showOffset ? '' : ', without the offset'}.`,
      example: [
        `\${1720117845123?number_to_datetime?${name}${args}}`,
        `2024-07-04T${time}${showOffset ? 'Z' : ''}`,
      ],
    };
  };
  return [
    builtin({
      ...describe('iso_utc', 'UTC'),
      operand: 'date',
      run: (date, _, frame, site) => format(date, UTC, frame, site),
    }),
    builtin({
      ...describe('iso_local', 'the current zone'),
      operand: 'date',
      run: (date, _, frame, site) => format(date, frame.render.settings.zone, frame, site),
    }),
    builtin({
      ...describe('iso', 'the given zone', '("UTC")'),
      operand: 'date',
      parameters: ['zone: string'],
      run: (date, [zone], frame, site) => format(date, findZone(zone), frame, site),
    }),
  ];
}
