package io.swipt.internal.channelfile.array;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Settles what each axis of an array counts, or says how to. */
public final class Axes {
  public static final String RX = "rx";
  public static final String TX = "tx";
  public static final String TRIAL = "trial";
  public static final String PART = "part";

  /** A link has one matrix, so each of these makes another trial. */
  public static final List<String> LIKE_TRIAL = List.of("subcarrier", "user");

  private final String name;
  private final Shape shape;
  private final boolean complex;

  /** The axes that are longer than 1. */
  private final List<Integer> wide;

  Axes(String name, Value.Numeric array) {
    this.name = name;
    shape = array.shape();
    complex = array.complex();
    wide = IntStream.range(0, shape.rank()).filter(axis -> shape.length(axis) > 1).boxed().toList();
  }

  /** Returns the role of each axis. Only a plain matrix needs none: H and Hᵀ are one channel. */
  List<String> ofMatrices(Optional<List<String>> given) {
    if (given.isEmpty() && shape.rank() != 2 && shape.rank() != 0) {
      throw refusal(", and the file does not say what its axes mean", examples());
    }
    return checked(given.orElse(List.of(RX, TX)));
  }

  /** Returns roles under which each matrix is a vector. Only a plain vector needs none. */
  List<String> ofVectors(Optional<List<String>> given) {
    List<String> roles =
        checked(given.orElseGet(() -> trialsBut(List.of(wide.isEmpty() ? 0 : wide.get(0)), RX)));
    long spanned = wide.stream().filter(axis -> !roles.get(axis).equals(TRIAL)).count();
    if (given.isEmpty() ? wide.size() > 1 : spanned > 1) {
      throw refusal(
          ", but eigenvalues are a list",
          "write axes = "
              + trialsBut(List.of(wide.get(wide.size() - 1)), RX)
              + " or axes = "
              + trialsBut(List.of(wide.get(0)), RX)
              + ", with rx on the axis that counts them; for a channel matrix, write file(...) alone");
    }
    return roles;
  }

  private List<String> checked(List<String> written) {
    List<String> roles =
        written.stream().map(role -> LIKE_TRIAL.contains(role) ? TRIAL : role).toList();
    int rx = Collections.frequency(roles, RX);
    int tx = Collections.frequency(roles, TX);
    if (rx > 1 || tx > 1 || rx + tx == 0) {
      throw new InvalidInputException(
          "axes must name rx, tx or both, and neither twice", examples());
    }
    // MATLAB drops trailing axes of length 1, so there may be more roles than axes.
    if (roles.size() < shape.rank() || (shape.rank() == 1 && roles.size() > 1)) {
      throw refusal(", but axes has " + roles.size() + " entries", examples());
    }
    for (int axis = 0; axis < roles.size(); axis++) {
      String role = roles.get(axis);
      if (axis >= Math.max(2, shape.rank()) && !role.equals(TRIAL)) {
        throw refusal(", so it has no axis " + (axis + 1) + " for " + role, examples());
      }
      if (role.equals(PART)) {
        checkPart(roles, axis);
      } else if (!role.equals(TRIAL) && shape.length(axis) > Channel.MAX_ANTENNAS) {
        throw refusal(
            ", but " + role + " can be at most " + Channel.MAX_ANTENNAS,
            "if that axis counts matrices, call it trial in 'axes'");
      }
    }
    return roles;
  }

  private void checkPart(List<String> roles, int axis) {
    if (complex) {
      throw refusal(" and complex already, so no axis holds its parts", examples());
    }
    if (shape.length(axis) != 2 || roles.indexOf(PART) != axis) {
      throw refusal(", but part must be one axis of length 2", examples());
    }
  }

  private InvalidInputException refusal(String cause, String hint) {
    return new InvalidInputException(name + " is " + shape + cause, hint);
  }

  private String examples() {
    if (shape.rank() == 1) {
      return "for one receive antenna write axes = [tx]; for eigenvalues, eigenvalues(file(...))";
    }
    if (shape.rank() < 3) {
      return "for one matrix, leave axes out";
    }
    List<String> examples = new ArrayList<>();
    int part = likelyPart();
    if (part >= 0) {
      List<Integer> others = wide.stream().filter(axis -> axis != part).toList();
      // NumPy puts trials first, and it is from there that parts on an axis come.
      List<String> roles = trialsBut(lastTwo(others), RX, TX);
      roles.set(part, PART);
      examples.add(example(roles) + " if that axis of 2 holds the real and the imaginary part");
    }
    List<Integer> antennas = wide.size() < 2 ? IntStream.range(0, 2).boxed().toList() : wide;
    if (wide.size() == 1) {
      examples.add(example(trialsBut(wide, TX)));
      antennas =
          IntStream.range(0, shape.rank()).filter(axis -> axis != wide.get(0)).boxed().toList();
    } else if (wide.size() == 2 && shape.rank() == 3) {
      // Either this is one matrix, or the axis of 1 is a single antenna.
      examples.add(example(trialsBut(wide, RX, TX)));
      antennas = List.of(0, 1, 2);
    }
    examples.add(example(trialsBut(antennas.subList(0, 2), RX, TX)));
    examples.add(example(trialsBut(lastTwo(antennas), RX, TX)));
    return "write " + String.join(", or ", examples.stream().distinct().toList());
  }

  /** Returns the last or else the first axis, if it could hold the parts, or −1. */
  private int likelyPart() {
    if (complex || wide.size() < 3) {
      return -1;
    }
    return IntStream.of(wide.get(wide.size() - 1), wide.get(0), wide.get(1))
        .filter(axis -> shape.length(axis) == 2)
        .findFirst()
        .orElse(-1);
  }

  private static List<Integer> lastTwo(List<Integer> axes) {
    return axes.subList(axes.size() - 2, axes.size());
  }

  private List<String> trialsBut(List<Integer> axes, String... named) {
    List<String> roles = new ArrayList<>(Collections.nCopies(Math.max(1, shape.rank()), TRIAL));
    for (int position = 0; position < named.length; position++) {
      roles.set(axes.get(position), named[position]);
    }
    return roles;
  }

  private String example(List<String> roles) {
    Shape matrix = Shape.of(shape.length(roles, RX), shape.length(roles, TX));
    long count = shape.size() / matrix.size() / shape.length(roles, PART);
    return "axes = "
        + roles
        + " for "
        + count
        + (count == 1 ? " matrix of " : " matrices of ")
        + matrix;
  }
}
