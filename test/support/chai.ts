/** A new copy of the Chai package with this name, since a plugin cannot be taken off again. */
export function chaiWith(name, plugins = []) {
  const loaded = [];
  jest.isolateModules(() => loaded.push(require(name)));
  for (const plugin of plugins) loaded[0].use(plugin);
  return loaded[0];
}
