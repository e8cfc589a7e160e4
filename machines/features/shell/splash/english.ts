export const english = {
  skip: 'Skip',
  'splash.prompt': 'Press any key or tap',
};
