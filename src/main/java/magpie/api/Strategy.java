package magpie.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import magpie.formats.machines.ControllerReader;
import magpie.formats.results.StrategyFormat;
import magpie.formats.strategy.StrategyReader;
import magpie.formats.text.FileKind;
import magpie.io.OutputFile;
import magpie.io.SourceText;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Valuation;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.problems.Checks;
import magpie.problems.Outcome;
import magpie.problems.Request;
import magpie.support.InputError;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * A finite-memory strategy of either player, on an arena or over signals. It is immutable: each
 * controller that is made from it has a memory of its own.
 */
public final class Strategy {
  /** The ways to write a strategy. */
  public enum Format {
    /** The format that {@code read} and the command {@code verify} take. */
    JSON,
    /** A Mealy machine in the Hanoi Omega-Automata format. */
    HOA,
    /** A picture for Graphviz. */
    DOT,
    /** A circuit in ASCII, for strategies over signals. */
    AIGER,
    /** The same in binary. */
    BINARY_AIGER,
    /** A table for people. */
    TEXT,
    /** Code in C, in one file and without any dependency; so are the following. */
    C,
    /** Code in Java. */
    JAVA,
    /** Code in Python. */
    PYTHON,
    /** A Verilog module. */
    VERILOG
  }

  final Valuation valuation;

  /** It is also the lock on its decision diagrams, which all its controllers share. */
  private final magpie.model.controllers.Strategy model;

  private final String specificationText;

  /** The file of a machine in HOA or AIGER, which may leave more open than a controller does. */
  private final @Nullable SourceText foreign;

  Strategy(
      magpie.model.controllers.Strategy model,
      Valuation valuation,
      String specificationText,
      @Nullable SourceText foreign) {
    this.model = model;
    this.valuation = valuation;
    this.specificationText = specificationText;
    this.foreign = foreign;
  }

  /**
   * Reads a strategy on an arena from JSON or HOA.
   *
   * @throws InputException if the file cannot be read, is wrong, or does not fit the arena
   */
  public static Strategy read(Path file, Arena arena) {
    return saved(file, source -> ControllerReader.read(source, arena.model, Job.unlimited()));
  }

  /**
   * Reads a strategy over signals from JSON, HOA or AIGER, be it Magpie's or another tool's.
   *
   * @throws InputException if the file cannot be read or is wrong
   */
  public static Strategy read(Path file) {
    return saved(file, source -> ControllerReader.read(source, Job.unlimited()));
  }

  /**
   * Reads a strategy over the signals of a specification, and so with its numbers and its order of
   * moves.
   *
   * @throws InputException if the file cannot be read, is wrong, or has other signals
   */
  public static Strategy read(Path file, Specification specification) {
    Signals signals = specification.model().signals();
    return signals.equals(Signals.NONE)
        ? read(file)
        : saved(file, source -> ControllerReader.read(source, signals, Job.unlimited()));
  }

  private static Strategy saved(Path file, Function<SourceText, StrategyReader.Saved<?>> reader) {
    return new Task<>(
            () -> {
              SourceText source = SourceText.read(file);
              StrategyReader.Saved<?> saved = reader.apply(source);
              boolean own = FileKind.of(source) == FileKind.STRATEGY;
              return new Strategy(saved.strategy(), saved.valuation(), "", own ? null : source);
            })
        .result();
  }

  /**
   * The number of memory states. For a circuit, they are listed first.
   *
   * @throws GaveUpException if there are too many for that
   */
  public int states() {
    return new Task<>(model::states).result();
  }

  /** Whether it is the environment's. */
  public boolean isCounterStrategy() {
    return model.player() == Player.ENVIRONMENT;
  }

  /**
   * A new controller at the start of the arena.
   *
   * @throws IllegalStateException if the strategy is over signals
   */
  public ArenaController arenaController() {
    if (model instanceof ArenaStrategy onArena) {
      return new ArenaController(onArena);
    }
    throw new IllegalStateException("this strategy is over signals");
  }

  /**
   * A new controller in the initial state.
   *
   * @throws IllegalStateException if the strategy is on an arena
   */
  public SignalController signalController() {
    if (model instanceof SignalMachine machine) {
      return new SignalController(machine);
    }
    throw new IllegalStateException("this strategy is on an arena");
  }

  /**
   * Writes the strategy, and leaves the stream open.
   *
   * @throws InputException if the format cannot hold it
   * @throws IOException if the stream fails
   */
  public void write(Format format, OutputStream out) throws IOException {
    // The caller's stream may be tied to the caller's thread.
    written(StrategyFormat.valueOf(format.name()), "").writeTo(out);
  }

  /**
   * Saves the strategy in the format of the file's extension, as {@code -o} does: the file appears
   * whole or not at all, and code is named after it.
   *
   * @throws InputException if the extension is of no format that can hold it, or the file cannot be
   *     written
   */
  public void save(Path file) {
    String name = String.valueOf(file.getFileName());
    StrategyFormat format =
        StrategyFormat.implied(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    if (format == null) {
      throw new InputException("cannot tell a format from the name " + file);
    }
    try {
      OutputFile.at(file, List.of()).write(written(format, name)::writeTo);
    } catch (InputError unwritable) {
      throw new InputException(unwritable);
    }
  }

  private ByteArrayOutputStream written(StrategyFormat writer, String fileName) {
    if (writer.isCircuit() && !(model instanceof SignalMachine)) {
      throw new InputException("only a strategy over signals is a circuit");
    }
    StrategyFormat.Details details =
        new StrategyFormat.Details(valuation, valuation.toString(), specificationText, fileName);
    return new Task<>(
            () -> {
              ByteArrayOutputStream bytes = new ByteArrayOutputStream();
              synchronized (model) {
                try {
                  writer.write(model, details, bytes, Job.unlimited());
                } catch (IOException impossible) {
                  throw new UncheckedIOException(impossible);
                }
              }
              return bytes;
            })
        .result();
  }

  Outcome verify(Specification specification, Request request, Job job) {
    if (model instanceof ArenaStrategy onArena) {
      return Checks.verify(model, specification.on(onArena.arena()), request, job);
    }
    Signals own = ((SignalMachine) model).signals();
    magpie.model.Specification goal = specification.over(own).model();
    Signals declared = goal.signals();
    if (foreign != null) {
      Signals signals = declared.equals(Signals.NONE) ? own : declared;
      SignalMachine machine = ControllerReader.readEveryBehaviour(foreign, signals, job).strategy();
      return Checks.verify(machine, goal.withSignals(signals), request, job);
    }
    if (!declared.equals(Signals.NONE) && !admits(declared, own)) {
      throw new InputError("the strategy has other signals or semantics than the specification");
    }
    // The ranges of numbers are the specification's to assume, and not the strategy's.
    Signals signals = declared.equals(Signals.NONE) ? own : own.withVariables(declared.variables());
    synchronized (model) {
      return Checks.verify(model, goal.withSignals(signals), request, job);
    }
  }

  private static boolean admits(Signals declared, Signals own) {
    return Set.copyOf(declared.inputs()).equals(Set.copyOf(own.inputs()))
        && Set.copyOf(declared.outputs()).equals(Set.copyOf(own.outputs()))
        && (own.moore() || !declared.moore());
  }
}
