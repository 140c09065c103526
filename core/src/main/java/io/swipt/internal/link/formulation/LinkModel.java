package io.swipt.internal.link.formulation;

import io.swipt.internal.engine.convexity.ConvexForm;
import io.swipt.internal.syntax.Statement;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.Allocation;
import io.swipt.spi.Formulation;
import io.swipt.spi.Instance;
import io.swipt.spi.Options;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formulation's model for one instance.
 *
 * @param form what the model was made from, if it was written as expressions
 */
public record LinkModel(
    Formulation.Statement statement, @Nullable ConvexForm form, RateSteps rateSteps) {
  /** A formulation that can say more of its model than the public interface asks. */
  public interface Source extends Formulation {
    LinkModel linkModel(Instance instance, Options options);

    @Override
    default Statement state(Instance instance, Options options) {
      return linkModel(instance, options).statement();
    }
  }

  static LinkModel of(Formulation formulation, Instance instance, Options options) {
    return formulation instanceof Source source
        ? source.linkModel(instance, options)
        : new LinkModel(formulation.state(instance, options), null, RateSteps.AS_ASKED);
  }

  Model model() {
    return statement.model();
  }

  boolean maximizes() {
    return form != null && form.normal().written().maximize();
  }

  double[] completed(double[] point) {
    return form == null ? point : form.completed(point);
  }

  /** Returns whether a point that meets the model meets the expressions as written too. */
  boolean allows(double[] point) {
    return form == null || form.normal().allows(point);
  }

  Allocation allocation(double[] point) {
    return allocation(point, statement.power(), statement.information());
  }

  static Allocation allocation(double[] point, List<Variable> power, List<Variable> information) {
    boolean[] roles = new boolean[power.size()];
    for (int i = 0; i < roles.length; i++) {
      roles[i] = point[information.get(i).index()] > 0.5;
    }
    return new Allocation(roles, power.stream().mapToDouble(own -> point[own.index()]).toArray());
  }
}
