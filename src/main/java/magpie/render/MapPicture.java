package magpie.render;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import magpie.formats.text.DisplayName;
import magpie.formats.text.MoveText;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.Variables;
import magpie.model.controllers.ArenaStrategy;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Draws an arena as a map, in SVG. All vertices of a cell are drawn as one, so the picture does not
 * grow with the other variables. An arrow is bold if a strategy takes it for some of their values.
 */
public final class MapPicture {
  static final int LEFT = 52;
  static final int TOP = 12;

  private static final int BELOW = 46;
  private static final int BESIDE = 250;
  private static final int LINE = 19;
  private static final int LARGEST_CELL = 104;
  private static final int SMALLEST_ROOMY_CELL = 30;
  private static final String HALO = " stroke=\"white\" stroke-width=\"3\" paint-order=\"stroke\"";
  private static final String WALL = "#94a3b8";
  private static final String UNUSED = "#c3cdda";

  private final Arena arena;
  private final Grid grid;
  private final int side;
  private final Job job;

  MapPicture(Arena arena, Grid grid, Job job) {
    this.arena = arena;
    this.grid = grid;
    this.job = job;
    side = Math.max(5, Math.min(LARGEST_CELL, Math.min(900 / grid.columns(), 720 / grid.rows())));
  }

  /** The map with the robot at the start, and beside it the other variables and a key. */
  public static void write(
      Arena arena, @Nullable ArenaStrategy strategy, Grid grid, Appendable out, Job job)
      throws IOException {
    MapPicture map = new MapPicture(arena, grid, job);
    int notes = TOP + LINE * (arena.variables().list().size() + 8);
    Svg svg = new Svg(map.width() + BESIDE, Math.max(map.height(), notes), out);
    map.draw(strategy == null ? List.of() : List.of(strategy), svg);
    map.drawNotes(strategy, svg);
    svg.end();
  }

  /** The map alone, with a group for each strategy, of which the page's script shows one. */
  void writeForPage(List<ArenaStrategy> strategies, Appendable out) throws IOException {
    Svg svg = new Svg(width(), height(), out);
    draw(strategies, svg);
    svg.end();
  }

  Grid grid() {
    return grid;
  }

  /** The length of a cell's side. */
  int side() {
    return side;
  }

  private int width() {
    return LEFT + side * grid.columns() + 12;
  }

  private int height() {
    return TOP + side * grid.rows() + BELOW;
  }

  private double x(int cell) {
    return LEFT + side * (cell % grid.columns() + 0.5);
  }

  private double y(int cell) {
    int row = cell / grid.columns();
    return TOP + side * (row + 0.5);
  }

  /** Whether a cell has room for words, and for the moves that no play takes. */
  private boolean isRoomy() {
    return side >= SMALLEST_ROOMY_CELL;
  }

  private int start() {
    return arena.severalStarts()
        ? arena.graph().target(arena.graph().first(arena.start()))
        : arena.start();
  }

  private void draw(List<ArenaStrategy> strategies, Svg svg) throws IOException {
    Traffic all = Traffic.ofAll(arena, grid, job);
    Map<Integer, List<String>> landmarks = Landmarks.of(arena, grid, isRoomy());
    BitSet marked = new BitSet();
    landmarks.keySet().forEach(marked::set);
    svg.rectangle(LEFT, TOP, side * grid.columns(), side * grid.rows(), Svg.fill(WALL));
    svg.path(squares(all.cells), Svg.fill("white") + " stroke=\"" + Svg.RULE + "\"");
    svg.path(
        squares(marked),
        Svg.fill(isRoomy() ? "#ecfdf5" : "#a7f3d0") + " stroke=\"" + Svg.RULE + "\"");
    drawAxes(svg);
    if (isRoomy()) {
      drawArrows(all.moves, strategies.isEmpty() ? Svg.FAINT : UNUSED, 1, svg);
    }
    for (ArenaStrategy strategy : strategies) {
      svg.beginGroup("class=\"strategy\"");
      drawArrows(Traffic.of(strategy, false, grid, job).moves, Svg.INK, 1, svg);
      Traffic chosen = Traffic.of(strategy, true, grid, job);
      drawArrows(chosen.moves, colour(strategy), 2.4, svg);
      if (isRoomy()) {
        drawWords(chosen.actionsOnTheSpot, false, colour(strategy), svg);
      }
      svg.endGroup();
    }
    drawWords(landmarks, true, Svg.GOOD, svg);
    double scale = Math.max(0.8, side / 80.0);
    for (Grid.Coordinates companion : grid.companions()) {
      drawCompanion(companion, scale, svg);
    }
    int cell = grid.cellOf(start());
    drawRobot(x(cell), y(cell), scale, svg);
  }

  private static String colour(ArenaStrategy strategy) {
    return strategy.player() == Player.SYSTEM ? Svg.SYSTEM : Svg.ENVIRONMENT;
  }

  private String squares(BitSet cells) {
    StringBuilder path = new StringBuilder();
    cells.stream()
        .forEach(
            cell ->
                path.append("M" + Svg.point(x(cell) - side / 2.0, y(cell) - side / 2.0))
                    .append("h" + side + "v" + side + "h-" + side + "z"));
    return path.toString();
  }

  private void drawAxes(Svg svg) throws IOException {
    int every = side >= 22 ? 1 : side >= 11 ? 2 : 5;
    int bottom = TOP + side * grid.rows();
    for (int column = 0; column < grid.columns(); column += every) {
      svg.text(x(column), bottom + 16, "middle", grid.columnLabel(column));
    }
    for (int row = grid.rows() - 1; row >= 0; row -= every) {
      svg.text(LEFT - 6, y(row * grid.columns()) + 4, "end", grid.rowLabel(row));
    }
    svg.text(LEFT + side * grid.columns() / 2.0, bottom + 36, "middle", grid.across().name());
    svg.beginGroup("transform=\"translate(14 " + (TOP + bottom) / 2 + ") rotate(-90)\"");
    svg.text(0, 0, "middle", grid.up().name());
    svg.endGroup();
  }

  /** Each arrow keeps to the right, so that the one back has room. */
  private void drawArrows(LongSet moves, String colour, double weight, Svg svg) throws IOException {
    double clearance = isRoomy() ? 0.33 : 0.1;
    double head = isRoomy() ? 0.09 : 0.25;
    StringBuilder path = new StringBuilder();
    for (long move : moves.toLongArray()) {
      int from = (int) (move >> Integer.SIZE);
      int to = (int) move;
      double length = Math.hypot(x(to) - x(from), y(to) - y(from));
      double dx = side * (x(to) - x(from)) / length;
      double dy = side * (y(to) - y(from)) / length;
      double tipX = x(to) - clearance * dx - 0.08 * dy;
      double tipY = y(to) - clearance * dy + 0.08 * dx;
      path.append(
              "M"
                  + Svg.point(
                      x(from) + clearance * dx - 0.08 * dy, y(from) + clearance * dy + 0.08 * dx))
          .append("L" + Svg.point(tipX, tipY))
          .append(
              "M" + Svg.point(tipX - head * dx + head / 2 * dy, tipY - head * dy - head / 2 * dx))
          .append("L" + Svg.point(tipX, tipY))
          .append(
              "L" + Svg.point(tipX - head * dx - head / 2 * dy, tipY - head * dy + head / 2 * dx));
    }
    double width = weight * Math.min(1.2, Math.max(0.65, side / 50.0));
    svg.path(path, Svg.stroke(colour, width) + " stroke-linecap=\"round\"");
  }

  /** Words above the middles of cells, or below. Small cells do not repeat each other. */
  private void drawWords(
      Map<Integer, ? extends Collection<String>> words, boolean above, String colour, Svg svg)
      throws IOException {
    int size = isRoomy() && side < 60 ? 9 : 11;
    String style = Svg.fill(colour) + HALO + " font-size=\"" + size + "\"";
    Set<String> said = new HashSet<>();
    for (Map.Entry<Integer, ? extends Collection<String>> cell : words.entrySet()) {
      String text =
          fitted(cell.getValue(), Math.max(isRoomy() ? 8 : 14, (int) (side / (0.52 * size))));
      if (said.add(text) || isRoomy()) {
        double offset = above ? -Math.max(9, 0.17 * side) : 0.15 * side + size;
        svg.text(x(cell.getKey()), y(cell.getKey()) + offset, "middle", text, style);
      }
    }
  }

  /** As many of the words as fit into about so many letters. */
  private static String fitted(Collection<String> words, int room) {
    List<String> fitting = new ArrayList<>(words);
    String text = String.join(", ", fitting);
    while (text.length() > room && fitting.size() > 1) {
      fitting.remove(fitting.size() - 1);
      text = String.join(", ", fitting) + ", …";
    }
    return DisplayName.clipped(text, room + 3);
  }

  /** It is larger than the robot, so that both show in one cell. */
  private void drawCompanion(Grid.Coordinates pair, double scale, Svg svg) throws IOException {
    int cell = grid.cellOf(start(), pair);
    svg.beginGroup(
        "class=\"companion\" "
            + (cell < 0
                ? "display=\"none\""
                : "transform=\"translate(" + Svg.point(x(cell), y(cell)) + ")\""));
    double reach = 17 * scale;
    svg.path(
        "M"
            + Svg.point(0, -reach)
            + "L"
            + Svg.point(reach, 0)
            + "L"
            + Svg.point(0, reach)
            + "L"
            + Svg.point(-reach, 0)
            + "z",
        Svg.fill("#f59e0b") + " stroke=\"white\"");
    List<Variables.StateVariable> variables = arena.variables().list();
    String names = variables.get(pair.across()).name() + "," + variables.get(pair.up()).name();
    svg.text(
        0, reach + 10, "middle", names, Svg.fill(Svg.ENVIRONMENT) + HALO + " font-size=\"11\"");
    svg.endGroup();
  }

  private static void drawRobot(double x, double y, double scale, Svg svg) throws IOException {
    svg.beginGroup("class=\"robot\" transform=\"translate(" + Svg.point(x, y) + ")\"");
    svg.beginGroup("transform=\"scale(" + Svg.number(scale) + ")\"");
    svg.rectangle(-11, -7, 22, 17, Svg.fill(Svg.BAD) + " rx=\"5\" stroke=\"white\"");
    svg.path("M0 -7V-11", Svg.stroke(Svg.BAD, 2));
    svg.path("M-4.5 -1V1M4.5 -1V1", Svg.stroke("white", 4) + " stroke-linecap=\"round\"");
    svg.endGroup();
    svg.endGroup();
  }

  private void drawNotes(@Nullable ArenaStrategy strategy, Svg svg) throws IOException {
    int x = width() + 12;
    int y = TOP + 14;
    drawRobot(x + 11, y - 5, 0.8, svg);
    svg.text(x + 32, y, "start", arena.severalStarts() ? "one of the starts" : "the start");
    Variables variables = arena.variables();
    for (int i = 0; i < variables.list().size(); i++) {
      Variables.StateVariable variable = variables.list().get(i);
      String range = variable.isBoolean() ? "" : " (" + variable.range() + ")";
      y += LINE;
      String value = variable.shown(variables.value(start(), i));
      svg.text(x + 32, y, "start", variable.name() + " = " + value + range);
    }
    y += 2 * LINE;
    if (strategy != null) {
      String other = MoveText.player(strategy.player().opponent());
      drawKey(x, y, Svg.stroke(colour(strategy), 2.8), "a move that the strategy chooses", svg);
      drawKey(x, y + LINE, Svg.stroke(Svg.INK, 1.2), "a move of the " + other, svg);
      y += 2 * LINE;
      if (isRoomy()) {
        drawKey(x, y, Svg.stroke(UNUSED, 1.2), "a move that no play takes", svg);
        y += LINE;
      }
    }
    drawKey(x, y, Svg.stroke(WALL, 12), "no vertex", svg);
  }

  private static void drawKey(int x, int y, String style, String meaning, Svg svg)
      throws IOException {
    svg.path("M" + Svg.point(x, y - 4) + "h22", style);
    svg.text(x + 32, y, "start", meaning);
  }
}
