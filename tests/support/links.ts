import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const anchorsIn = (path) =>
  (readFileSync(path, 'utf8').match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** The manual's links that lead to no file, or to no heading, in a checkout or an installed package. */
export function brokenLinksIn(root) {
  const docs = readdirSync(join(root, 'docs'), { recursive: true }).map((name) =>
    join('docs', name),
  );
  return ['README.md', ...docs.filter((name) => name.endsWith('.md'))].flatMap((page) =>
    [...readFileSync(join(root, page), 'utf8').matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)].flatMap(
      ([link, file, anchor]) => {
        const target = file ? join(root, page, '..', file) : join(root, page);
        const leads = existsSync(target) && (!anchor || anchorsIn(target).includes(anchor));
        return leads ? [] : `${page} ${link}`;
      },
    ),
  );
}
