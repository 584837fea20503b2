package magpie.render;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import magpie.formats.text.DisplayName;
import magpie.io.Resources;
import magpie.model.Arena;
import magpie.model.Specification;
import magpie.model.controllers.ArenaStrategy;
import magpie.play.monitor.Watches;
import magpie.problems.Outcome;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Writes an answer as one page that needs nothing but a browser: the verdict, the bounds, the
 * reason, and the game with a strategy to play against.
 */
public final class HtmlReport {
  /** The last one starts the page. */
  private static final List<String> SCRIPTS =
      List.of(
          "elements",
          "layout",
          "routes",
          "picture",
          "progression",
          "monitor",
          "statements",
          "arena",
          "map",
          "signals",
          "timing",
          "page");

  private final String title;
  private final @Nullable Arena arena;
  private final Specification specification;
  private final @Nullable Grid grid;

  /**
   * The page of a problem.
   *
   * @param title what the page is about, such as the inputs' names
   * @param arena null for a problem over signals
   * @param axes the two variables of a map, as {@link Grid#of} takes them
   */
  public HtmlReport(
      String title, @Nullable Arena arena, Specification specification, @Nullable String axes) {
    this.title = title;
    this.arena = arena;
    this.specification = specification;
    grid = Grid.of(arena, axes);
  }

  /** Writes the page for any outcome, with or without strategies. */
  public void write(Outcome outcome, Writer out, Job job) throws IOException {
    Findings findings = new Findings(arena, specification, outcome, job);
    MapPicture map = arena == null || grid == null ? null : new MapPicture(arena, grid, job);
    // Only the template is searched for slots, so no user's name can be taken for one.
    String[] pieces = Resources.text(HtmlReport.class, "page.html").split("\\{\\{|}}", -1);
    for (int i = 0; i < pieces.length; i++) {
      switch (i % 2 == 0 ? "" : pieces[i]) {
        case "title" -> out.write(DisplayName.inMarkup(title));
        case "style" -> out.write(Resources.text(HtmlReport.class, "page.css"));
        case "verdict" -> out.write(outcome.verdict().name());
        case "findings" -> paragraphs(findings.summary(), out);
        case "specification" -> listing("Specification", findings.statements(), out);
        case "trace" -> listing("Counterexample", findings.counterexample(), out);
        case "explanation" -> {
          String heading = "Why the game is " + (outcome.verdict().isYes() ? "won" : "lost");
          listing(heading, findings.explanation(), out);
        }
        case "front" -> {
          if (findings.hasFront()) {
            FrontPlot.write(outcome, specification, arena, out);
          }
        }
        case "map" -> {
          if (map != null) {
            map.writeForPage(strategiesOnArena(findings.opponents()), out);
          }
        }
        case "data" -> {
          Arena observed = arena == null ? null : arena.observing(specification.formula());
          new ReportData(new Watches(specification, arena), out, job)
              .write(observed, map, findings.opponents());
        }
        case "script" -> {
          for (String script : SCRIPTS) {
            out.write(Resources.text(HtmlReport.class, script + ".js"));
          }
        }
        default -> out.write(pieces[i]);
      }
    }
  }

  private static List<ArenaStrategy> strategiesOnArena(List<Outcome.Point> opponents) {
    List<ArenaStrategy> strategies = new ArrayList<>();
    for (Outcome.Point opponent : opponents) {
      if (opponent.strategy() instanceof ArenaStrategy onArena) {
        strategies.add(onArena);
      }
    }
    return strategies;
  }

  /** Without lines nothing is written, and the page hides the section. */
  private static void listing(String heading, List<String> lines, Writer out) throws IOException {
    if (!lines.isEmpty()) {
      out.write("<h2>" + heading + "</h2><div class=\"listing\">");
      paragraphs(lines, out);
      out.write("</div>");
    }
  }

  private static void paragraphs(List<String> texts, Writer out) throws IOException {
    for (String text : texts) {
      out.write("<p>" + DisplayName.inMarkup(text) + "</p>");
    }
  }
}
