package org.twinline.text;

/**
 * What UAX #29 needs to know of a code point. The order is part of {@link UnicodeRuns}' encoding.
 */
enum BreakClass {
  OTHER,
  CR,
  LF,
  CONTROL,
  /** Extends a cluster, but interrupts an Indic conjunct. */
  EXTEND,
  /** Extends a cluster, and may stand inside an Indic conjunct. */
  CONJUNCT_EXTEND,
  /** A virama, which joins the next consonant to the cluster. */
  LINKER,
  /** Joins the next consonant to itself, but does not extend what precedes it. */
  BASE_LINKER,
  ZWJ,
  REGIONAL_INDICATOR,
  PREPEND,
  SPACING_MARK,
  L,
  V,
  T,
  LV,
  LVT,
  PICTOGRAPH,
  CONSONANT;

  boolean isControl() {
    return this == CR || this == LF || this == CONTROL;
  }

  boolean isExtend() {
    return this == EXTEND || this == CONJUNCT_EXTEND || this == LINKER;
  }
}
