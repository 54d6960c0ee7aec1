import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';

export function readSchema(name: string, reviver?: (key: string, value: any) => any) {
  return JSON.parse(
    readFileSync(join(__dirname, `../../schemas/${name}.schema.json`), 'utf8'),
    reviver,
  );
}

/** The published schemas allow new keys. Here they do not, so that none goes undescribed. */
export function schemaErrors(name: string, data: unknown) {
  const closed = readSchema(name, (_, node) =>
    node?.type === 'object' && node.properties ? { additionalProperties: false, ...node } : node,
  );
  const validate = new Ajv({ allowUnionTypes: true }).compile(closed);
  return validate(data) ? [] : validate.errors;
}
