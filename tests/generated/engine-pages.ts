const sources = import.meta.glob('../../machines/{core,features}/**/*.ts', {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** The ids that the core and the features declare in `KnownPages`. */
export function enginePagesModule() {
  const ids = Object.values(sources).flatMap(
    (source) => /interface KnownPages \{([^}]*)\}/.exec(source)?.[1].match(/'\w+'/g) ?? [],
  );
  return `// Made from each feature's \`KnownPages\` by \`npm run generate\`.\n\nexport const ENGINE_PAGES: readonly string[] = [\n${ids
    .sort()
    .map((id) => `  ${id},\n`)
    .join('')}];\n`;
}
