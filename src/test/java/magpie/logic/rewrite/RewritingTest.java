package magpie.logic.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.LassoEvaluator;
import magpie.logic.LassoWord;
import magpie.logic.RandomFormulas;
import magpie.support.Job;
import org.junit.jupiter.api.Test;

/** Each rewriting keeps a random formula's value on random lassos. */
class RewritingTest {
  private static final Job JOB = Job.unlimited();

  private static void keepsTheValue(UnaryOperator<Formula> rewriting) {
    keepsTheValue(
        (formulas, seed) -> seed % 2 == 0 ? formulas.any(3) : formulas.counting(2), rewriting);
  }

  private static void keepsTheValue(
      BiFunction<RandomFormulas, Integer, Formula> draw, UnaryOperator<Formula> rewriting) {
    int changed = 0;
    for (int seed = 0; seed < 300; seed++) {
      RandomFormulas formulas =
          new RandomFormulas(new Random(seed * 7919L), List.of("a", "b", "c"), List.of());
      Formula formula = draw.apply(formulas, seed);
      Formula rewritten = rewriting.apply(formula);
      changed += rewritten.equals(formula) ? 0 : 1;
      for (int round = 0; round < 6; round++) {
        LassoWord word = formulas.word();
        assertEquals(
            LassoEvaluator.holds(formula, word, JOB),
            LassoEvaluator.holds(rewritten, word, JOB),
            () -> formula + " on " + word);
      }
    }
    assertTrue(changed > 100);
  }

  @Test
  void simplifying() {
    keepsTheValue(formula -> Simplifier.simplify(formula, JOB));
  }

  @Test
  void splittingIntoConjuncts() {
    keepsTheValue(formula -> Formula.and(new Conjuncts().of(new NormalForm().of(formula))));
  }

  @Test
  void partingTheEventualitiesAfterAnOnset() {
    keepsTheValue(
        (formulas, seed) ->
            new NormalForm()
                .of(
                    Formula.eventually(
                        Formula.and(
                            seed % 3 == 0 ? formulas.ltl(1) : Formula.always(formulas.ltl(1)),
                            Formula.eventually(formulas.ltl(1)),
                            Formula.eventually(formulas.ltl(1))))),
        formula -> Formula.and(new Conjuncts().of(formula)));
  }

  @Test
  void unrollingIntoPlainLtl() {
    keepsTheValue(
        formula -> {
          Formula plain = PlainLtl.of(Simplifier.simplify(formula, JOB));
          assertTrue(plain == null || !plain.contains(Kind.AT_MOST));
          return plain == null ? formula : plain;
        });
  }
}
