export const english = {
  'tutorial.title': 'Tutorial',
  'tutorial.prompt': 'New here? A short tutorial shows you the basics.',
  'tutorial.accept': 'Start the tutorial',
  'tutorial.dismiss': 'Not now',
};
