export const english = {
  'scores.title': 'High scores',
  'scores.rank': 'Rank',
  'scores.name': 'Name',
  'scores.score': 'Score',
  'scores.none': 'There are no scores yet.',
  'scores.new': 'New high score!',
};
