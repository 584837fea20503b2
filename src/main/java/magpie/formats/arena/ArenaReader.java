package magpie.formats.arena;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import magpie.formats.prism.ModelSettings;
import magpie.formats.prism.PrismReader;
import magpie.formats.spec.SpecificationReader;
import magpie.formats.text.FileKind;
import magpie.io.SourceText;
import magpie.model.Arena;
import magpie.support.Diagnostic;
import magpie.support.InputError;
import magpie.support.Job;

/** Reads an arena file, or a model in the PRISM language in its place. */
public final class ArenaReader {
  /** Too short to nest deeper than any thread's stack allows. */
  private static final int LONGEST_TRIED_AS_FORMULA = 500;

  private ArenaReader() {}

  /** Reads the text, or throws an {@link InputError} with all its errors. */
  public static Arena read(SourceText source) {
    return read(source, ModelSettings.NONE, Job.unlimited(), new ArrayList<>());
  }

  /**
   * The same, with settings for a model, which an arena file refuses. It adds to {@code warnings}
   * what is valid but probably not meant.
   */
  public static Arena read(
      SourceText source, ModelSettings settings, Job job, List<Diagnostic> warnings) {
    Arena arena;
    try {
      arena = ArenaParser.read(source, job, warnings);
    } catch (InputError errors) {
      // No model is a valid arena, so an arena keeps its meaning whatever its names are.
      if (FileKind.isModel(source)) {
        return PrismReader.read(source, settings, job, warnings);
      }
      FileKind.ARENA.demand(source);
      throw isTemporalFormula(source)
          ? FileKind.ARENA.mismatch(FileKind.SPECIFICATION, source)
          : errors;
    }
    settings.refuseFor(source.name() + " is an arena");
    return arena;
  }

  /** The names of a model's constants; an arena file has none. */
  public static Set<String> constantsOf(SourceText source) {
    return FileKind.of(source) == FileKind.MODEL ? PrismReader.constantsOf(source) : Set.of();
  }

  /** A formula such as {@code req -> F grant} begins just like an edge. */
  private static boolean isTemporalFormula(SourceText source) {
    try {
      return source.utf8().length <= LONGEST_TRIED_AS_FORMULA
          && !SpecificationReader.read(source, Set.of()).formula().isPropositional();
    } catch (InputError notAFormula) {
      return false;
    }
  }
}
