const { createMenu, createBrowserPlatform, jsonSave, blockGameInput, mount } = MenuMachines;
const { title, loading, saving, importLocalStorage, reloadBetweenScenes } = MenuMachines.features;

window.onload = null; // From now on, the menu starts the game.
const load = async ({ save }) => ({
  activate() {
    startGame();
    state = save.data;
    draw();
  },
  save: () => ({ ...save, data: state }),
});
const adopt = (text) => (text.includes('"caught"') ? { data: JSON.parse(text) } : undefined);
const format = jsonSave({ newData: newState, adopt });
const saves = [saving({ format, askName: false }), importLocalStorage({ keys: ['fireflies'] })];
const oldGame = [reloadBetweenScenes(), blockGameInput()];
const menu = createMenu({
  platform: createBrowserPlatform({ name: 'firefly-jar' }),
  features: [title('Firefly Jar'), loading({ scenes: { load } }), ...saves, ...oldGame],
});
menu.subscribe(({ hidden }) => (paused = !hidden));
mount(menu, document.body);
menu.start();
