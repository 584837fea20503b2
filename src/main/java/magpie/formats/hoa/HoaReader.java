package magpie.formats.hoa;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import magpie.automata.Letter;
import magpie.formats.grammar.ParsedText;
import magpie.formats.hoa.HoaParser.AliasContext;
import magpie.formats.hoa.HoaParser.EdgeContext;
import magpie.formats.hoa.HoaParser.HeaderContext;
import magpie.formats.hoa.HoaParser.ItemContext;
import magpie.formats.hoa.HoaParser.LabelContext;
import magpie.formats.hoa.HoaParser.StateContext;
import magpie.formats.text.FileKind;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.model.ListedAutomaton;
import magpie.model.ListedAutomaton.Edge;
import magpie.support.Diagnostic;
import magpie.support.InputError;
import magpie.support.Job;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;

/** Reads a deterministic automaton in the Hanoi Omega-Automata format, plain or extended. */
public final class HoaReader {
  private final ParsedText text;
  private final HoaParser parser;
  private final HeaderDeclarations declarations;
  private final Conditions conditions;
  private final Letter letter;
  private final Job job;
  private Map<Integer, List<Edge>> states = new HashMap<>();

  private HoaReader(SourceText source, Job job) {
    this.job = job;
    text = new ParsedText(source);
    parser = new HoaParser(new UnbufferedTokenStream<>(new HoaTokens(text)));
    new HoaErrors(text).watch(parser);
    HeaderContext header = parser.header();
    declarations = new HeaderDeclarations(text, header);
    conditions = new Conditions(text, declarations);
    letter = Letter.open(job);
    for (AliasContext alias : header.alias()) {
      // Converted one by one, a long chain of aliases needs no deep recursion.
      letter.holds(conditions.define(alias));
    }
  }

  /**
   * Reads the text, or throws an {@link InputError}. It trusts neither {@code acc-name:} nor {@code
   * properties:}. The result has its marks on edges, and the guards of each state are disjoint.
   */
  public static ListedAutomaton read(SourceText source, Job job) {
    return read(source, job, new ArrayList<>());
  }

  /** The same, and adds what is suspect to the warnings. */
  public static ListedAutomaton read(SourceText source, Job job, List<Diagnostic> warnings) {
    HoaReader reader = new HoaReader(FileKind.HOA.demand(source), job);
    reader.compareAcceptanceName(warnings);
    return reader.body();
  }

  private void compareAcceptanceName(List<Diagnostic> warnings) {
    ItemContext name = declarations.item("acc-name:");
    if (name == null) {
      return;
    }
    Formula named = AcceptanceNames.meaning(name.values.stream().map(Token::getText).toList());
    Letter marks = Letter.open(job);
    if (named != null && marks.holds(named) != marks.holds(conditions.acceptance())) {
      String warning = "'acc-name:' names another condition than 'Acceptance:', which counts";
      warnings.addAll(text.error(name.start, warning).diagnostics());
    }
  }

  private ListedAutomaton body() {
    while (next() == HoaLexer.STATE) {
      readState(parser.state());
    }
    parser.end();
    if (next() != Token.EOF) {
      throw text.error(
          parser.getCurrentToken(),
          next() == HoaLexer.HOA
              ? "a second automaton begins here, but one is expected"
              : "nothing may follow '--END--'");
    }
    ItemContext players = declarations.item(SplitGame.HEADER);
    if (players != null) {
      states =
          new SplitGame(text, players, declarations.controllable(), letter)
              .joined(states, declarations.initial(), job);
    }
    return automaton();
  }

  private int next() {
    return parser.getCurrentToken().getType();
  }

  private void readState(StateContext state) {
    job.charge();
    int number = declarations.state(state.NUMBER().getSymbol());
    if (states.containsKey(number)) {
      throw text.error(state.start, "state " + number + " is listed twice");
    }
    StateEdges edges = new StateEdges(letter);
    int atoms = declarations.atoms().size();
    long letters = 1L << Math.min(atoms, Integer.SIZE);
    int listed = 0;
    int implicit = 0;
    while (next() == HoaLexer.OPEN_BRACKET || next() == HoaLexer.NUMBER) {
      job.charge();
      EdgeContext edge = parser.edge();
      LabelContext label = edge.label() == null ? state.label() : edge.label();
      if (edge.targets.size() > 1) {
        throw text.error(edge.start, HeaderDeclarations.ALTERNATING);
      } else if (edge.label() != null && state.label() != null) {
        throw text.error(edge.start, "this edge has a label, and so has its state");
      } else if (label == null && (implicit == letters || atoms >= Integer.SIZE)) {
        throw wrongImplicitLabels(state);
      }
      listed++;
      Formula guard =
          label == null ? conditions.letter(implicit++) : conditions.label(label.disjunction());
      int target = declarations.state(edge.targets.get(0));
      if (!edges.add(guard, target, conditions.marks(state.marks(), edge.marks()))) {
        throw text.error(
            edge.start,
            "the automaton is not deterministic: this edge shares a letter with an earlier edge of"
                + " state "
                + number);
      }
    }
    if (implicit > 0 && (implicit != letters || implicit != listed)) {
      throw wrongImplicitLabels(state);
    }
    states.put(number, edges.edges());
  }

  private InputError wrongImplicitLabels(StateContext state) {
    return text.error(
        state.start,
        "this state needs a label on every edge, or else one edge without a label for each of the 2^"
            + declarations.atoms().size()
            + " letters");
  }

  /** Numbers that the file never mentions are left out, so a huge one costs nothing. */
  private ListedAutomaton automaton() {
    IntSet mentioned = new IntOpenHashSet(states.keySet());
    for (List<Edge> edges : states.values()) {
      for (Edge edge : edges) {
        mentioned.add(edge.target());
      }
    }
    int initial = declarations.initial();
    if (initial >= 0) {
      mentioned.add(initial);
    }
    int[] numbers = mentioned.toIntArray();
    Arrays.sort(numbers);
    List<List<Edge>> table = new ArrayList<>(numbers.length);
    for (int number : numbers) {
      List<Edge> edges = states.getOrDefault(number, new ArrayList<>());
      edges.replaceAll(
          edge ->
              new Edge(edge.guard(), Arrays.binarySearch(numbers, edge.target()), edge.marks()));
      table.add(edges);
    }
    return new ListedAutomaton(
        declarations.atoms(),
        declarations.controllable(),
        initial < 0 ? -1 : Arrays.binarySearch(numbers, initial),
        table,
        conditions.marks(),
        conditions.acceptance(),
        "",
        true);
  }
}
