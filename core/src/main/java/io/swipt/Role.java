package io.swipt;

/** What an eigenchannel carries. */
public enum Role {
  /** Its signal is decoded. */
  INFORMATION,
  /** Its signal goes to the rectifier. */
  ENERGY,
  /** It carries both, under power splitting or time switching. */
  SHARED
}
