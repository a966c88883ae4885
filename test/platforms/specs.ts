// The platforms' own schemas, which are used where they lie beside the checkout.
import { existsSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';

const folder = new URL('../../../shared/specs/', import.meta.url);
const read = (name: string) => JSON.parse(readFileSync(new URL(name, folder), 'utf8'));
const options = { strict: false, validateFormats: false, inlineRefs: false, code: { optimize: false } };

export const hasSpecs = existsSync(new URL('discord-openapi.json', folder));

const describe = (errors) =>
  (errors ?? []).slice(0, 3).map((error) => `schema: ${error.instancePath} ${error.message}`);

let discord: Ajv2020 | undefined;

/** What Discord's OpenAPI description finds wrong with a body; nothing if the description is not there. */
export function discordSchemaFaults(schema: string, body: unknown): string[] {
  if (!hasSpecs) return [];
  discord ??= new Ajv2020({ ...options, validateSchema: false }).addSchema(
    { components: read('discord-openapi.json').components },
    'discord',
  );
  const validate = discord.getSchema(`discord#/components/schemas/${schema}`);
  return validate(body) ? [] : describe(validate.errors);
}

export function manifestSchemaFaults(manifest: unknown): string[] {
  const validate = new Ajv({ ...options, validateSchema: false }).compile(read('slack-manifest.schema.json'));
  return validate(manifest) ? [] : describe(validate.errors);
}
