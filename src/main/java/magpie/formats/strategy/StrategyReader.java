package magpie.formats.strategy;

import magpie.formats.text.FileKind;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.model.Signals;
import magpie.model.Valuation;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Reads a strategy in JSON, alone or inside a whole result. Fields come in any order, and unknown
 * ones are passed over. A strategy that does not fit is an {@link InputError} at its place.
 */
public final class StrategyReader {
  /** A strategy, and the valuation that its file claims for it. */
  public record Saved<S extends Strategy>(S strategy, Valuation valuation) {}

  private StrategyReader() {}

  /** A strategy on this arena. Rows that no play reaches are dropped. */
  public static Saved<ArenaStrategy> read(SourceText source, Arena arena, Job job) {
    JsonInput json = new JsonInput(FileKind.STRATEGY.demand(source));
    ArenaRows rows = new ArenaRows(json, arena, job);
    StrategyHeader header = StrategyHeader.read(json, rows, job);
    return new Saved<>(rows.strategy(header), header.valuation());
  }

  /** A machine over these signals, or if they are null, over those that the file names. */
  public static Saved<SignalMachine> read(SourceText source, @Nullable Signals signals, Job job) {
    JsonInput json = new JsonInput(FileKind.STRATEGY.demand(source));
    CubeRows rows = new CubeRows(json, job);
    StrategyHeader header = StrategyHeader.read(json, rows, job);
    return new Saved<>(rows.machine(header, signals), header.valuation());
  }
}
