import type { FeatureTools } from '../../../core/feature.types.ts';
import { t } from '../../../core/text/text.ts';
import { formatOf, nameIn } from '../format/index.ts';
import { type Arrival, SAVES, takeIn } from '../store/index.ts';
import type { CopyRequest, Outcome } from './copy-paste.machine.ts';
import { fromText, toText } from './save-text.ts';

/** Moves saves between the repository and the platform's clipboard. */
export function createClipboard({ platform, use, getState }: FeatureTools) {
  const repository = use(SAVES);
  const { extension } = repository.source;

  let pasting: Promise<Arrival> | undefined;

  async function copySave({ file, from = file }: CopyRequest): Promise<Outcome> {
    const making = repository.store.read('saves', from).then(({ data }) => toText(data));
    const succeeds = (copy?: Promise<void>) =>
      copy?.then(
        () => true,
        () => false,
      );
    const early = succeeds(platform.copyText?.whenReady?.(making));
    const text = await making;
    const isCopied = (await early) || (await succeeds(platform.copyText?.(text)));
    return isCopied ? { copied: true } : { text };
  }

  async function pasteSave(text: string): Promise<Outcome> {
    const { translate } = getState();
    const getFile = async () =>
      new File(
        [await fromText(text, await formatOf(repository.source))],
        translate(t('new.defaultName')) + extension,
      );
    const nameOf = async (data: Blob) =>
      (await nameIn(await formatOf(repository.source), data)) + extension;
    pasting = takeIn(repository, translate(t('paste.title')), getFile, { nameOf }).finally(
      repository.settle,
    );
    return { pasted: await pasting };
  }

  return { copySave, pasteSave, lastPaste: () => pasting };
}
