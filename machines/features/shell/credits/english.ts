export const english = {
  skip: 'Skip',
  'credits.title': 'Credits',
};
