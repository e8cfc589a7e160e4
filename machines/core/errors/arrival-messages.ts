// Only the features that bring saves in use these messages, so other games do not ship them.

export const zipMessages = {
  'error.encrypted': 'The zip has a password. Unpack it, and zip it again without one.',
  'error.unknown-method':
    'The zip uses a compression that cannot be read here, such as bzip2 or LZMA. Unpack it, and zip it again with Deflate.',
};

/** The wording of `not-a-save` where the game's `adopt` has refused the text too. */
export const oldSaveMessages = {
  'error.not-a-save.old': 'It could not be read as a save. It may be cut short.',
};
