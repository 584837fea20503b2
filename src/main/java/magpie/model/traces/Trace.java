package magpie.model.traces;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.LassoWord;
import magpie.model.Arena;
import magpie.model.Variable;

/** A counterexample or a witness. */
public sealed interface Trace {
  Lasso<?> lasso();

  /** The word that a formula reads on this trace, with each loop taken so many times. */
  LassoWord spelled(Formula formula, int times);

  /** A path from the start of an arena; each step is the number of an edge. */
  record Play(Arena arena, Lasso<Integer> lasso) implements Trace {
    @Override
    public LassoWord spelled(Formula formula, int times) {
      Map<String, long[]> meters = new HashMap<>();
      formula.find(Kind.COST).forEach(meter -> meters.put(meter.name(), arena.costs(meter.name())));
      return word(
          lasso,
          times,
          edge -> {
            Map<String, Long> costs = new HashMap<>();
            meters.forEach((name, ofEdges) -> costs.put(name, ofEdges[edge]));
            return letter(arena.propositionsAt(arena.graph().source(edge)), costs);
          });
    }
  }

  /**
   * A word; each step is the set of those atoms that are true.
   *
   * @param variables the numbers and enumerations of which some atoms are the bits
   */
  record Word(List<String> atoms, Lasso<Set<String>> lasso, List<Variable> variables)
      implements Trace {
    /** The word of some steps, shortened, with only these atoms and in their order. */
    public static <S> Word of(
        List<String> atoms, Lasso<S> steps, Function<S, Set<String>> letterOf) {
      Lasso<Set<String>> letters =
          steps.map(
              step -> {
                Set<String> letter = new LinkedHashSet<>(atoms);
                letter.retainAll(letterOf.apply(step));
                return letter;
              });
      return new Word(atoms, letters.shortened(), List.of());
    }

    @Override
    public LassoWord spelled(Formula formula, int times) {
      return word(lasso, times, holding -> letter(holding, Map.of()));
    }
  }

  private static <S> LassoWord word(
      Lasso<S> lasso, int times, Function<S, LassoWord.Letter> letterOf) {
    Lasso<LassoWord.Letter> spelled = lasso.map(letterOf);
    List<LassoWord.Letter> letters = Lasso.unroll(spelled.prefix(), times);
    int loopStart = letters.size();
    letters.addAll(Lasso.unroll(spelled.cycle(), times));
    return new LassoWord(letters, loopStart);
  }

  private static LassoWord.Letter letter(Collection<String> holding, Map<String, Long> costs) {
    return new LassoWord.Letter(
        holding.stream().map(Formula::atom).collect(Collectors.toSet()), costs);
  }
}
