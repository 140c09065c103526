package io.swipt;

/** How the receiver separates information from energy. */
public enum Receiver {
  /** Each eigenchannel is either decoded or harvested. */
  SPATIAL,
  /** One share of every eigenchannel's power is decoded and the rest harvested. */
  POWER_SPLITTING,
  /** One share of the time carries information and the rest energy. */
  TIME_SWITCHING
}
