package magpie.formats.tlsf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.formats.grammar.ParsedText;
import magpie.formats.text.FileKind;
import magpie.formats.tlsf.TlsfParser.BodyContext;
import magpie.formats.tlsf.TlsfParser.DefinitionContext;
import magpie.formats.tlsf.TlsfParser.DefinitionsContext;
import magpie.formats.tlsf.TlsfParser.EnumerationContext;
import magpie.formats.tlsf.TlsfParser.ParameterContext;
import magpie.formats.tlsf.TlsfParser.ParametersContext;
import magpie.formats.tlsf.TlsfParser.SectionContext;
import magpie.formats.tlsf.TlsfParser.SignalContext;
import magpie.formats.tlsf.TlsfParser.SignalsContext;
import magpie.formats.tlsf.TlsfParser.StatementContext;
import magpie.formats.tlsf.Value.Bus;
import magpie.formats.tlsf.Value.Ltl;
import magpie.formats.tlsf.Value.Member;
import magpie.formats.tlsf.Value.Whole;
import magpie.formats.tlsf.syntax.Expression;
import magpie.formats.tlsf.syntax.Precedence;
import magpie.formats.tlsf.syntax.TlsfErrors;
import magpie.formats.tlsf.syntax.TlsfTokens;
import magpie.io.Limits;
import magpie.io.SourceText;
import magpie.logic.Formula;
import magpie.model.Signals;
import magpie.model.Specification;
import magpie.model.Statement;
import magpie.model.Wording;
import magpie.support.InputError;
import magpie.support.Job;
import magpie.support.Position;
import magpie.support.Spelling;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the synthesis competition's format TLSF, basic and full, with bounds as an extension. */
public final class TlsfReader {
  private final ParsedText text;
  private final Globals globals;
  private final Expansion expansion;
  private final Connectives connectives;
  private final Evaluator evaluator;
  private final Set<String> inputs = new LinkedHashSet<>();
  private final Set<String> outputs = new LinkedHashSet<>();
  private final Map<Formula, List<Position>> places = new LinkedHashMap<>();

  private TlsfReader(SourceText source, Job job) {
    text = new ParsedText(source);
    globals = new Globals(text);
    expansion = new Expansion(text, job);
    connectives = new Connectives(text, expansion);
    evaluator = new Evaluator(text, globals, expansion, connectives, places);
  }

  /**
   * Reads and expands the text, or throws an {@link InputError}. Deep recursions need a thread of
   * {@link magpie.support.DeepStack}.
   *
   * @param parameters new values for some of the file's parameters
   */
  public static Specification read(SourceText source, Map<String, Long> parameters, Job job) {
    return read(source, parameters, null, job);
  }

  /**
   * The same with another {@code SEMANTICS}. The file's {@code TARGET} still holds, so the result's
   * signals may be those of a Moore machine even if the formulas are read as Mealy's.
   *
   * @param moore null for the file's own semantics
   */
  public static Specification read(
      SourceText source, Map<String, Long> parameters, @Nullable Boolean moore, Job job) {
    return new TlsfReader(FileKind.TLSF.demand(source), job).specification(parameters, moore);
  }

  private Specification specification(Map<String, Long> parameters, @Nullable Boolean asMoore) {
    TlsfParser parser = new TlsfParser(TlsfTokens.of(text));
    new TlsfErrors(text).watch(parser);
    Semantics semantics = Semantics.of(text, parser.info());
    semantics = asMoore == null ? semantics : semantics.withMoore(asMoore);
    BodyContext body = parser.body();
    text.failIfReported();
    Sections sections =
        new Sections(text, parser.getTokenStream(), evaluator, connectives, semantics.strict());
    Set<String> parameterNames = defineParameters(body, parameters);
    for (DefinitionsContext block : body.definitions()) {
      for (EnumerationContext enumeration : block.enumeration()) {
        globals.define(enumeration);
      }
      for (DefinitionContext definition : block.definition()) {
        globals.define(definition);
      }
    }
    text.failIfReported();
    for (SignalsContext block : body.signals()) {
      declareSignals(block, sections);
    }
    text.failIfReported();
    for (SectionContext section : body.section()) {
      evaluate(section, sections);
    }
    text.failIfReported();
    List<Statement> statements = sections.statements();
    if (semantics.mooreTarget() && !semantics.moore()) {
      // TLSF's conversion: a Moore machine gives a Mealy machine's answer one step later.
      statements.replaceAll(statement -> Sections.delayed(statement, outputs));
    }
    boolean moore = semantics.moore() || semantics.mooreTarget();
    Signals signals = new Signals(List.copyOf(inputs), List.copyOf(outputs), moore);
    Wording wording = new Wording(statements, Map.of(), valuesOf(parameterNames));
    try {
      return Specification.of(signals, Map.of(), places, wording);
    } catch (InputError unplaced) {
      throw text.error(body.MAIN().getSymbol(), unplaced.diagnostics().get(0).message());
    }
  }

  /** Those of the parameters that were given or used; no other is ever evaluated. */
  private Map<String, Long> valuesOf(Set<String> parameters) {
    Map<String, Long> values = new LinkedHashMap<>();
    for (String name : parameters) {
      if (globals.value(name) instanceof Whole whole) {
        values.put(name, whole.value());
      }
    }
    return values;
  }

  private Set<String> defineParameters(BodyContext body, Map<String, Long> given) {
    Set<String> names = new LinkedHashSet<>();
    for (ParametersContext block : body.parameters()) {
      for (ParameterContext parameter : block.parameter()) {
        names.add(parameter.start.getText());
        globals.defineConstant(parameter.start, Precedence.tree(text, parameter.expression()));
      }
    }
    for (Map.Entry<String, Long> entry : given.entrySet()) {
      String name = entry.getKey();
      if (!names.contains(name)) {
        throw new InputError(
            text.characters().getSourceName()
                + ": PARAMETERS has no "
                + Spelling.shown(name)
                + (names.isEmpty() ? "" : ", only " + String.join(", ", names))
                + "; to fix a bound, use --bound");
      }
      globals.set(name, new Whole(entry.getValue()));
    }
    return names;
  }

  private void declareSignals(SignalsContext block, Sections sections) {
    for (SignalContext signal : block.signal()) {
      try {
        declare(signal, block.start.getText().equals("INPUTS"), sections);
      } catch (InputError error) {
        report(error);
      }
    }
  }

  private void declare(SignalContext signal, boolean input, Sections sections) {
    Token token = signal.second == null ? signal.first : signal.second;
    Member values = signal.second == null ? null : globals.enumeration(signal.first);
    String name = token.getText();
    if (values == null && signal.expression() == null) {
      globals.set(globals.declare(token), wire(token, name, input));
      return;
    }
    long width =
        values == null
            ? evaluator.number(Precedence.tree(text, signal.expression()), Scope.EMPTY)
            : values.width();
    if (width < 0) {
      throw text.error(token, "a bus cannot have the negative width " + width);
    } else if (width + inputs.size() + outputs.size() > Limits.SIGNALS) {
      throw text.error(token, "this bus passes the limit of " + Limits.SIGNALS + " signals");
    }
    List<Ltl> wires = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      wires.add(wire(token, name + "_" + i, input));
    }
    Bus bus = new Bus(globals.declare(token), wires);
    globals.set(name, bus);
    if (values != null) {
      // A bus of an enumeration's type carries only the values that are listed.
      sections.addType(
          signal.first, token, input, connectives.carries(token, bus, values).formula());
    }
  }

  private Ltl wire(Token declaration, String name, boolean input) {
    if (inputs.contains(name) || outputs.contains(name)) {
      throw text.error(declaration, "the signal " + Spelling.shown(name) + " is declared twice");
    }
    (input ? inputs : outputs).add(name);
    Ltl signal = Ltl.signal(name);
    places.put(signal.formula(), List.of(text.position(declaration)));
    return signal;
  }

  private void evaluate(SectionContext section, Sections sections) {
    Statement.Role role = sections.role(section.start);
    for (StatementContext statement : section.statement()) {
      Expression expression = Precedence.tree(text, statement.expression());
      try {
        sections.add(role, expression);
      } catch (InputError error) {
        report(error);
      }
    }
  }

  private void report(InputError error) {
    text.report(error);
    if (expansion.isSpent()) {
      text.failIfReported();
    }
  }
}
