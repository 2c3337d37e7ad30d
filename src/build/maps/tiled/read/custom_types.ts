import { dirname } from "node:path";
import { ContentError, type Report } from "../../../source/diagnostics.ts";
import type { TextFile } from "../../../source/text.ts";
import type { Element, Properties } from "../model.ts";
import { Fields } from "./fields.ts";
import { JsonFile } from "./json_file.ts";
import { readProperty } from "./parts.ts";
import { withAbsolutePaths } from "../syntax/element.ts";
import type { JsonObject } from "../syntax/located_json.ts";
import { jsonPropertyElement } from "../syntax/parse_json.ts";
import { parseXml } from "../syntax/parse_xml.ts";
import type { ClassType, CustomType, CustomTypes } from "../types/custom_types.ts";
import { checkTypes, declareMembers } from "../types/declare.ts";
import { checkNesting } from "../types/nesting.ts";

const OBJECT_TYPE_USES = ["object", "tile"];

/** The classes and enums of a project, with those of its object types file, which come first for objects and tiles. */
export function readTypes(project: JsonFile, objectTypes: TextFile | undefined, report: Report): CustomTypes {
  const own = project.objects(project.root, "propertyTypes").map((entry) => readType(entry, project));
  const all = [...objectTypes ? readObjectTypes(objectTypes) : [], ...own];
  const types = Map.groupBy(all, ({ name }) => name);
  const classes = all.filter((type) => type.kind === "class");
  for (const { members, at } of classes) declareMembers(members, at, types);
  checkNesting(types, report);
  const reported = new Set<string>();
  for (const { members, at } of classes) checkTypes({ properties: members, at }, types, report, reported);
  return types;
}

function readType(entry: JsonObject, json: JsonFile): CustomType {
  const fields = json.fields(entry, "type");
  const named = { at: fields.at, name: fields.text("name") };
  // The first projects had only enums, and did not say so.
  if (fields.choice("type", ["enum", "class"]) === "enum") {
    const values = json.texts(entry, "values") ?? [];
    return { kind: "enum", ...named, values, isFlags: fields.flag("valuesAsFlags", false) };
  }
  return { kind: "class", ...named, uses: json.texts(entry, "useAs"), members: jsonMembers(entry, "members", json) };
}

/** Before Tiled 1.9, the classes of objects had a file of their own, in XML or JSON. */
function readObjectTypes(source: TextFile): ClassType[] {
  const objectType = (fields: Fields, members: Properties): ClassType => {
    return { kind: "class", at: fields.at, name: fields.text("name"), uses: OBJECT_TYPE_USES, members };
  };
  if (/^\s*[{[]/.test(source.text)) {
    const json = new JsonFile(source, "object types file", "objecttypes");
    return json.objects(json.root, "objecttypes").map((entry) =>
      objectType(json.fields(entry, "object type"), jsonMembers(entry, "properties", json))
    );
  }
  const root = parseXml(source);
  if (root.name !== "objecttypes") {
    throw new ContentError(root.at, "bad-map", `This file holds a ${root.name}, not Tiled's object types.`);
  }
  return new Fields(root).children("objecttype").map((node) => {
    const fields = new Fields(node);
    return objectType(fields, readMembers(fields.children("property").map(withDefaultAsValue)));
  });
}

function withDefaultAsValue(node: Element): Element {
  return { ...node, attributes: { ...node.attributes, value: node.attributes.default ?? "" } };
}

function jsonMembers(owner: JsonObject, key: string, json: JsonFile): Properties {
  return readMembers(json.objects(owner, key).map((member) => jsonPropertyElement(member, json.at(member))));
}

function readMembers(nodes: Element[]): Properties {
  const members = nodes.map((node) => new Fields(withAbsolutePaths(node, dirname(node.at.file))));
  return new Map(members.map((fields) => [fields.text("name"), readProperty(fields)]));
}
