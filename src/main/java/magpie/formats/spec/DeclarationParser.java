package magpie.formats.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.formats.spec.terms.Meaning;
import magpie.formats.spec.terms.Symbols;
import magpie.formats.spec.terms.TermParser;
import magpie.formats.spec.tokens.Symbol;
import magpie.formats.spec.tokens.Token;
import magpie.formats.spec.tokens.Tokens;
import magpie.io.Limits;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Variable;
import magpie.support.Diagnostic;
import magpie.support.InputError;
import magpie.support.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads the statements that declare names: of signals, constants and definitions. */
final class DeclarationParser {
  /** A name in a list of signals, with the sizes of an array and the range of a variable. */
  private record Item(Token name, List<Integer> sizes, @Nullable Variable type) {}

  private final Tokens tokens;
  private final Symbols symbols;
  private final Vocabulary vocabulary;
  private final TermParser terms;
  private final Map<String, Long> parameters;
  private final Map<String, Player> signals = new LinkedHashMap<>();
  private final Map<String, Long> constants = new LinkedHashMap<>();
  private final Set<String> others = new HashSet<>();
  private final List<Diagnostic> clashes = new ArrayList<>();

  DeclarationParser(
      Tokens tokens,
      Symbols symbols,
      Vocabulary vocabulary,
      TermParser terms,
      Map<String, Long> parameters) {
    this.tokens = tokens;
    this.symbols = symbols;
    this.vocabulary = vocabulary;
    this.terms = terms;
    this.parameters = parameters;
  }

  Signals signals() {
    List<String> inputs = new ArrayList<>();
    List<String> outputs = new ArrayList<>();
    for (Map.Entry<String, Player> signal : signals.entrySet()) {
      (signal.getValue() == Player.SYSTEM ? outputs : inputs).add(signal.getKey());
    }
    return new Signals(List.copyOf(inputs), List.copyOf(outputs), false)
        .withVariables(symbols.variables());
  }

  Map<String, Long> constants() {
    return Collections.unmodifiableMap(constants);
  }

  /** The errors for names that are declared twice, which do not end their statement. */
  List<Diagnostic> clashes() {
    return clashes;
  }

  /** After {@code const}. Nothing is declared unless all of it can be read. */
  void constant() {
    if (tokens.peek().isWord("int") && tokens.after(tokens.peek()).isName()) {
      tokens.take();
    }
    Token name = tokens.take();
    tokens.take();
    long written = terms.constant();
    requireEnd("the end of the constant");
    if (symbols.isKnown(name.text())) {
      clash(name, name.shown() + " is declared twice");
    }
    long value = parameters.getOrDefault(name.text(), written);
    constants.put(name.text(), value);
    others.add(name.text());
    symbols.declare(name.text(), Meaning.of(value));
  }

  /** After {@code define}. */
  void definition() {
    Token name = tokens.take();
    boolean known = symbols.isKnown(name.text());
    terms.macros().define(name);
    if (known) {
      clash(name, name.shown() + " is declared twice");
    }
    others.add(name.text());
  }

  void requireEnd(String what) {
    if (!vocabulary.endsLine(tokens.peek())) {
      throw tokens.expected(what);
    }
  }

  /** Refuses a new value for a constant that the text does not have. */
  void requireParametersUsed(String source) {
    for (String name : parameters.keySet()) {
      if (!constants.containsKey(name)) {
        throw new InputError(
            "--param sets a 'const' of a specification or a parameter of a TLSF file, but "
                + source
                + " has no constant "
                + Spelling.shown(name)
                + (constants.isEmpty() ? "" : ", only " + String.join(", ", constants.keySet()))
                + "; to fix a bound, use --bound, and for a model's constant, --const");
      }
    }
  }

  /** After {@code inputs} or {@code outputs}. Nothing is declared unless all of it can be read. */
  void signals(Player owner) {
    List<Item> items = new ArrayList<>();
    Set<String> listed = new HashSet<>();
    while (atSignal(listed)) {
      Token name = tokens.take();
      listed.add(name.text());
      items.add(new Item(name, sizes(), tokens.accept(Symbol.COLON) ? type() : null));
      tokens.accept(Symbol.COMMA);
    }
    requireEnd("a signal's name, in quotes if it has other characters");
    for (Item item : items) {
      declare(item, symbols.atomName(item.name().text()), item.sizes(), owner);
    }
  }

  private List<Integer> sizes() {
    List<Integer> sizes = new ArrayList<>();
    while (tokens.at(Symbol.OPEN_BRACKET) && !tokens.startsLine(tokens.peek())) {
      Token opening = tokens.take();
      long size = terms.constant();
      tokens.close(opening, Symbol.CLOSE_BRACKET);
      if (size < 0 || size > Limits.SIGNALS) {
        throw tokens.error(
            opening,
            "an array's size must be from 0 to the limit of "
                + Limits.SIGNALS
                + ", but it is "
                + size);
      }
      sizes.add((int) size);
    }
    return sizes;
  }

  private Variable type() {
    Token first = tokens.peek();
    if (tokens.accept(Symbol.OPEN_BRACE)) {
      return Variable.enumeration("", labels(first));
    }
    boolean bracketed = tokens.accept(Symbol.OPEN_BRACKET);
    long lowest = terms.constant();
    tokens.expectDots();
    long highest = terms.constant();
    if (bracketed) {
      tokens.close(first, Symbol.CLOSE_BRACKET);
    }
    if (highest < lowest) {
      throw tokens.error(first, "this range ends at " + highest + ", before its start " + lowest);
    } else if (highest - Limits.NUMBER >= lowest) {
      throw tokens.error(first, "this range has more values than the limit of 2^62");
    }
    return Variable.integer("", lowest, highest);
  }

  private List<String> labels(Token opening) {
    Set<String> labels = new LinkedHashSet<>();
    do {
      Token label = tokens.peek();
      if (!label.isName() || label.startsWithDigit()) {
        throw tokens.expected("the name of a value; for numbers, write a range such as 1..4");
      } else if (!labels.add(tokens.take().text()) || others.contains(label.text())) {
        throw tokens.error(label, label.shown() + " is declared twice");
      }
    } while (tokens.accept(Symbol.COMMA) || tokens.peek().isName());
    tokens.close(opening, Symbol.CLOSE_BRACE);
    return List.copyOf(labels);
  }

  private void declare(Item item, String name, List<Integer> sizes, Player owner) {
    Variable type = item.type();
    tokens.spend(1);
    if (sizes.isEmpty() && type == null) {
      signal(item, name, owner);
      symbols.declareAtom(name);
      return;
    } else if (signals.containsKey(name) || !others.add(name) || symbols.isLabel(name)) {
      clash(item.name(), Spelling.shown(name) + " is declared twice");
    }
    if (type != null && sizes.isEmpty()) {
      Variable variable =
          type.isEnumeration()
              ? Variable.enumeration(name, type.labels())
              : Variable.integer(name, type.lowest(), type.highest());
      symbols.declare(variable);
      for (String bit : variable.bits()) {
        signal(item, bit, owner);
      }
      return;
    }
    symbols.declare(name, new Meaning.Array(name, sizes));
    for (int i = 0; i < sizes.get(0); i++) {
      declare(item, name + "_" + i, sizes.subList(1, sizes.size()), owner);
    }
  }

  private void signal(Item item, String name, Player owner) {
    Player earlier = signals.putIfAbsent(name, owner);
    boolean plain = item.sizes().isEmpty() && item.type() == null;
    if (earlier != null || others.contains(name)) {
      String fault =
          earlier == owner.opponent() ? " is both an input and an output" : " is declared twice";
      clash(
          item.name(),
          "the signal "
              + Spelling.shown(name)
              + (plain ? "" : " of " + item.name().shown())
              + fault);
    } else if (!plain && signals.size() > Limits.SIGNALS) {
      throw tokens.tooLarge(item.name(), "this passes the limit of " + Limits.SIGNALS + " signals");
    }
  }

  private void clash(Token name, String message) {
    if (clashes.size() < Limits.ERRORS) {
      clashes.add(new Diagnostic(tokens.position(name), message));
    }
  }

  private boolean atSignal(Set<String> listed) {
    Token name = tokens.peek();
    if (!name.isName()) {
      return false;
    } else if (Vocabulary.keyword(name).equals("cost") && !tokens.startsLine(name)) {
      Token next = tokens.after(name);
      return !next.is(Symbol.EQUAL) && !tokens.after(next).is(Symbol.EQUAL);
    } else if (vocabulary.isKeyword(name)) {
      return false;
    }
    return !tokens.startsLine(name)
        || tokens.previous().is(Symbol.COMMA)
        || continuesList(name, listed);
  }

  /** Whether a line holds more signals, rather than a formula: it has new names alone. */
  private boolean continuesList(Token first, Set<String> listed) {
    vocabulary.refuseSlip(first);
    String name = first.text();
    if (Vocabulary.isOperators(name)
        || signals.containsKey(name)
        || listed.contains(name)
        || others.contains(name)
        || vocabulary.startsQuantifier(first)) {
      return false;
    }
    int end = tokens.endOfLine(first.start());
    Token last = first;
    Token token = first;
    while (token.start() < end && (token.isName() || token.is(Symbol.COMMA))) {
      last = token;
      token = tokens.after(token);
    }
    boolean typed =
        (token.is(Symbol.COLON) || token.is(Symbol.OPEN_BRACKET))
            && !Vocabulary.isInfix(last)
            && !Vocabulary.isOperators(last.text())
            && !vocabulary.isKeyword(last)
            && (last.start() == first.start() || !Vocabulary.isInfix(tokens.after(first)));
    return token.start() >= end || token.is(Symbol.SEMICOLON) || typed;
  }
}
