export const OFFLINE_TEXTS = {
  newRelease: "A new version of the game is ready. It starts at your next visit.",
};
