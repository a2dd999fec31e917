/** Functions that the engines have and setsql refuses by name, so that none is taken for a slip. */
export const UNSUPPORTED_FUNCTIONS: readonly { readonly names: RegExp; readonly feature: string }[] = [
  {
    names:
      /^(ARRAYS?|MAP|STRUCT|NAMED_STRUCT|SPLIT|SEQUENCE|SIZE|CARDINALITY|(TRY_)?ELEMENT(_AT)?|SLICE|FLATTEN|SORT_ARRAY|STR_TO_MAP|(POS)?EXPLODE|INLINE|COLLECT|HISTOGRAM_NUMERIC|REGEXP_EXTRACT_ALL)(_\w+)?$/,
    feature: 'functions of nested types',
  },
  { names: /(^|_)JSON(_|$)/, feature: 'JSON functions' },
  {
    names: /^(ROW_NUMBER|RANK|DENSE_RANK|PERCENT_RANK|CUME_DIST|NTILE|LAG|LEAD|NTH_VALUE|TUMBLE|HOP|SESSION|WINDOW)$/,
    feature: 'window functions',
  },
];
