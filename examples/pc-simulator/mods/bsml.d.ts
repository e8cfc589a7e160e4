declare module '*.bsml' {
  const markup: import('menu-machines/bsml').Markup;
  export default markup;
}
