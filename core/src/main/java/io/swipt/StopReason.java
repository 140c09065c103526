package io.swipt;

/** Why a method stopped, which is separate from what it found. */
public enum StopReason {
  /** It ran to its end. */
  COMPLETED,
  /** Its time ran out. */
  TIME_LIMIT,
  /** Its thread was interrupted. */
  INTERRUPTED,
  /** Its back end cannot run on this machine. */
  UNAVAILABLE,
  /** It does not handle this problem. */
  NOT_APPLICABLE,
  /** Its answer failed verification and was dropped. */
  REJECTED,
  /** It broke down. */
  FAILED
}
