import { DEFAULT_LIMITS } from '@rplkit/engine';
import { expect, test } from 'vitest';
import committed from '../../campaign.schema.json';
import { campaignJsonSchema } from './json-schema';

test('campaign.schema.json is current (run pnpm schemas)', () => {
  expect(committed).toEqual(campaignJsonSchema());
});

test("every one of the engine's limits can be set", () => {
  expect(Object.keys(committed.properties.limits.properties).sort()).toEqual(
    Object.keys(DEFAULT_LIMITS).sort(),
  );
});
