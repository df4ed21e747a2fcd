/** A browser's storage that never throws. Where it is refused, as in a frame without cookies, nothing is kept. */
function optionalStorage(open: () => Storage) {
  function attempt<T>(action: (storage: Storage) => T) {
    try {
      return action(open());
    } catch {
      return null;
    }
  }
  return {
    get: (key: string) => attempt((storage) => storage.getItem(key)),
    getJson: <T>(key: string) => attempt<T | null>((storage) => JSON.parse(storage.getItem(key) ?? "null")),
    set: (key: string, value: string) => void attempt((storage) => storage.setItem(key, value)),
    remove: (key: string) => void attempt((storage) => storage.removeItem(key)),
  };
}

export const browserStorage = optionalStorage(() => localStorage);
export const windowStorage = optionalStorage(() => sessionStorage);
