import * as v from "valibot";

/** A schema that yields `T`. */
export type Yields<T> = v.GenericSchema<unknown, T>;

/** Gives a key the line that editors and the config reference show for it. */
export function about<Schema extends v.GenericSchema>(text: string, schema: Schema): Schema {
  return v.pipe(schema, v.description(text)) as unknown as Schema;
}

export const NO_EFFECT = "From narrat, and without effect.";

/** Text for the player. YAML reads a title such as 1984 as a number. */
export const prose = v.pipe(v.union([v.string(), v.number()]), v.transform<string | number, string>(String));
export const number = v.pipe(v.number(), v.finite("a finite number"));
export const amount = v.pipe(number, v.minValue(0, "0 or more"));
export const size = v.pipe(number, v.gtValue(0, "more than 0"));
export const count = v.pipe(amount, v.integer("a whole number"));
export const textOrNumber = v.union([v.string(), number]);

export const maybeText = v.optional(v.string());
export const maybeProse = v.optional(prose);
export const maybeNumber = v.optional(number);
export const maybeAmount = v.optional(amount);
export const maybeFlag = v.optional(v.boolean());
export const description = v.optional(prose, "");
export const properties = v.record(v.string(), textOrNumber);
export const jumpOrRun = v.picklist(["jump", "run"]);

/** A name whose default is the id of its entry; `conform` fills that in. */
export const nameOrId = Object.assign(v.optional(prose, ""), { defaultsToId: true });

/** A key that narrat's templates ship, and that has no effect. */
export const ignored = v.optional(v.unknown());

export function flag(fallback: boolean) {
  return v.optional(v.boolean(), fallback);
}

/** A mapping that may be left out, because each of its keys may. */
export function group<const Entries extends v.ObjectEntries>(entries: Entries) {
  const schema = v.object(entries);
  return v.optional(schema, {} as v.InferInput<typeof schema> & object);
}

export function maybeGroup<const Entries extends v.ObjectEntries>(entries: Entries) {
  return v.optional(v.object(entries));
}

export function byId<const Entry extends v.GenericSchema>(entry: Entry) {
  const schema = v.record(v.string(), entry);
  return v.optional(schema, {} as v.InferInput<typeof schema> & object);
}

export function maybeById<const Entry extends v.GenericSchema>(entry: Entry) {
  return v.optional(v.record(v.string(), entry));
}

export function listOf<const Item extends v.GenericSchema>(item: Item) {
  return v.optional(v.array(item), []);
}

export function categories(title: string) {
  return v.optional(
    v.array(
      v.object({
        id: about("What entries name as their category.", v.string()),
        title: about("Its heading. By default its id.", nameOrId),
      }),
    ),
    [{ id: "default", title }],
  );
}
