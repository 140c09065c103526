package io.swipt.internal.syntax;

import io.swipt.internal.syntax.generated.SwiptParser;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * Walks the grammar's automaton to find every token that could come next.
 *
 * <p>A failure itself knows only what its last decision wanted, by which time the parser has left
 * every optional part behind.
 */
final class NextTokens {
  /** Callers are shared, so that they compare by identity however deep the nesting. */
  private static final class Caller {
    final @Nullable Place resume;

    Caller(@Nullable Place resume) {
      this.resume = resume;
    }
  }

  private record Place(ATNState state, Caller caller) {}

  private final Map<Place, Caller> callers = new HashMap<>();

  private NextTokens() {}

  static IntervalSet after(List<Token> prefix, RecognitionException failure) {
    RuleContext root = failure.getCtx();
    while (root.parent != null) {
      root = root.parent;
    }
    return new NextTokens().walk(root.getRuleIndex(), prefix, failure);
  }

  private IntervalSet walk(int rule, List<Token> prefix, RecognitionException failure) {
    Set<Place> places =
        Set.of(new Place(SwiptParser._ATN.ruleToStartState[rule], new Caller(null)));
    int budget = 200_000;
    for (Token token : prefix) {
      places = step(places, token.getType(), new IntervalSet());
      budget -= places.size();
      if (budget < 0) {
        // Ignoring precedence makes a long statement too ambiguous to follow.
        return failure.getExpectedTokens();
      }
    }
    IntervalSet next = new IntervalSet();
    step(places, Token.INVALID_TYPE, next);
    return next;
  }

  /** Returns the places after a token, and collects the tokens that could stand in its place. */
  private Set<Place> step(Set<Place> from, int type, IntervalSet possible) {
    Set<Place> reached = new HashSet<>();
    Set<Place> seen = new HashSet<>();
    Deque<Place> pending = new ArrayDeque<>(from);
    while (!pending.isEmpty()) {
      Place place = pending.pop();
      if (!seen.add(place)) {
        continue;
      }
      if (place.state instanceof RuleStopState) {
        if (place.caller.resume != null) {
          pending.push(place.caller.resume);
        }
        continue;
      }
      for (Transition transition : place.state.getTransitions()) {
        if (transition instanceof RuleTransition call) {
          Place resume = new Place(call.followState, place.caller);
          pending.push(new Place(call.target, callers.computeIfAbsent(resume, Caller::new)));
        } else if (transition.isEpsilon()) {
          pending.push(new Place(transition.target, place.caller));
        } else {
          possible.addAll(transition.label());
          if (transition.label().contains(type)) {
            reached.add(new Place(transition.target, place.caller));
          }
        }
      }
    }
    return reached;
  }
}
