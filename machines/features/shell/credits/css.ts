// Made from look.css by `npm run generate`.

export const css: string = "@layer menu-machines.base{.mm{.mm-body>.mm-roll{--_height:clamp(50cqh,100cqh - 11em,26em);height:var(--_height);overflow:hidden auto;scrollbar-width:none;outline:none;text-align:center;font-size:1em;mask:linear-gradient(transparent,#000 15% 85%,transparent);&:before,&:after{content:\"\";display:block;height:42%}.mm-text{font-size:1.2em;&[data-variant=heading]{padding-top:1.6em;color:var(--_accent);font-size:.9em}}}}}";
