// Asks the compiler what the public functions take and give.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { API, SignatureKind, SymbolFlags, TypeFormatFlags } from 'typescript/sync';
import { afterAll } from 'vitest';
import { projectRoot } from '../support/serve.ts';

const api = new API({ cwd: projectRoot });
afterAll(() => api.close());
const config = join(projectRoot, 'tsconfig.json');
const { checker } = api.createSnapshot({ openProjects: [config] }).getConfiguredProject(config);

const oneLine = (text) => text.replace(/\s*\n\s*(\* )?/g, ' ').trim();
const membersOf = (type) => (type.isUnionType() ? type.getTypes() : [type]);
const callsOf = (type) => checker.getSignaturesOfType(type, SignatureKind.Call);
const definedOf = (type) =>
  checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type);
const isObject = (type) => type.isObjectType() || type.isIntersectionType();
const isOurs = (symbol) => !symbol.declarations[0]?.path.includes('node_modules');

const textOf = (type) =>
  checker
    .typeToString(
      type,
      undefined,
      TypeFormatFlags.NoTruncation |
        TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
        TypeFormatFlags.UseSingleQuotesForStringLiteralType,
    )
    .replace(/ \| undefined|readonly /g, '')
    .replaceAll('; }', ' }');

const describe = (symbol) => ({
  name: symbol.name,
  type: checker.getTypeOfSymbol(symbol),
  text: textOf(checker.getTypeOfSymbol(symbol)),
  isOptional: (symbol.flags & SymbolFlags.Optional) > 0,
  doc: oneLine(checker.getDocumentationCommentOfSymbol(symbol)),
});

/** The properties of a plain record with fixed names. Any other type has none. */
export function propertiesOf(given) {
  const type = checker.getNonNullableType(given);
  const isRecord =
    isObject(type) &&
    !checker.isArrayLikeType(type) &&
    callsOf(type).length + checker.getIndexInfosOfType(type).length === 0;
  const properties = isRecord ? checker.getPropertiesOfType(type) : [];
  return properties.every(isOurs) ? properties.map(describe) : [];
}

/** Each member of a union, with the item of a list in place of the list. */
export const alternativesOf = (type) =>
  membersOf(definedOf(type)).flatMap((member) =>
    checker.isArrayType(member) || checker.isTupleType(member)
      ? checker.getTypeArguments(member).flatMap(alternativesOf)
      : member,
  );

/** The functions that a module exports, by name. */
export function functionsOf(path) {
  const exported = checker.getExportsOfModule(
    checker.getSymbolOfSourceFile(join(projectRoot, path)),
  );
  return new Map(
    exported.flatMap((symbol) => {
      const [call] = callsOf(checker.getTypeOfSymbol(symbol));
      if (!call) return [];
      const parameters = call.getParameters().map(describe);
      return [[symbol.name, { parameters, result: checker.getReturnTypeOfSignature(call) }]];
    }),
  );
}

/** The compiler keeps no comment for a member of a union, so it is read from the source. */
function commentBefore(type) {
  const handle = type.getSymbol()?.declarations[0];
  if (!handle) return '';
  const before = readFileSync(handle.path, 'utf8').slice(0, handle.resolve().pos);
  const comment = /\/\*\*((?:(?!\*\/).)*)\*\/\s*(export type \w+ =|\|)\s*$/s.exec(before);
  return oneLine(comment?.[1].replace(/^\s*\* /, '') ?? '');
}

const eventsIn = (union) =>
  membersOf(union).flatMap((member) => {
    const properties = propertiesOf(member);
    const types = properties.find(({ name }) => name === 'type')?.type;
    const fields = properties.filter(({ name }) => name !== 'type');
    return (types ? membersOf(types) : []).map(({ value }) => ({
      name: value,
      fields,
      doc: commentBefore(member),
    }));
  });

const distinct = (items) => [...new Map(items.map((item) => [item.name, item])).values()];

/** What a feature, or a list of features, adds to the view, takes and emits. */
export function surfaceOf(result) {
  const parts = alternativesOf(result).map((feature) => {
    const carrier = checker.getTypeOfPropertyOfType(feature, 'types');
    const [call] = callsOf(checker.getNonNullableType(carrier));
    return call.getParameters().map((symbol) => checker.getTypeOfSymbol(symbol));
  });
  return {
    fields: distinct(parts.flatMap(([fields]) => propertiesOf(fields))),
    events: distinct(parts.flatMap(([, events]) => eventsIn(events))),
    notices: distinct(parts.flatMap(([, , notices]) => eventsIn(notices))),
  };
}
