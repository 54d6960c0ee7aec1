// Derives the validators and the TypeScript types from the exercise schema, so neither can drift.
import { readFileSync, writeFileSync } from 'node:fs';
import Ajv from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { compile } from 'json-schema-to-typescript';

const pascalCase = (name) => name[0].toUpperCase() + name.slice(1);

function writeValidators(schema) {
  // Exercise files load with every scalar as text; coercion restores the few numbers and flags.
  const ajv = new Ajv({
    allErrors: true,
    allowUnionTypes: true,
    coerceTypes: true,
    verbose: true,
    code: { source: true },
  });
  ajv.addSchema(schema, 'exercise');
  const names = { validateExercise: 'exercise', validateLibrary: 'exercise#/definitions/library' };
  writeFileSync('src/generated/validators.js', standaloneCode(ajv, names));
  const declarations = Object.keys(names).map((name) => `export const ${name}: ValidateFunction;`);
  writeFileSync(
    'src/generated/validators.d.ts',
    ["import type { ValidateFunction } from 'ajv';", ...declarations, ''].join('\n'),
  );
}

/** The schema as the loader sees it: a scalar that may be text is always text. */
function asLoaded(node) {
  if (Array.isArray(node)) return node.map(asLoaded);
  if (typeof node !== 'object') return node;
  if (node.$ref) return { tsType: pascalCase(node.$ref.split('/').at(-1)) };
  const copy = Object.fromEntries(Object.entries(node).map(([k, v]) => [k, asLoaded(v)]));
  delete copy.minItems;
  delete copy.maxItems;
  if (!Array.isArray(node.type)) return copy;
  const { items, properties, required, additionalProperties } = copy;
  const byType = {
    string: node.then && node.if.type === 'string' ? copy.then : { type: 'string' },
    array: { type: 'array', items },
    object: copy.then ?? { type: 'object', properties, required, additionalProperties },
  };
  return { anyOf: node.type.flatMap((type) => byType[type] ?? []) };
}

async function writeTypes({ definitions, ...file }) {
  const named = Object.entries({ exerciseFile: file, ...definitions });
  const options = { bannerComment: '', format: false };
  const types = await Promise.all(
    named.map(([name, node]) => compile(asLoaded(node), pascalCase(name), options)),
  );
  writeFileSync('src/generated/exercise-file.ts', types.join('\n'));
}

export async function generateSchemaCode() {
  const schema = JSON.parse(readFileSync('schemas/exercise.schema.json', 'utf8'));
  writeValidators(schema);
  await writeTypes(schema);
}
