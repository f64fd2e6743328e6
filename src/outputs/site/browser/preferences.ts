// Storage can be switched off, and a preference then lasts for one page.

export function preference(key: string): string | null {
  try {
    return localStorage.getItem(`docgen-${key}`);
  } catch {
    return null;
  }
}

export function setPreference(key: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(`docgen-${key}`);
    else localStorage.setItem(`docgen-${key}`, value);
  } catch {
    // Storage is switched off.
  }
}
