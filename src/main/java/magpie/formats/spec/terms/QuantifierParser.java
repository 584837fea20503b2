package magpie.formats.spec.terms;

import java.util.ArrayList;
import java.util.List;
import magpie.formats.spec.terms.Meaning.Whole;
import magpie.formats.spec.terms.Symbols.Local;
import magpie.formats.spec.tokens.Symbol;
import magpie.formats.spec.tokens.Token;
import magpie.formats.spec.tokens.Tokens;
import magpie.logic.Formula;

/**
 * Reads what follows {@code forall} or {@code exists}: the body once for each value of the indices.
 */
public final class QuantifierParser {
  /** A formula, and the text that it was read from. */
  public record Instance(Formula formula, Excerpt excerpt) {}

  private record Element(Meaning value, String shown) {}

  /** An instance takes memory, however short its body is. */
  private static final int STEPS_PER_INSTANCE = 16;

  private final Tokens tokens;
  private final Symbols symbols;
  private final TermParser terms;
  private final Formulas formulas;

  public QuantifierParser(Tokens tokens, Symbols symbols, TermParser terms, Formulas formulas) {
    this.tokens = tokens;
    this.symbols = symbols;
    this.terms = terms;
    this.formulas = formulas;
  }

  public List<Instance> instances() {
    List<Instance> instances = new ArrayList<>();
    binder(instances);
    return instances;
  }

  /** Reads the likes of {@code i, j in 0..n-1}, and all that follows. */
  private void binder(List<Instance> instances) {
    List<String> names = new ArrayList<>();
    do {
      if (!tokens.peek().isName() || tokens.peek().startsWithDigit()) {
        throw tokens.expected("the name of an index");
      }
      names.add(tokens.take().text());
    } while (tokens.accept(Symbol.COMMA));
    if (!tokens.peek().isWord("in")) {
      throw tokens.expected("'in', as in: forall i in 0..3: ...");
    }
    tokens.take();
    List<Element> domain = tokens.at(Symbol.OPEN_BRACE) ? listed() : range();
    bind(names, domain, tokens.previous(), instances);
  }

  private List<Element> range() {
    long lowest = terms.constant();
    tokens.expectDots();
    long highest = terms.constant();
    List<Element> domain = new ArrayList<>();
    for (long value = lowest; value <= highest; value++) {
      tokens.spend(STEPS_PER_INSTANCE);
      domain.add(new Element(Meaning.of(value), Long.toString(value)));
    }
    return domain;
  }

  private List<Element> listed() {
    Token opening = tokens.take();
    List<Element> domain = new ArrayList<>();
    do {
      Token first = tokens.peek();
      Meaning value = terms.term().value();
      String shown =
          value instanceof Whole whole && value.isConstant()
              ? String.valueOf(whole.sum().value())
              : new Excerpt(tokens, first, symbols).text();
      domain.add(new Element(terms.grouped(value), shown));
    } while (tokens.accept(Symbol.COMMA));
    tokens.close(opening, Symbol.CLOSE_BRACE);
    return domain;
  }

  private void bind(List<String> names, List<Element> domain, Token end, List<Instance> instances) {
    if (names.isEmpty()) {
      tokens.rewind(end);
      rest(instances);
      return;
    }
    // Without a value, the body is still read once, to find where it ends.
    boolean dry = domain.isEmpty() || symbols.isDry();
    Local outer = symbols.locals();
    tokens.descend();
    for (Element element : dry ? List.of(new Element(Meaning.unknown(), "")) : domain) {
      symbols.bind(names.get(0), element.value(), element.shown());
      bind(names.subList(1, names.size()), domain, end, dry ? new ArrayList<>() : instances);
      symbols.restore(outer);
    }
    tokens.ascend();
  }

  private void rest(List<Instance> instances) {
    if (tokens.accept(Symbol.COMMA)) {
      binder(instances);
    } else if (tokens.accept(Symbol.COLON)) {
      Token first = tokens.peek();
      tokens.spend(STEPS_PER_INSTANCE);
      instances.add(new Instance(formulas.formula(), new Excerpt(tokens, first, symbols)));
    } else {
      throw tokens.expected("':' and a formula");
    }
  }
}
