package magpie.formats.spec.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import magpie.formats.spec.terms.Meaning.Array;
import magpie.formats.spec.terms.Meaning.Choice;
import magpie.formats.spec.terms.Meaning.Modelled;
import magpie.formats.spec.terms.Meaning.Truth;
import magpie.formats.spec.terms.Meaning.Unknown;
import magpie.formats.spec.terms.Meaning.Whole;
import magpie.formats.spec.tokens.Symbol;
import magpie.formats.spec.tokens.Token;
import magpie.formats.spec.tokens.Tokens;
import magpie.io.Limits;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.numbers.Sum;
import magpie.support.InputError;
import magpie.support.Spelling;

/** The operations on numbers. With a model's number they only write the term for the model. */
final class NumberOperations {
  /** A value, and where its text begins. */
  record Operand(Meaning value, Token first) {}

  private final Tokens tokens;
  private final Symbols symbols;

  /** Whether a name that nothing declares may count as 0 or 1, as it may in a cost. */
  private boolean anyAtomCounts;

  NumberOperations(Tokens tokens, Symbols symbols) {
    this.tokens = tokens;
    this.symbols = symbols;
  }

  void letAnyAtomCount(boolean allowed) {
    anyAtomCounts = allowed;
  }

  /** The sum of some terms, each after the first with the sign before it. */
  Meaning sum(List<Operand> terms, List<Token> signs) {
    if (symbols.isDry()) {
      return Meaning.unknown();
    }
    boolean modelled = anyModelled(terms);
    StringBuilder text = new StringBuilder();
    List<Sum> sums = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Symbol sign = i == 0 ? Symbol.PLUS : signs.get(i - 1).symbol();
      text.append(i == 0 ? "" : sign.usualSpelling()).append(text(terms.get(i), modelled));
      if (!modelled) {
        sums.add(sign == Symbol.PLUS ? sumOf(terms.get(i)) : sumOf(terms.get(i)).negated());
      }
    }
    return modelled ? new Modelled(text.toString()) : whole(Sum.total(sums), text.toString());
  }

  Meaning product(Operand left, Token operator, Operand right) {
    if (symbols.isDry()) {
      return Meaning.unknown();
    }
    boolean modelled = anyModelled(List.of(left, right));
    String text =
        operator.is(Symbol.PERCENT)
            ? "mod(" + text(left, modelled) + "," + text(right, modelled) + ")"
            : text(left, modelled) + operator.symbol().usualSpelling() + text(right, modelled);
    if (modelled) {
      return new Modelled(text);
    }
    BigInteger first = sumOf(left).value();
    BigInteger second = sumOf(right).value();
    if (operator.is(Symbol.STAR)) {
      if (first == null && second == null) {
        throw tokens.error(operator, "one side of '*' must be a constant");
      }
      return first == null
          ? whole(sumOf(left).times(Objects.requireNonNull(second)), text)
          : whole(sumOf(right).times(first), text);
    } else if (first == null || second == null) {
      throw tokens.error(operator, "both sides of " + operator.shown() + " must be constants");
    } else if (second.signum() <= 0) {
      throw tokens.error(operator, "the divisor must be positive, but it is " + second);
    }
    BigInteger rest = first.mod(second);
    return whole(
        Sum.of(operator.is(Symbol.PERCENT) ? rest : first.subtract(rest).divide(second)), text);
  }

  Meaning negated(Operand term) {
    if (symbols.isDry()) {
      return Meaning.unknown();
    }
    return term.value() instanceof Modelled modelled
        ? new Modelled("(-" + modelled.text() + ")")
        : whole(sumOf(term).negated(), "(-" + text(term, false) + ")");
  }

  /** The value, with parentheses round its text. */
  Meaning grouped(Meaning value) {
    if (value instanceof Modelled modelled) {
      return new Modelled("(" + modelled.text() + ")");
    }
    return value instanceof Whole whole ? whole(whole.sum(), "(" + whole.text() + ")") : value;
  }

  /** A function of a model's language. The least and the greatest of constants are constants. */
  Meaning function(Token name, List<Operand> arguments) {
    if (symbols.isDry()) {
      return Meaning.unknown();
    }
    boolean least = name.isWord("min");
    boolean extreme = (least || name.isWord("max")) && !anyModelled(arguments);
    List<String> texts = new ArrayList<>();
    BigInteger best = null;
    for (Operand argument : arguments) {
      texts.add(text(argument, !extreme));
      BigInteger value = extreme ? BigInteger.valueOf(constant(argument)) : null;
      best = best == null || value == null ? value : least ? best.min(value) : best.max(value);
    }
    String text = name.text() + "(" + String.join(",", texts) + ")";
    return best == null ? new Modelled(text) : whole(Sum.of(best), text);
  }

  /** The value at the next position. */
  Meaning next(Meaning value, Token prime) {
    if (value instanceof Truth truth) {
      return new Truth(Formula.next(truth.formula()));
    } else if (value instanceof Whole whole) {
      return whole(whole.sum().next(), whole.text());
    } else if (value instanceof Choice choice) {
      return new Choice(choice.variable(), choice.sum().next());
    } else if (value instanceof Unknown) {
      return value;
    }
    throw tokens.error(
        prime,
        "only a signal has a next value; on a model, write: x = 1 -> X x = 2, under a forall");
  }

  private Meaning whole(Sum sum, String text) {
    tokens.spend(sum.digits() / 4 + text.length() / 4);
    if (sum.width() > Limits.TERM_BITS) {
      throw tokens.error(
          tokens.previous(), "a number here is above the limit of 2^" + Limits.TERM_BITS);
    }
    return new Whole(sum, symbols.hasModel() ? text : "");
  }

  static boolean anyModelled(List<Operand> terms) {
    for (Operand term : terms) {
      if (term.value() instanceof Modelled) {
        return true;
      }
    }
    return false;
  }

  /** The term in a model's language; empty if it has none and need not have one. */
  String text(Operand term, boolean needed) {
    if (term.value() instanceof Modelled modelled) {
      tokens.spend(modelled.text().length() / 4);
      return modelled.text();
    } else if (term.value() instanceof Whole whole && term.value().isConstant()) {
      return whole.text();
    } else if (needed) {
      throw notANumber(term);
    }
    return "";
  }

  /** A formula counts as 1 where it holds, and as 0 elsewhere. */
  Sum sumOf(Operand term) {
    if (term.value() instanceof Whole whole) {
      return whole.sum();
    } else if (term.value() instanceof Truth truth && (anyAtomCounts || isSurelyBoolean(truth))) {
      return Sum.of(0, List.of(truth.formula()));
    }
    throw notANumber(term);
  }

  /** A name that nothing declares may be a misspelt number. */
  boolean isSurelyBoolean(Truth truth) {
    return !truth.formula().is(Kind.ATOM)
        || symbols.isAtom(truth.formula().name())
        || (symbols.hasModel() && symbols.model().fault(truth.formula().name()) == null);
  }

  long constant(Operand term) {
    BigInteger value = term.value() instanceof Whole whole ? whole.sum().value() : null;
    if (term.value() instanceof Truth) {
      throw notANumber(term);
    } else if (value == null) {
      throw tokens.error(term.first(), "this must be a whole constant");
    } else if (value.abs().compareTo(BigInteger.valueOf(Limits.NUMBER)) > 0) {
      throw tokens.error(
          term.first(), "this number is beyond the limit of 2^62 = " + Limits.NUMBER);
    }
    return value.longValueExact();
  }

  InputError notANumber(Operand term) {
    String subject = term.first().shown();
    if (term.value() instanceof Choice choice) {
      String range = choice.variable().range();
      return tokens.error(term.first(), subject + " is one of " + range + ", and not a number");
    } else if (term.value() instanceof Array array) {
      return tokens.error(term.first(), needsIndex(array));
    } else if (term.value() instanceof Truth truth && !isSurelyBoolean(truth)) {
      String name = truth.formula().name();
      String hint = Spelling.suggestion(name, symbols.numbers());
      return tokens.error(
          term.first(),
          Spelling.shown(name)
              + " is not a declared number"
              + (hint.isEmpty()
                  ? "; declare one as in 'outputs level : 0..3' or 'const n = 3'"
                  : hint));
    }
    return tokens.error(
        term.first(),
        term.value() instanceof Truth
            ? subject + " is true or false, and not a number"
            : "a model's number cannot be combined with " + subject + ", which is not constant");
  }

  static String needsIndex(Array array) {
    return Spelling.shown(array.name())
        + " is an array; give it an index, as in "
        + array.name()
        + "[0]";
  }
}
