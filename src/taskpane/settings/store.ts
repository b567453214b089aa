import { useSyncExternalStore } from "react";
import { readStoredSettings, storeSettings } from "../../excel/settings";
import { readUnits } from "../../input/units";
import { type Decoded, decodeSettings, DEFAULT_SETTINGS, encodeSettings, type Settings } from "./format";

const SAVE_DELAY_MS = 300;

interface State extends Decoded {
  readonly saveFailed?: boolean;
}

let state: State = { settings: DEFAULT_SETTINGS };
let saveTimer: number | undefined;
const listeners = new Set<() => void>();

function setState(next: State): void {
  state = next;
  listeners.forEach((listener) => listener());
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function saveSoon(): void {
  if (state.locked) return;
  window.clearTimeout(saveTimer);
  saveTimer = window.setTimeout(async () => {
    const saved = await storeSettings(encodeSettings(state.settings)).catch(() => false);
    if (saved === !!state.saveFailed) setState({ ...state, saveFailed: !saved });
  }, SAVE_DELAY_MS);
}

export function loadSettings(): void {
  setState(decodeSettings(readStoredSettings()));
}

/** On the user's word, gives up stored settings that could not be read. */
export function replaceLockedSettings(): void {
  setState({ settings: state.settings });
  saveSoon();
}

export const useSettingsState = (): State => useSyncExternalStore(subscribe, () => state);

/** Follows one section only, so that typing in one view does not recalculate the hidden ones. */
export function useSettings<Name extends keyof Settings>(
  name: Name,
): [Settings[Name], (change: Partial<Settings[Name]>) => void] {
  const section = useSyncExternalStore(subscribe, () => state.settings[name]);
  const update = (change: Partial<Settings[Name]>) => {
    setState({ ...state, settings: { ...state.settings, [name]: { ...state.settings[name], ...change } } });
    saveSoon();
  };
  return [section, update];
}

export function useUnits() {
  const unitsText = useSyncExternalStore(subscribe, () => state.settings.general.units);
  return { unitsText, units: readUnits(unitsText) };
}
