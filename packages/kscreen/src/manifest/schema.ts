import * as z from 'zod';
import { matcherSchema } from '../matchers/schema';
import { type Field, type Manifest, MANIFEST_VERSION } from './format';
import { LIST_KINDS, PAGER_KIND, viewKinds, type ViewKindName } from './kinds';

/** A module cannot export a class under these names and still be imported. */
export const SCREEN_NAME = /^(?!(?:__proto__|__esModule|default|then)$)[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

function build(): z.ZodType<Manifest> {
  const kinds = Object.keys(viewKinds) as ViewKindName[];
  const plainKinds = kinds.filter((kind) => kind !== PAGER_KIND && !LIST_KINDS.includes(kind));
  const name = z.string().describe("The field's name. In an array, its index.");
  const type = z.string().min(1).describe("The class's name.");
  const optional = z.literal(true).optional().describe('The page need not have it.');
  const fields: z.ZodType<Field[]> = z.array(z.lazy(() => field)).describe('In the order of their declaration.');
  const root = matcherSchema.optional().describe('The element that the fields are inside.');
  const body = { frame: matcherSchema.optional().describe('The iframe that the fields are inside.'), root, fields };
  const view = { type: type.optional(), optional, matcher: matcherSchema, fields: fields.optional() };

  const row = z.strictObject({ kind: z.literal('KRecyclerItem'), type: type.optional(), root, fields });
  const page = z.discriminatedUnion('kind', [
    row,
    z.strictObject({ kind: z.literal('KScreen'), type: type.optional(), ...body }),
    z.strictObject({ kind: z.enum(plainKinds), type: type.optional(), fields }),
  ]);
  const options = z.strictObject({
    placeholder: matcherSchema.optional(),
    key: z.string().min(1).optional(),
    maxItems: z.int().min(1).optional(),
    endWait: z.number().min(0).optional(),
  });
  const field: z.ZodType<Field> = z.discriminatedUnion('kind', [
    z.strictObject({ name, kind: z.enum(plainKinds), ...view }),
    z.strictObject({
      name,
      kind: z.enum(LIST_KINDS),
      ...view,
      items: z.array(row).min(1).optional(),
      options: options.optional(),
    }),
    z.strictObject({ name, kind: z.literal(PAGER_KIND), ...view, items: z.array(page).length(1).optional() }),
    z.strictObject({ name, kind: z.literal('KScreen'), type, optional, ...body }),
    z.strictObject({ name, kind: z.enum(['array', 'record']), fields }),
    z.strictObject({ name, kind: z.literal('shortcut'), to: z.array(z.string()).min(1) }),
  ]);

  const screenName = z.string().refine((text) => SCREEN_NAME.test(text), 'not a name that a module can export');
  return z.strictObject({
    $schema: z.string().optional(),
    version: z.literal(MANIFEST_VERSION),
    screens: z.array(z.strictObject({ name: screenName, ...body })).min(1),
  });
}

/**
 * The zod schema of a manifest's shape. `kscreen/manifest.schema.json` is the same as a JSON Schema.
 *
 * @example
 * const manifest = manifestSchema.parse(JSON.parse(text));
 */
export const manifestSchema: z.ZodType<Manifest> = z.lazy(build);
