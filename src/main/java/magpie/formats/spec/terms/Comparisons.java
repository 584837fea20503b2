package magpie.formats.spec.terms;

import java.math.BigInteger;
import java.util.List;
import magpie.formats.spec.terms.Meaning.Choice;
import magpie.formats.spec.terms.Meaning.Truth;
import magpie.formats.spec.terms.Meaning.Whole;
import magpie.formats.spec.terms.NumberOperations.Operand;
import magpie.formats.spec.tokens.Places;
import magpie.formats.spec.tokens.Symbol;
import magpie.formats.spec.tokens.Token;
import magpie.formats.spec.tokens.Tokens;
import magpie.logic.Formula;
import magpie.logic.Kind;
import magpie.logic.numbers.Sum;
import magpie.support.Spelling;
import org.jspecify.annotations.Nullable;

/** Turns a comparison of two values into a formula, by their types. */
final class Comparisons {
  private final Tokens tokens;
  private final Symbols symbols;
  private final Places places;
  private final NumberOperations arithmetic;

  Comparisons(Tokens tokens, Symbols symbols, Places places, NumberOperations arithmetic) {
    this.tokens = tokens;
    this.symbols = symbols;
    this.places = places;
    this.arithmetic = arithmetic;
  }

  Formula of(Operand left, Token sign, Operand right) {
    if (symbols.isDry()) {
      return Formula.TRUE;
    } else if (left.value() instanceof Choice choice) {
      return compare(choice.sum(), sign, placeIn(choice, right));
    } else if (right.value() instanceof Choice choice) {
      return compare(placeIn(choice, left), sign, choice.sum());
    } else if (left.value() instanceof Truth || right.value() instanceof Truth) {
      return ofTruths(left, sign, right);
    } else if (NumberOperations.anyModelled(List.of(left, right)) || isFractional(left, right)) {
      return condition(left, sign, right);
    }
    return compare(arithmetic.sumOf(left), sign, arithmetic.sumOf(right));
  }

  /** On a model, {@code N/2 > 2} means what it means in the model's language. */
  private static boolean isFractional(Operand left, Operand right) {
    return left.value() instanceof Whole first
        && right.value() instanceof Whole second
        && first.isConstant()
        && second.isConstant()
        && (first.text() + second.text()).contains("/");
  }

  private Formula condition(Operand left, Token sign, Operand right) {
    String text =
        arithmetic.text(left, true) + sign.symbol().usualSpelling() + arithmetic.text(right, true);
    String fault = symbols.model().fault(text);
    if (fault != null) {
      throw tokens.error(left.first(), fault);
    }
    return places.mark(Formula.atom(text), left.first());
  }

  private Formula compare(Sum left, Token sign, Sum right) {
    tokens.spend(8 * (left.digits() + right.digits()));
    return switch (sign.symbol()) {
      case LESS -> left.below(right);
      case AT_MOST -> left.atMost(right);
      case GREATER -> right.below(left);
      case AT_LEAST -> right.atMost(left);
      default -> signed(sign, left.equalTo(right));
    };
  }

  private static Formula signed(Token sign, Formula equal) {
    if (sign.is(Symbol.EQUAL)) {
      return equal;
    }
    return equal.children().isEmpty() && !equal.is(Kind.ATOM)
        ? Formula.constant(equal.is(Kind.FALSE))
        : Formula.not(equal);
  }

  /** The place among an enumeration's labels of what is compared with it. */
  private Sum placeIn(Choice choice, Operand other) {
    List<String> labels = choice.variable().labels();
    if (other.value() instanceof Choice same && same.variable().labels().equals(labels)) {
      return same.sum();
    }
    String label = nameOf(other);
    if (label != null && labels.contains(label)) {
      return Sum.of(labels.indexOf(label));
    }
    throw tokens.error(
        other.first(),
        (label == null ? other.first().shown() : Spelling.shown(label))
            + " is not a value of "
            + Spelling.shown(choice.variable().name())
            + ", which is one of "
            + choice.variable().range()
            + (label == null ? "" : Spelling.suggestion(label, labels)));
  }

  private static @Nullable String nameOf(Operand term) {
    return term.value() instanceof Truth truth && truth.formula().is(Kind.ATOM)
        ? truth.formula().name()
        : null;
  }

  /** Two labels, two formulas, or as in Spot a formula and 0 or 1. */
  private Formula ofTruths(Operand left, Token sign, Operand right) {
    Operand one = left.value() instanceof Truth ? left : right;
    Operand other = left.value() instanceof Truth ? right : left;
    Truth truth = (Truth) one.value();
    if (!sign.is(Symbol.EQUAL) && !sign.is(Symbol.UNEQUAL)) {
      throw arithmetic.notANumber(one);
    } else if (other.value() instanceof Truth second) {
      String name = nameOf(one);
      String otherName = nameOf(other);
      if (isLabelAlone(name) || isLabelAlone(otherName)) {
        return signed(sign, Formula.constant(sameLabel(one, other)));
      } else if (!arithmetic.isSurelyBoolean(truth) && !arithmetic.isSurelyBoolean(second)) {
        throw arithmetic.notANumber(one);
      }
      return signed(sign, Formula.iff(truth.formula(), second.formula()));
    }
    BigInteger value = other.value() instanceof Whole whole ? whole.sum().value() : null;
    if (value == null || value.signum() < 0 || value.bitLength() > 1) {
      throw arithmetic.notANumber(one);
    }
    return (value.signum() > 0) == sign.is(Symbol.EQUAL)
        ? truth.formula()
        : Formula.not(truth.formula());
  }

  private boolean isLabelAlone(@Nullable String name) {
    return name != null && symbols.isLabel(name) && !symbols.isAtom(name);
  }

  private boolean sameLabel(Operand one, Operand other) {
    for (Operand term : List.of(one, other)) {
      String name = nameOf(term);
      if (name == null || !symbols.isLabel(name)) {
        throw tokens.error(
            term.first(), term.first().shown() + " is not a variable of an enumeration");
      }
    }
    return ((Truth) one.value()).formula().equals(((Truth) other.value()).formula());
  }
}
