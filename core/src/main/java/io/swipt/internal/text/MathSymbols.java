package io.swipt.internal.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The letters and signs that TeX has a command for, all without any package. */
public final class MathSymbols {
  /** Each is a character and then its command. A later command for a character is a synonym. */
  private static final String TABLE =
      """
      αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa
      λlambda μmu µmu νnu ξxi πpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi
      ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ℓell ∂partial
      ∞infty ∑sum ∏prod ∫int ∇nabla ±pm ∓mp ×times ÷div ·cdot ∗ast ⋆star ∘circ †dagger ≤leq ≤le
      ≥geq ≥ge ≠neq ≠ne ≈approx ∼sim ≡equiv ∝propto ≪ll ≫gg ∈in ⪰succeq ⪯preceq →to →rightarrow
      ←leftarrow ↑uparrow ↓downarrow …ldots …dots ‖| ‖Vert ‖lVert ‖rVert |vert |lvert |rvert |mid
      ⟨langle ⟩rangle ⊥perp ⊤top ′prime {{ }} %% ## && __ \\backslash
      """;

  private static final String RELATIONS = "=<>≤≥≠≈∼≡∝≪≫∈⪰⪯→←";
  private static final String OPERATIONS = "+−±∓×÷·";
  private static final Map<String, Integer> CHARACTERS = new HashMap<>();
  private static final Map<Integer, String> COMMANDS = new HashMap<>();

  static {
    for (String entry : TABLE.strip().split("\\s+", -1)) {
      CHARACTERS.putIfAbsent(entry.substring(1), entry.codePointAt(0));
      COMMANDS.putIfAbsent(entry.codePointAt(0), entry.substring(1));
    }
  }

  private MathSymbols() {}

  static Optional<Integer> named(String command) {
    return Optional.ofNullable(CHARACTERS.get(command));
  }

  /** Returns a character's command, without the backslash. */
  public static Optional<String> command(int codePoint) {
    return Optional.ofNullable(COMMANDS.get(codePoint));
  }

  public static boolean isRelation(int codePoint) {
    return RELATIONS.indexOf(codePoint) >= 0;
  }

  public static boolean isOperation(int codePoint) {
    return OPERATIONS.indexOf(codePoint) >= 0;
  }
}
