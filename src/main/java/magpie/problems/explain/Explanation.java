package magpie.problems.explain;

import java.util.ArrayList;
import java.util.List;
import magpie.model.Statement;
import magpie.model.Valuation;
import magpie.model.traces.Trace;
import magpie.problems.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Why a game is lost or won. What does not apply, or was not found in time, is null or empty.
 *
 * @param conflict parts of guarantees that are lost together, under all assumptions
 * @param minimal whether the game is known to be won without any one part of the conflict; for a
 *     won game, whether it is known that no further assumption can be dropped
 * @param remedy other values for the conflict's fixed bounds
 * @param vacuous whether the system can force the assumptions to fail
 * @param unneeded assumptions that can all be dropped together
 * @param notes sentences for the user
 */
public record Explanation(
    Verdict verdict,
    List<Quote> conflict,
    boolean minimal,
    @Nullable Remedy remedy,
    @Nullable Defeat play,
    @Nullable Boolean vacuous,
    @Nullable List<Statement> unneeded,
    List<String> notes) {

  /** A part of a statement. */
  public record Quote(Statement statement, Statement.Part part) {}

  /**
   * The nearest values that win. A parameter has its own name, and a number in a formula one such
   * as {@code line 4}.
   *
   * @param before the values that they have now
   * @param winsAll whether they win the whole game; otherwise only the conflict
   */
  public record Remedy(Valuation values, Valuation before, boolean winsAll) {}

  /**
   * A play in which the environment keeps the assumptions, and the system all of the conflict but
   * one part.
   *
   * @param values those of the parameters, if the play depends on any
   */
  public record Defeat(Trace trace, Quote broken, Valuation values) {}

  public static Explanation of(Verdict verdict) {
    return new Explanation(verdict, List.of(), false, null, null, null, null, List.of());
  }

  /** The values of the {@link #remedy}, if they win the whole game. */
  public @Nullable Valuation wouldWinWith() {
    return remedy != null && remedy.winsAll() ? remedy.values() : null;
  }

  Explanation withConflict(List<Quote> parts, boolean isMinimal) {
    return new Explanation(
        verdict, List.copyOf(parts), isMinimal, remedy, play, vacuous, unneeded, notes);
  }

  Explanation with(@Nullable Remedy found) {
    return new Explanation(verdict, conflict, minimal, found, play, vacuous, unneeded, notes);
  }

  Explanation with(@Nullable Defeat found) {
    return new Explanation(verdict, conflict, minimal, remedy, found, vacuous, unneeded, notes);
  }

  Explanation withVacuity(boolean isVacuous) {
    return new Explanation(verdict, conflict, minimal, remedy, play, isVacuous, unneeded, notes);
  }

  Explanation withUnneeded(List<Statement> assumptions, boolean all) {
    return new Explanation(
        verdict, conflict, all, remedy, play, vacuous, List.copyOf(assumptions), notes);
  }

  /** This explanation with one more note. */
  public Explanation noting(String note) {
    List<String> all = new ArrayList<>(notes);
    all.add(note);
    return new Explanation(verdict, conflict, minimal, remedy, play, vacuous, unneeded, all);
  }
}
