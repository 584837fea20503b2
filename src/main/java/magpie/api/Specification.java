package magpie.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import magpie.formats.spec.Context;
import magpie.formats.spec.SpecificationReader;
import magpie.formats.text.FileKind;
import magpie.formats.tlsf.TlsfReader;
import magpie.io.Decoding;
import magpie.io.SourceText;
import magpie.model.Signals;
import magpie.model.Variable;
import magpie.support.InputError;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * What is to hold: a formula of any logic, or assumptions and guarantees with their signals and
 * costs. It is immutable. Its names are checked against an arena when a question is asked.
 */
public final class Specification {
  private final SourceText source;
  private final Context context;
  private final magpie.model.Specification model;

  private Specification(SourceText source, Context context) {
    this.source = source;
    this.context = context;
    model = reread(context, context.parameters());
  }

  private static Specification of(Supplier<SourceText> source, Context context) {
    return new Task<>(() -> new Specification(source.get(), context)).result();
  }

  private static Context declaring(String... atoms) {
    return Context.of(Arrays.stream(atoms).map(Decoding::canonical).collect(Collectors.toSet()));
  }

  /**
   * Reads a specification file or a TLSF file.
   *
   * @param atoms as for {@link #parse}
   * @throws InputException if it cannot be read or is wrong
   */
  public static Specification read(Path file, String... atoms) {
    return of(() -> SourceText.read(file), declaring(atoms));
  }

  /**
   * Reads a specification file that speaks of a model's variables and constants.
   *
   * @throws InputException if it cannot be read or is wrong
   */
  public static Specification read(Path file, Arena arena) {
    return of(() -> SourceText.read(file), Context.of(arena.model));
  }

  /**
   * Reads a TLSF file with new values for some of its parameters.
   *
   * @throws InputException if it cannot be read, is wrong, or lacks one of the parameters
   */
  public static Specification readTlsf(Path file, Map<String, Long> parameters) {
    return of(
        () -> demandTlsf(SourceText.read(file)),
        declaring().withParameters(Map.copyOf(parameters)));
  }

  private static SourceText demandTlsf(SourceText source) {
    if (FileKind.of(source) != FileKind.TLSF) {
      throw new InputError(source.name() + ": this is not a TLSF file");
    }
    return source;
  }

  /**
   * Reads a formula, or the text of a specification file or a TLSF file.
   *
   * @param atoms names that are atoms though they look like operators, such as {@code GF}. An
   *     arena's propositions need to be listed only if the text does not parse without them.
   * @throws InputException if it is wrong
   */
  public static Specification parse(String text, String... atoms) {
    return of(() -> SourceText.of("<specification>", text), declaring(atoms));
  }

  /**
   * Reads a text that speaks of a model's variables and constants, as {@code G(battery > 0)} does.
   *
   * @throws InputException if it is wrong
   */
  public static Specification parse(String text, Arena arena) {
    return of(() -> SourceText.of("<specification>", text), Context.of(arena.model));
  }

  /**
   * Reads a text that speaks of the signals and numbers of another specification, as the conclusion
   * of {@link Magpie#implies} may.
   *
   * @throws InputException if it is wrong
   */
  public static Specification parse(String text, Specification declarations) {
    return of(
        () -> SourceText.of("<specification>", text), Context.of(declarations.model.signals()));
  }

  /**
   * A copy with another value for a {@code const}, or for a parameter of a TLSF file.
   *
   * @throws InputException if there is no such constant, or the text is wrong with that value
   */
  public Specification withConstant(String name, long value) {
    Map<String, Long> values = new HashMap<>(context.parameters());
    values.put(Decoding.canonical(name), value);
    return of(() -> source, context.withParameters(values));
  }

  /** Begins a specification with no assumption and no guarantee. */
  public static Builder builder() {
    return new Builder();
  }

  /** The specification as it was written. */
  @Override
  public String toString() {
    return source.text();
  }

  magpie.model.Specification model() {
    return model;
  }

  /** The specification as it reads where these signals and their numbers are declared. */
  Specification over(Signals signals) {
    Set<String> all = new HashSet<>(context.atoms());
    all.addAll(signals.all());
    List<Variable> numbers =
        signals.variables().isEmpty() ? context.variables() : signals.variables();
    Context wider = new Context(all, context.definitions(), context.parameters(), numbers);
    return wider.equals(context) ? this : new Specification(source, wider);
  }

  /** The specification as it reads on an arena. */
  magpie.model.Specification on(magpie.model.Arena arena) {
    return reread(contextOf(arena), context.parameters());
  }

  /** The specification on an arena or without one, at a sweep's current value. */
  magpie.model.Specification at(magpie.batch.Sweep sweep, magpie.model.@Nullable Arena arena) {
    Map<String, Long> others = new HashMap<>(context.parameters());
    others.remove(sweep.name());
    return sweep.specification(
        others, values -> reread(arena == null ? context : contextOf(arena), values));
  }

  private Context contextOf(magpie.model.Arena arena) {
    Set<String> all = new HashSet<>(context.atoms());
    all.addAll(arena.atoms());
    return new Context(all, arena.definitions(), Map.of());
  }

  private magpie.model.Specification reread(Context names, Map<String, Long> constants) {
    return FileKind.of(source) == FileKind.TLSF
        ? TlsfReader.read(source, constants, Job.unlimited())
        : SpecificationReader.read(source, names.withParameters(constants));
  }

  /** Collects the statements of a specification file. A builder is for one thread at a time. */
  public static final class Builder {
    private final StringJoiner text = new StringJoiner("\n", "", "\n");

    private Builder() {}

    /** Declares signals that the environment sets. */
    public Builder inputs(String... names) {
      return names.length == 0 ? this : statement("inputs " + Quoting.of(names));
    }

    /** Declares signals that the system sets. */
    public Builder outputs(String... names) {
      return names.length == 0 ? this : statement("outputs " + Quoting.of(names));
    }

    /** Declares what a step over signals costs, as a sum such as {@code 3*g1 + g2 + 1}. */
    public Builder cost(String name, String sum) {
      return statement("cost " + Quoting.of(name) + " = " + sum);
    }

    /** Adds a formula on which the system may rely. */
    public Builder assume(String formula) {
      return statement("assume " + formula);
    }

    /** Adds a formula that must hold whenever all assumptions do. */
    public Builder guarantee(String formula) {
      return statement("guarantee " + formula);
    }

    private Builder statement(String statement) {
      text.add(statement);
      return this;
    }

    /**
     * The specification so far.
     *
     * @throws InputException if a formula is wrong
     */
    public Specification build() {
      return parse(text.toString());
    }
  }
}
