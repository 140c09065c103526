package io.swipt;

import java.util.List;
import java.util.OptionalDouble;

/** Roles and powers that meet every demand of a problem to 1e-9 relative. */
public interface Solution {
  /** Returns the total power, averaged over time under time switching. */
  double totalPower();

  /** Returns the rate achieved, in bits per channel use. */
  double rate();

  /** Returns the harvest achieved, after conversion. */
  double harvest();

  /** Returns the decoded share: ρ under power splitting, τ under time switching, else nothing. */
  OptionalDouble share();

  /** Returns the eigenchannels, strongest first. */
  List<Eigenchannel> channels();

  /** One eigenchannel's part in a solution. */
  interface Eigenchannel {
    /** Returns its eigenvalue, before path gain and noise. */
    double eigenvalue();

    /** Returns what it carries. */
    Role role();

    /** Returns its power; under time switching, its power while information is sent. */
    double power();

    /** Returns its power while energy is sent, under time switching only. */
    OptionalDouble energyPhasePower();
  }
}
