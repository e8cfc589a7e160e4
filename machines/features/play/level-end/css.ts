// Made from look.css by `npm run generate`.

export const css: string = "@layer menu-machines.base{.mm{.mm-page:is([data-page=Won],[data-page=Lost]){width:min(100%,22em);text-align:center;.mm-heading:after{margin-inline:auto}.mm-text{padding:0;border:0;color:var(--_tone)}.mm-text+.mm-group{margin-top:.5em}.mm-button{justify-content:center;font-weight:600}}}}";
