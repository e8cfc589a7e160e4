// Asks the compiler what the public functions take and give.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { API, SignatureKind, SymbolFlags, TypeFormatFlags } from 'typescript/sync';
import { afterAll } from 'vitest';
import { projectRoot } from '../support/serve.ts';
import { simplified } from './type-text.ts';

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

const printed = (type) =>
  checker.typeToString(
    type,
    undefined,
    TypeFormatFlags.NoTruncation |
      TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
      TypeFormatFlags.UseSingleQuotesForStringLiteralType,
  );

/** A choice of strings is spelt out, since the name of its alias tells a reader nothing. */
function textOf(type) {
  const members = membersOf(type)
    .map(printed)
    .filter((text) => text !== 'undefined');
  const choices = members.filter((text) => /^'[^']*'$/.test(text));
  const others = members.filter((text) => !choices.includes(text));
  const isChoice = choices.length > 0 && choices.length < 9;
  if (isChoice) return [...choices, ...others].join(' | ');
  return simplified(printed(type));
}

const describe = (symbol) => ({
  name: symbol.name,
  type: checker.getTypeOfSymbol(symbol),
  text: textOf(checker.getTypeOfSymbol(symbol)),
  path: symbol.declarations[0]?.path,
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

// It holds lists of itself, so a walk through it would never end.
const isJson = (type) => printed(type) === 'Json';

/** Each member of a union, with the item of a list in place of the list. */
export const alternativesOf = (type) =>
  (isJson(type) ? [] : membersOf(definedOf(type))).flatMap((member) =>
    checker.isArrayType(member) || checker.isTupleType(member)
      ? checker.getTypeArguments(member).flatMap(alternativesOf)
      : member,
  );

/** The named records that a type holds, takes or gives, without looking inside them. */
export function recordsIn(type) {
  // An alias such as `Content` names none of the records behind it.
  const name = textOf(checker.getNonNullableType(type));
  if (/^\w+$/.test(name) && membersOf(definedOf(type)).length > 1) return [];
  return alternativesOf(type).flatMap((member) => {
    const text = textOf(member);
    const properties = propertiesOf(member);
    if (properties.length > 0 && /^\w+$/.test(text)) return { name: text, properties };
    const inner = [
      ...properties.map((property) => property.type),
      ...callsOf(member).flatMap((call) => [
        ...call.getParameters().map((symbol) => checker.getTypeOfSymbol(symbol)),
        checker.getReturnTypeOfSignature(call),
      ]),
      ...(text.startsWith('Promise<') ? checker.getTypeArguments(member) : []),
      ...(text.startsWith('Record<') ? checker.getIndexInfosOfType(member) : []).map(
        ({ valueType }) => valueType,
      ),
    ];
    return inner.flatMap(recordsIn);
  });
}

/** The type of the values of a record that takes any name. */
export const valueTypeOf = (type) =>
  checker.isArrayLikeType(type) ? undefined : checker.getIndexInfosOfType(type)[0]?.valueType;

const symbolsOf = (path) =>
  checker.getExportsOfModule(checker.getSymbolOfSourceFile(join(projectRoot, path)));

/** The functions that a module exports, by name. */
export function functionsOf(path) {
  return new Map(
    symbolsOf(path).flatMap((symbol) => {
      const [call] = callsOf(checker.getTypeOfSymbol(symbol));
      if (!call) return [];
      const parameters = call.getParameters().map(describe);
      return [[symbol.name, { parameters, result: checker.getReturnTypeOfSignature(call) }]];
    }),
  );
}

/** The compiler keeps no comment for a member of a union, so it is read from the source. */
function commentOfEvent(member) {
  const [handle] = checker
    .getPropertiesOfType(member)
    .find(({ name }) => name === 'type').declarations;
  const before = readFileSync(handle.path, 'utf8').slice(0, handle.resolve().pos);
  const [comment, opening] = before.slice(before.lastIndexOf('/**') + 3).split('*/');
  const isAdjacent = /^\s*(\||(export )?(type \w+ =|interface))[\s\w(&]*\{$/.test(opening);
  return isAdjacent ? oneLine(comment) : '';
}

const eventsIn = (union) =>
  membersOf(union).flatMap((member) => {
    const properties = propertiesOf(member);
    const tag = properties.find(({ name }) => name === 'type');
    return (tag ? membersOf(tag.type) : []).map(({ value }) => ({
      name: value,
      path: tag.path,
      fields: properties.filter((property) => property !== tag),
      doc: commentOfEvent(member),
    }));
  });

/** The members of a union of events that a module exports. */
export const eventsOf = (path, union) =>
  eventsIn(checker.getDeclaredTypeOfSymbol(symbolsOf(path).find(({ name }) => name === union)));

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

export const isList = (type) =>
  membersOf(definedOf(type)).every((each) => checker.isArrayType(each));

export const isFunction = (type) => callsOf(type).length > 0;
