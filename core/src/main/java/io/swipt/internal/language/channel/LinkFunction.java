package io.swipt.internal.language.channel;

import io.swipt.internal.syntax.Expression;
import io.swipt.internal.text.Spelling;
import java.util.List;

/** The functions that make channels, random numbers and harvesters. */
public enum LinkFunction {
  EIGENVALUES("A channel with these eigenvalues, in any order.", "values"),
  MATRIX("A channel estimate as a list of rows, one for each receive antenna.", "rows"),
  RAYLEIGH(
      "A seeded draw with entries of variance 1 - estimation_error.",
      "rx",
      "tx",
      "seed",
      "trial",
      "rx_correlation",
      "tx_correlation"),
  RICIAN(
      "A seeded draw with a line-of-sight part.",
      "rx",
      "tx",
      "k_factor",
      "seed",
      "trial",
      "rx_correlation",
      "tx_correlation"),
  CLUSTERED(
      "A seeded millimetre-wave draw between half-wavelength linear arrays.",
      "rx",
      "tx",
      "clusters",
      "rays",
      "angle_spread",
      "seed",
      "trial"),
  MULTIPATH(
      "A seeded draw with a matrix for each subcarrier.",
      "rx",
      "tx",
      "subcarriers",
      "profile",
      "seed",
      "trial"),
  WISHART(
      "Eigenvalues that are distributed as rayleigh's, drawn without a matrix.",
      "rx",
      "tx",
      "seed",
      "trial"),
  UNIFORM("A seeded number between two others.", "from", "to", "seed", "trial"),
  NORMAL("A seeded Gaussian number.", "mean", "deviation", "seed", "trial"),
  STEERING(
      "The response of a half-wavelength linear array, with entries of modulus 1.",
      "antennas",
      "angle"),
  FILE("The matrices of a file, named relative to this one.", "path", "index"),
  GAINS("The eigenvalues of H times its conjugate transpose, strongest first.", "channel"),
  LOGISTIC("A harvester that saturates.", "saturation", "steepness", "midpoint");

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> parameters;

  LinkFunction(String description, String... parameters) {
    this.description = description;
    this.parameters = List.of(parameters);
  }

  /** Returns what a parameter of any of these functions means. */
  public static String meaning(String parameter) {
    return switch (parameter) {
      case "values" -> "A list of the eigenvalues, or file(...); zeros are allowed.";
      case "rows" -> "A list of equally long lists of real or complex numbers.";
      case "channel" -> "A channel, a list of rows, or one row.";
      case "rx" -> "The number of receive antennas.";
      case "tx" -> "The number of transmit antennas.";
      case "seed" -> "Which series of draws to use. Default: 1.";
      case "trial" -> "Which draw of the series, to replay one trial of an experiment. Default: 1.";
      case "k_factor" -> "Line-of-sight power over scattered power, in dB or as a ratio.";
      case "rx_correlation" -> "The correlation of neighbouring receive antennas. Default: 0.";
      case "tx_correlation" -> "The correlation of neighbouring transmit antennas. Default: 0.";
      case "clusters" -> "The number of scattering clusters.";
      case "rays" -> "The number of rays in each cluster.";
      case "angle_spread" -> "The standard deviation of the rays about their cluster, in radians.";
      case "subcarriers" -> "The number of subcarriers.";
      case "profile" -> "The powers of taps that are one sample apart, such as [0 dB, -3 dB].";
      case "from" -> "The lowest value.";
      case "to" -> "The highest value.";
      case "mean" -> "The mean. In decibels, it gives a log-normal draw.";
      case "deviation" -> "The standard deviation.";
      case "antennas" -> "The number of antennas.";
      case "angle" -> "The direction from broadside, in radians.";
      case "path" -> "The file's name, whose ending picks the reader.";
      case "index" -> "Which matrix of the file, from 1. Without it an experiment walks them all.";
      case "saturation" -> "The output that the harvester approaches, as a power.";
      case "steepness" -> "The slope of the curve, per watt.";
      case "midpoint" -> "The input at which the curve turns, as a power.";
      default -> throw new IllegalArgumentException(parameter);
    };
  }

  public String word() {
    return Spelling.word(this);
  }

  public String description() {
    return description;
  }

  public List<String> parameters() {
    return parameters;
  }

  public String signature() {
    return word() + "(" + String.join(", ", parameters) + ")";
  }

  /** Returns whether an expression is a call that draws one number. */
  public static boolean drawsNumber(Expression expression) {
    return expression instanceof Expression.Call call
        && List.of(UNIFORM.word(), NORMAL.word()).contains(call.function().text());
  }
}
