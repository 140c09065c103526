package io.swipt.internal.link.formulation;

import io.swipt.internal.engine.reformulation.Segments;
import io.swipt.internal.syntax.Statement;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.Instance;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.util.ArrayList;
import java.util.List;

/** The paper's problem, stated once for the three methods that differ in how they lower it. */
abstract class PaperFormulation implements LinkModel.Source {
  static final List<Option<?>> SEGMENT_OPTIONS =
      List.of(Segments.MAX_ERROR, Segments.ENVELOPE, Formulations.GAP, Option.TIME_LIMIT);

  /** Returns how the rate demand is lowered. */
  abstract RateSteps rateSteps();

  @Override
  public boolean prefersCones() {
    return rateSteps() == RateSteps.CONES;
  }

  @Override
  public boolean restricts() {
    return false;
  }

  @Override
  public void check(Instance instance, Options options) {
    // Every instance can be stated.
  }

  @Override
  public LinkModel linkModel(Instance instance, Options options) {
    Statement plain = state(instance);
    Model.Builder model = plain.model().toBuilder();
    // Equal channels can swap places, so only one of their orders is searched.
    for (int i = 1; i < instance.size(); i++) {
      if (instance.gain(i) == instance.gain(i - 1)) {
        Affine step =
            Affine.of(plain.information().get(i - 1)).minus(Affine.of(plain.information().get(i)));
        model.atLeast("order[" + i + "]", step, 0);
      }
    }
    return new LinkModel(
        new Statement(model.build(), plain.power(), plain.information()), null, rateSteps());
  }

  static Statement state(Instance instance) {
    Model.Builder model = Model.builder();
    List<Variable> power = new ArrayList<>();
    List<Variable> information = new ArrayList<>();
    for (int i = 1; i <= instance.size(); i++) {
      power.add(model.continuous("p[" + i + "]", 0, instance.peakPower()));
    }
    for (int i = 1; i <= instance.size(); i++) {
      information.add(model.binary("info[" + i + "]"));
    }
    Variable total = model.define("total", Affine.sum(power.stream().map(Affine::of).toList()));
    Affine interference = total.times(instance.interference());
    List<Affine> signals = new ArrayList<>();
    List<Affine> harvested = new ArrayList<>();
    for (int i = 0; i < instance.size(); i++) {
      Affine signal = power.get(i).times(instance.gain(i));
      if (instance.rate() > 0) {
        signals.add(model.product(information.get(i), signal));
      }
      if (instance.rectifierInput() > 0) {
        Affine received = signal.plus(interference);
        harvested.add(received.minus(model.product(information.get(i), received)));
      }
    }
    if (!signals.isEmpty()) {
      model.add(new Constraint.LogSum("rate", signals, interference.plus(1), instance.rate()));
    }
    if (!harvested.isEmpty()) {
      model.atLeast("harvest", Affine.sum(harvested), instance.rectifierInput());
    }
    return new Statement(model.minimize(Affine.of(total)).build(), power, information);
  }
}
