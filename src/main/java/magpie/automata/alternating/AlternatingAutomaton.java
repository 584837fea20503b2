package magpie.automata.alternating;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import magpie.automata.Alphabet;
import magpie.automata.Letter;
import magpie.bdd.Diagrams;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.bounds.Polarity;
import magpie.logic.past.Memories;
import magpie.logic.rewrite.Conjuncts;
import magpie.logic.rewrite.NormalForm;

/**
 * The weak alternating automaton of formulas in negation normal form, for every logic, by formula
 * derivatives (for LDL, Faymonville and Zimmermann; for counts, Laroussinie, Meyer and Petonnet). A
 * derivative is a diagram over what the letter leaves open, whose leaves are {@link Dnfs}.
 */
public final class AlternatingAutomaton {
  public final Obligations obligations = new Obligations();
  public final Dnfs dnfs;

  private final Alphabet alphabet;
  private final Diagrams diagrams;
  private final IntBinaryOperator and;
  private final IntBinaryOperator or;
  private final NormalForm normal = new NormalForm();
  private final Memories memories = new Memories();
  private final Map<Formula, ThompsonNfa> matchers = new HashMap<>();
  private final Long2IntOpenHashMap ofObligations = new Long2IntOpenHashMap();
  private final Long2IntOpenHashMap ofDnfs = new Long2IntOpenHashMap();

  public AlternatingAutomaton(Alphabet alphabet) {
    this.alphabet = alphabet;
    diagrams = alphabet.diagrams();
    dnfs = new Dnfs(obligations, alphabet.job());
    and = diagrams.operation(Diagrams.FALSE, Diagrams.TRUE, dnfs::and);
    or = diagrams.operation(Diagrams.TRUE, Diagrams.FALSE, dnfs::or);
  }

  /** The combination of obligations that says a formula holds from here on. */
  public int start(Formula formula, long kappas) {
    if (formula.isConstant()) {
      return formula.is(Kind.TRUE) ? Dnfs.TRUE : Dnfs.FALSE;
    }
    if (formula.isPropositional() || !(formula.is(Kind.AND) || formula.is(Kind.OR))) {
      return dnfs.of(fresh(formula, kappas));
    }
    int result = Diagrams.constant(formula.is(Kind.AND));
    for (Formula child : formula.children()) {
      result = junction(formula.is(Kind.AND), result, Diagrams.leaf(start(child, kappas)));
    }
    return Diagrams.value(result);
  }

  private long fresh(Formula formula, long kappas) {
    boolean dynamic = formula.is(Kind.DIAMOND) || formula.is(Kind.BOX);
    int place = dynamic ? matcher(formula).skipEmpty(ThompsonNfa.START) : 0;
    long memory = memories.relevant(kappas, formula);
    return obligations.of(formula, place, memory, obligations.budget(formula).nothingSpent());
  }

  /** A combination with other amounts on its counters. */
  public int recount(int dnf, Recounting recounting) {
    int result = Dnfs.FALSE;
    for (long term : dnfs.terms(dnf)) {
      int all = Dnfs.TRUE;
      for (long obligation : dnfs.obligations(term)) {
        all = dnfs.and(all, recounted(obligation, recounting));
      }
      result = dnfs.or(result, all);
    }
    return result;
  }

  private int recounted(long obligation, Recounting recounting) {
    Formula node = obligations.formula(obligation);
    Budget budget = obligations.budget(node);
    long[] spent = obligations.spent(obligation).clone();
    for (int i = 0; i < spent.length; i++) {
      spent[i] = budget.add(i, 0, recounting.spent(budget.meters().get(i), spent[i]));
    }
    Budget.Outlook outlook = budget.outlook(spent);
    if (outlook == Budget.Outlook.NEVER) {
      return Obligations.isEventuality(node) ? Dnfs.FALSE : Dnfs.TRUE;
    }
    return dnfs.of(
        obligations.of(
            node,
            obligations.place(obligation),
            obligations.kappas(obligation),
            outlook == Budget.Outlook.ALWAYS ? budget.exhausted() : spent));
  }

  /** What is left of a combination after the letter. */
  public int derive(int dnf, Letter letter) {
    int result = ofDnfs.get(letter.key(dnf));
    if (result == Diagrams.NONE) {
      result = Diagrams.FALSE;
      for (long term : dnfs.terms(dnf)) {
        result = or.applyAsInt(result, deriveTerm(term, letter, false));
      }
      ofDnfs.put(letter.key(dnf), result);
    }
    return result;
  }

  /**
   * What is left of a term after the letter.
   *
   * @param recurrencesRest whether {@code G F f} only persists, and leaves {@code F f} to the
   *     caller
   */
  int deriveTerm(long term, Letter letter, boolean recurrencesRest) {
    int result = Diagrams.TRUE;
    long[] all = dnfs.obligations(term);
    for (int i = all.length - 1; i >= 0 && result != Diagrams.FALSE; i--) {
      Formula formula = obligations.formula(all[i]);
      boolean rests = recurrencesRest && Conjuncts.isRecurrence(formula);
      result =
          and.applyAsInt(
              rests
                  ? later(formula, obligations.kappas(all[i]), letter)
                  : deriveObligation(all[i], letter),
              result);
    }
    return result;
  }

  private int deriveObligation(long obligation, Letter letter) {
    long key = letter.key(Obligations.index(obligation));
    int result = ofObligations.get(key);
    if (result == Diagrams.NONE) {
      alphabet.job().spend(16);
      result = unfold(obligation, letter);
      ofObligations.put(key, result);
    }
    return result;
  }

  private int now(Formula formula, long kappas, Letter letter) {
    boolean plain = formula.isPropositional() && !formula.contains(Kind.KAPPA);
    return plain ? letter.holds(formula) : deriveObligation(fresh(formula, kappas), letter);
  }

  private int unfold(long obligation, Letter letter) {
    Formula node = obligations.formula(obligation);
    long kappas = obligations.kappas(obligation);
    if (node.isPropositional() && !node.contains(Kind.KAPPA)) {
      return letter.holds(node);
    }
    IntUnaryOperator child = index -> now(node.child(index), kappas, letter);
    return switch (node.kind()) {
      case KAPPA -> Diagrams.constant(memories.holds(kappas, node));
      case NOT -> diagrams.not(child.applyAsInt(0));
      case AND, OR -> {
        int result = Diagrams.constant(node.is(Kind.AND));
        for (int i = node.children().size() - 1; i >= 0; i--) {
          result = junction(node.is(Kind.AND), child.applyAsInt(i), result);
        }
        yield result;
      }
      case IFF ->
          branch(
              node.child(0),
              kappas,
              letter,
              child.applyAsInt(1),
              now(normal.negation(node.child(1)), kappas, letter));
      case NEXT -> later(Formula.next(node.number() - 1, node.child(0)), kappas, letter);
      case UNTIL, RELEASE, WEAK_UNTIL, STRONG_RELEASE -> {
        boolean likeUntil = node.is(Kind.UNTIL) || node.is(Kind.WEAK_UNTIL);
        int stop = mayStop(obligation) ? child.applyAsInt(1) : Diagrams.constant(!likeUntil);
        yield junction(
            !likeUntil,
            stop,
            junction(
                likeUntil, now(meanwhile(node), kappas, letter), proceed(obligation, 0, letter)));
      }
      case DIAMOND, BOX -> match(obligation, letter);
      default -> throw new IllegalArgumentException("not a linear-time formula: " + node.kind());
    };
  }

  /**
   * What must hold while an operator waits. {@code F(p & F q)} gains nothing by letting a {@code p}
   * pass, so it waits only while there is none, and has no choice to make.
   */
  private Formula meanwhile(Formula node) {
    if (!node.isEventually() || !node.child(1).is(Kind.AND)) {
      return node.child(0);
    }
    List<Formula> chance = new ArrayList<>(node.child(1).children());
    chance.removeIf(Formula::isEventually);
    Formula all = Formula.and(chance);
    return all.isPropositional() && chance.size() < node.child(1).children().size()
        ? normal.negation(all)
        : Formula.TRUE;
  }

  private int junction(boolean conjunction, int a, int b) {
    return (conjunction ? and : or).applyAsInt(a, b);
  }

  /** One derivative where a formula holds now, and another where it does not. */
  private int branch(Formula condition, long kappas, Letter letter, int then, int otherwise) {
    int holds = now(condition, kappas, letter);
    if (condition.isPropositional() || then == otherwise) {
      return then == otherwise ? then : diagrams.ifThenElse(holds, then, otherwise);
    }
    int fails = now(normal.negation(condition), kappas, letter);
    return or.applyAsInt(and.applyAsInt(holds, then), and.applyAsInt(fails, otherwise));
  }

  private boolean mayStop(long obligation) {
    return obligations.budget(obligations.formula(obligation)).holds(obligations.spent(obligation));
  }

  /** Follows tests as a fixed point, so that a star over expressions that read nothing ends. */
  private int match(long obligation, Letter letter) {
    Formula node = obligations.formula(obligation);
    long kappas = obligations.kappas(obligation);
    boolean diamond = node.is(Kind.DIAMOND);
    ThompsonNfa matcher = matcher(node);
    List<Integer> closure = matcher.closure(obligations.place(obligation));
    Int2IntOpenHashMap values = new Int2IntOpenHashMap();
    values.defaultReturnValue(Diagrams.constant(!diamond));
    if (mayStop(obligation)) {
      values.put(ThompsonNfa.END, now(node.child(1), kappas, letter));
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = closure.size() - 1; i >= 0; i--) {
        int state = closure.get(i);
        int value = values.get(state);
        for (ThompsonNfa.Move move : matcher.moves(state)) {
          Formula guard = move.label().child(0);
          int rest =
              move.label().is(Kind.TEST)
                  ? values.get(move.target())
                  : proceed(obligation, matcher.skipEmpty(move.target()), letter);
          int taken =
              junction(
                  diamond, now(diamond ? guard : normal.negation(guard), kappas, letter), rest);
          value = junction(!diamond, value, taken);
        }
        changed |= values.put(state, value) != value;
      }
    }
    return values.get(closure.get(0).intValue());
  }

  private ThompsonNfa matcher(Formula dynamic) {
    return matchers.computeIfAbsent(dynamic.child(0), ThompsonNfa::new);
  }

  /** The obligation at the next position, with what this step spends added to its counters. */
  private int proceed(long obligation, int place, Letter letter) {
    return new StepSpending(obligation, place, letter).from(0, obligations.spent(obligation));
  }

  /** Decides the counted formulas one at a time, which is polynomial in the amounts. */
  private final class StepSpending {
    private final Formula node;
    private final Budget budget;
    private final long kappas;
    private final int place;
    private final Letter letter;
    private final List<Formula> spenders;
    private final Map<LongArrayList, Integer> done = new HashMap<>();

    StepSpending(long obligation, int place, Letter letter) {
      node = obligations.formula(obligation);
      budget = obligations.budget(node);
      kappas = obligations.kappas(obligation);
      this.place = place;
      this.letter = letter;
      Set<Formula> distinct = new LinkedHashSet<>();
      for (Formula meter : budget.meters()) {
        distinct.addAll(meter.is(Kind.COST) ? List.of(meter) : meter.children());
      }
      spenders = List.copyOf(distinct);
    }

    int from(int index, long[] spent) {
      Budget.Outlook outlook = budget.outlook(spent);
      if (outlook == Budget.Outlook.NEVER) {
        return Diagrams.constant(!Obligations.isEventuality(node));
      }
      if (outlook == Budget.Outlook.ALWAYS || index == spenders.size()) {
        long[] counters = outlook == Budget.Outlook.ALWAYS ? budget.exhausted() : spent;
        return withKappas(
            node, kappas, letter, next -> dnfs.of(obligations.of(node, place, next, counters)));
      }
      Formula spender = spenders.get(index);
      int holds = spender.is(Kind.COST) ? Diagrams.TRUE : now(spender, kappas, letter);
      if (holds == Diagrams.TRUE || holds == Diagrams.FALSE) {
        return from(index + 1, holds == Diagrams.TRUE ? add(spender, spent) : spent);
      }
      LongArrayList key = new LongArrayList(spent);
      key.add(index);
      Integer result = done.get(key);
      if (result == null) {
        alphabet.job().spend(8);
        result = decide(spender, from(index + 1, add(spender, spent)), from(index + 1, spent));
        done.put(key, result);
      }
      return result;
    }

    /** Where one outcome is the better for the operator, only that one needs a proof. */
    private int decide(Formula spender, int counted, int uncounted) {
      Polarity saving = budget.polarityOfSaving(spender);
      if (spender.isPropositional() || saving == Polarity.BOTH) {
        return branch(spender, kappas, letter, counted, uncounted);
      }
      boolean countingHelps = (saving == Polarity.NEGATIVE) == Obligations.isEventuality(node);
      int proof = now(countingHelps ? spender : normal.negation(spender), kappas, letter);
      return or.applyAsInt(
          and.applyAsInt(proof, countingHelps ? counted : uncounted),
          countingHelps ? uncounted : counted);
    }

    private long[] add(Formula spender, long[] spent) {
      long[] sum = spent.clone();
      for (int index = 0; index < sum.length; index++) {
        Formula meter = budget.meters().get(index);
        if (meter.equals(spender)) {
          sum[index] = budget.add(index, sum[index], letter.cost(meter.name()));
        }
        for (int i = 0; i < meter.children().size(); i++) {
          if (meter.child(i).equals(spender)) {
            sum[index] = budget.add(index, sum[index], meter.weight(i));
          }
        }
      }
      return sum;
    }
  }

  /** The derivative of "the formula holds at the next position". */
  private int later(Formula formula, long kappas, Letter letter) {
    return withKappas(formula, kappas, letter, next -> start(formula, next));
  }

  /** Branches on what the formula must remember of this position and the step that leaves it. */
  private int withKappas(
      Formula formula, long kappas, Letter letter, LongFunction<Integer> continuation) {
    if (!formula.contains(Kind.KAPPA)) {
      return Diagrams.leaf(continuation.apply(0));
    }
    IntUnaryOperator cause = kappa -> now(memories.cause(kappa), kappas, letter);
    return remember(memories.within(formula), 0, new BitSet(), Diagrams.TRUE, cause, continuation);
  }

  /** Decides the asked nodes from one on, for the letters that lead to those that hold so far. */
  private int remember(
      BitSet asked,
      int from,
      BitSet holding,
      int letters,
      IntUnaryOperator cause,
      LongFunction<Integer> continuation) {
    int kappa = asked.nextSetBit(from);
    if (kappa < 0) {
      alphabet.job().spend(8);
      return Diagrams.leaf(continuation.apply(memories.of(holding)));
    }
    int condition = cause.applyAsInt(kappa);
    int raising = diagrams.and(letters, condition);
    holding.set(kappa, raising != Diagrams.FALSE);
    if (raising == Diagrams.FALSE || raising == letters) {
      return remember(asked, kappa + 1, holding, letters, cause, continuation);
    }
    int then = remember(asked, kappa + 1, holding, raising, cause, continuation);
    holding.clear(kappa);
    int others = diagrams.and(letters, diagrams.not(condition));
    return diagrams.ifThenElse(
        condition, then, remember(asked, kappa + 1, holding, others, cause, continuation));
  }
}
