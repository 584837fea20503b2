package magpie.formats.machines;

import magpie.formats.hoa.printing.HoaWriter;
import magpie.formats.strategy.StrategyReader;
import magpie.formats.strategy.StrategyReader.Saved;
import magpie.formats.text.FileKind;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.model.Valuation;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.support.InputError;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/** Reads a controller in JSON, HOA or AIGER, which may follow a line with the verdict. */
public final class ControllerReader {
  private ControllerReader() {}

  /** Whether the source holds a controller rather than an arena or a specification. */
  public static boolean recognises(SourceText source) {
    FileKind kind = FileKind.of(Announced.of(source).body());
    return kind == FileKind.STRATEGY || kind == FileKind.AIGER || kind == FileKind.HOA;
  }

  /**
   * A machine to play with, over these signals, or if they are null, over those that the file
   * names. Where a machine in HOA leaves an output open, it is false.
   */
  public static Saved<SignalMachine> read(SourceText source, @Nullable Signals signals, Job job) {
    return read(source, signals, false, job);
  }

  /** A strategy on this arena. */
  public static Saved<ArenaStrategy> read(SourceText source, Arena arena, Job job) {
    SourceText body = Announced.of(source).body();
    if (FileKind.of(body) != FileKind.HOA) {
      return StrategyReader.read(body, arena, job);
    }
    SignalMachine machine = read(source, null, false, job).strategy();
    return new Saved<>(
        ArenaMachine.strategy(machine, arena, body.position(0), job), Valuation.EMPTY);
  }

  /** A machine over the signals that the file names. */
  public static Saved<SignalMachine> read(SourceText source, Job job) {
    return read(source, null, false, job);
  }

  /**
   * A machine to verify. Where one in HOA leaves an output open, it reads the value from a further,
   * {@linkplain Signals#isHidden hidden} signal, so that every behaviour of the file is checked.
   */
  public static Saved<SignalMachine> readEveryBehaviour(
      SourceText source, @Nullable Signals signals, Job job) {
    return read(source, signals, true, job);
  }

  private static Saved<SignalMachine> read(
      SourceText source, @Nullable Signals signals, boolean everyBehaviour, Job job) {
    Announced file = Announced.of(source);
    return switch (FileKind.of(file.body())) {
      case AIGER ->
          new Saved<>(
              AigerFile.read(file.body(), job).machine(signals, file.player(), job),
              Valuation.EMPTY);
      case HOA ->
          new Saved<>(
              HoaMachine.read(file.body(), signals, file.player(), everyBehaviour, job),
              Valuation.EMPTY);
      default -> StrategyReader.read(file.body(), signals, job);
    };
  }

  /** A file without its line of verdict, and whose strategy that line says it is. */
  private record Announced(SourceText body, Player player) {
    static Announced of(SourceText source) {
      for (Player player : Player.values()) {
        SourceText body =
            source.withoutFirstLine(player == Player.SYSTEM ? "REALIZABLE" : "UNREALIZABLE");
        if (body != null && body.text().isBlank()) {
          throw new InputError(source.position(0), "no controller follows this verdict");
        } else if (body != null) {
          return new Announced(body, player);
        }
      }
      boolean counter =
          FileKind.of(source) == FileKind.HOA
              && source.text().contains("\n" + HoaWriter.COUNTER_STRATEGY);
      return new Announced(source, counter ? Player.ENVIRONMENT : Player.SYSTEM);
    }
  }
}
