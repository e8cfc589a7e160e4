// Made from look.css by `npm run generate`.

export const css: string = "@layer menu-machines.base{.mm{.mm-prompt{margin-inline:.1em;direction:ltr;letter-spacing:0;text-shadow:none;text-transform:none}.mm-cap.mm-cap:has(.mm-prompt){min-width:0;padding:0;border:0;background:none;>.mm-prompt{max-width:100%;margin:0 .05em}}.mm-hint .mm-prompt{font-size:1.1em}}}";
