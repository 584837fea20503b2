package magpie.model;

import java.util.ArrayList;
import java.util.List;
import magpie.logic.Formula;
import org.jspecify.annotations.Nullable;

/**
 * An assumption or a guarantee as the user wrote it.
 *
 * @param number its place among the assumptions, or else among the guarantees, from 1
 * @param line 0 if it came from no text
 * @param text its formula on one line, without comments; empty if it came from no text
 * @param formula what it says of a play, with the {@code G} that TLSF leaves out of an invariant
 * @param parts their conjunction says the same as the formula
 */
public record Statement(
    Role role,
    int number,
    @Nullable String name,
    int line,
    String text,
    Formula formula,
    List<Part> parts) {

  /**
   * Where a statement stands in the whole, in the words of TLSF: {@code INITIALLY -> (PRESET &
   * (STRICT_ASSERT W !REQUIRE) & ((REQUIRE & ASSUME) -> (ASSERT & GUARANTEE)))}. Magpie's own files
   * have only {@code ASSUME} and {@code GUARANTEE}.
   */
  public enum Role {
    INITIALLY,
    REQUIRE,
    ASSUME,
    PRESET,
    STRICT_ASSERT,
    ASSERT,
    GUARANTEE;

    /** Whether the formula, and that of each part, begins with a {@code G} that was left out. */
    public boolean isInvariant() {
      return this == REQUIRE || this == STRICT_ASSERT || this == ASSERT;
    }

    public boolean isAssumption() {
      return this == INITIALLY || this == REQUIRE || this == ASSUME;
    }
  }

  /**
   * A conjunct, or one instance of a {@code forall} or of a big operator of TLSF.
   *
   * @param text with the values of the instance in the place of its indices
   */
  public record Part(int line, String text, Formula formula) {}

  /** A statement that came from no text. */
  public static Statement of(Role role, int number, Formula formula) {
    return new Statement(role, number, null, 0, "", formula, List.of(new Part(0, "", formula)));
  }

  public boolean isAssumption() {
    return role.isAssumption();
  }

  /** This statement with other parts, of which there is at least one. */
  public Statement withParts(List<Part> newParts) {
    List<Formula> formulas = new ArrayList<>();
    for (Part part : newParts) {
      formulas.add(part.formula());
    }
    return new Statement(role, number, name, line, text, Formula.and(formulas), newParts);
  }
}
