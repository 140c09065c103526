package io.swipt.spi;

import io.swipt.InvalidInputException;
import io.swipt.internal.text.Numbers;
import io.swipt.internal.text.Spelling;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A typed option of a plugin. Immutable.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  /** How a value is written in a file, and the Java type that {@link #accept} takes for it. */
  public enum Type {
    /** A {@link Number}. */
    NUMBER,
    /** A {@link Number} without a fraction. */
    INTEGER,
    /** A time such as {@code 30 s}: a {@link Duration}. */
    DURATION,
    /** One bare word of {@link #choices}: a {@link String}. */
    CHOICE,
    /** Quoted text: a {@link String}. */
    TEXT,
    /** Bare words of {@link #choices} in brackets: a {@link List} of strings. */
    CHOICES,
    /** Whole numbers in brackets, a range or one number: a {@link List} of {@link Number}. */
    INTEGERS,
    /**
     * Names, or groups of names, in brackets: a {@link List} of strings and of lists of strings.
     */
    GROUPS
  }

  /** Ends a search early, keeping the best answer so far. There is no limit unless it is set. */
  public static final Option<Duration> TIME_LIMIT =
      duration("time_limit", "stop after this long and keep the best answer so far");

  private final String name;
  private final String description;
  private final Type type;
  private final double lowest;
  private final double highest;
  private final List<String> choices;
  private final @Nullable T defaultValue;
  private final boolean required;

  private Option(
      String name,
      String description,
      Type type,
      double lowest,
      double highest,
      List<String> choices) {
    this.name = name;
    this.description = description;
    this.type = type;
    this.lowest = lowest;
    this.highest = highest;
    this.choices = choices;
    this.defaultValue = null;
    this.required = false;
  }

  private Option(Option<T> base, @Nullable T defaultValue, boolean required) {
    this.name = base.name;
    this.description = base.description;
    this.type = base.type;
    this.lowest = base.lowest;
    this.highest = base.highest;
    this.choices = base.choices;
    this.defaultValue = defaultValue;
    this.required = required;
  }

  /** Returns the option {@code gap}, which decides when a bound makes a solution optimal. */
  public static Option<Double> gap(double defaultGap) {
    return number("gap", "relative distance to the bound that counts as optimal", 0, 1)
        .withDefault(defaultGap);
  }

  /** Returns an option for a number in a closed range. */
  public static Option<Double> number(
      String name, String description, double lowest, double highest) {
    return new Option<>(name, description, Type.NUMBER, lowest, highest, List.of());
  }

  /** Returns an option for a whole number in a closed range. */
  public static Option<Integer> integer(String name, String description, int lowest, int highest) {
    return new Option<>(name, description, Type.INTEGER, lowest, highest, List.of());
  }

  /** Returns an option for a list of whole numbers, each in a closed range. */
  public static Option<List<Integer>> integerList(
      String name, String description, int lowest, int highest) {
    return new Option<>(name, description, Type.INTEGERS, lowest, highest, List.of());
  }

  /** Returns an option for a length of time. */
  public static Option<Duration> duration(String name, String description) {
    return new Option<>(name, description, Type.DURATION, 0, 0, List.of());
  }

  /** Returns an option for one of some words. */
  public static Option<String> choice(String name, String description, String... choices) {
    return new Option<>(name, description, Type.CHOICE, 0, 0, List.of(choices));
  }

  /** Returns an option for a list of words, each one of these. */
  public static Option<List<String>> choiceList(
      String name, String description, String... choices) {
    return new Option<>(name, description, Type.CHOICES, 0, 0, List.of(choices));
  }

  /** Returns an option for groups of names, in which a name on its own is a group of one. */
  public static Option<List<List<String>>> groups(String name, String description) {
    return new Option<>(name, description, Type.GROUPS, 0, 0, List.of());
  }

  /** Returns an option for any text. */
  public static Option<String> text(String name, String description) {
    return new Option<>(name, description, Type.TEXT, 0, 0, List.of());
  }

  /** Returns this option with a default. */
  public Option<T> withDefault(T value) {
    return new Option<>(this, accept(value), false);
  }

  /** Returns this option as one that must be given. */
  public Option<T> asRequired() {
    return new Option<>(this, null, true);
  }

  /** Returns the name that files use. */
  public String name() {
    return name;
  }

  /** Returns what it means. */
  public String description() {
    return description;
  }

  /** Returns how its value is written. */
  public Type type() {
    return type;
  }

  /** Returns the words that it takes; none unless it is a choice. */
  public List<String> choices() {
    return choices;
  }

  /** Returns the value that holds when none is given. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** Returns whether it must be given. */
  public boolean required() {
    return required;
  }

  /** Returns the values that it takes, in words: "a number from 0 to 1". */
  public String expected() {
    String range =
        Double.isInfinite(lowest) && Double.isInfinite(highest)
            ? ""
            : " from " + Numbers.exact(lowest) + " to " + Numbers.exact(highest);
    return switch (type) {
      case NUMBER -> "a number" + range;
      case INTEGER -> "a whole number" + range;
      case INTEGERS -> "a list of whole numbers" + range;
      case DURATION -> "a time such as 30 s";
      case CHOICE -> "one of " + String.join(", ", choices);
      case TEXT -> "text in quotes";
      case GROUPS -> "a list of names, such as [w, [phase, share]]";
      case CHOICES -> "a list of " + String.join(", ", choices);
    };
  }

  /**
   * Checks a value and converts it to this option's type.
   *
   * @throws InvalidInputException if it has the wrong type or is out of range
   */
  @SuppressWarnings("unchecked") // The factories tie T to the type.
  public T accept(Object value) {
    Object accepted =
        switch (type) {
          case NUMBER -> inRange(value) ? ((Number) value).doubleValue() : null;
          case INTEGER -> whole(value);
          case INTEGERS ->
              value instanceof List<?> all ? all.stream().map(this::whole).toList() : null;
          case DURATION -> value instanceof Duration time && !time.isNegative() ? time : null;
          case CHOICE -> chosen(value);
          case GROUPS ->
              value instanceof List<?> all && !all.isEmpty()
                  ? all.stream().map(this::group).toList()
                  : null;
          case TEXT -> value instanceof String ? value : null;
          case CHOICES ->
              value instanceof List<?> words ? words.stream().map(this::chosen).toList() : null;
        };
    if (accepted == null) {
      throw refusal(value, null);
    }
    return (T) accepted;
  }

  private boolean inRange(Object value) {
    return value instanceof Number number
        && number.doubleValue() >= lowest
        && number.doubleValue() <= highest;
  }

  private Integer whole(Object value) {
    if (inRange(value) && ((Number) value).doubleValue() % 1 == 0) {
      return ((Number) value).intValue();
    }
    throw refusal(value, null);
  }

  private List<String> group(Object value) {
    List<?> names = value instanceof List<?> several ? several : List.of(value);
    if (names.isEmpty() || !names.stream().allMatch(String.class::isInstance)) {
      throw refusal(value, null);
    }
    return names.stream().map(String.class::cast).toList();
  }

  private String chosen(Object value) {
    if (value instanceof String word && choices.contains(word)) {
      return word;
    }
    throw refusal(value, Spelling.hint(value.toString(), choices));
  }

  private InvalidInputException refusal(Object value, @Nullable String hint) {
    String shown =
        value instanceof Number number ? Numbers.exact(number.doubleValue()) : "'" + value + "'";
    return new InvalidInputException(name + " must be " + expected() + ", but is " + shown, hint);
  }
}
