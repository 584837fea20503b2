package magpie.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import magpie.model.Arena;
import magpie.model.Variables;
import magpie.support.InputError;
import magpie.support.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The cells in which two variables place the vertices of an arena. Cells are numbered row by row,
 * from the top left.
 */
public final class Grid {
  /** Such as x, x1, robot_x, posX, col and column; the second group is the word for the axis. */
  private static final Pattern ACROSS =
      Pattern.compile("(|.*_|pos|[a-z])(x|X|col|column)(|_.*|[0-9]+|pos)");

  private static final int MOST_LINES = 250;

  /** Two variables, by their places in the arena's list. */
  record Coordinates(int across, int up) {}

  private final Variables variables;
  private final Coordinates axes;
  private final int[] columns;
  private final int[] rows;

  /** Rows are counted from the top, and anything else from the bottom. */
  private final boolean downwards;

  private Grid(Variables variables, Coordinates axes) {
    this.variables = variables;
    this.axes = axes;
    columns = lines(axes.across());
    rows = lines(axes.up());
    downwards = variables.list().get(axes.up()).name().contains("row");
  }

  /**
   * The grid of an arena, if it has one.
   *
   * @param axes two variables that the user has named, as in {@code x,y}; if null, the first two
   *     that are named like coordinates
   */
  public static @Nullable Grid of(@Nullable Arena arena, @Nullable String axes) {
    Variables variables = arena == null ? Variables.NONE : arena.variables();
    return axes == null
        ? guessed(variables)
        : named(variables, List.of(axes.split("\\s*,\\s*", -1)));
  }

  private static @Nullable Grid guessed(Variables variables) {
    for (Coordinates pair : coordinates(variables)) {
      Grid grid = new Grid(variables, pair);
      if (grid.fits() && grid.cells() > 1) {
        return grid;
      }
    }
    return null;
  }

  private static List<Coordinates> coordinates(Variables variables) {
    List<String> names = names(variables);
    List<Coordinates> pairs = new ArrayList<>();
    for (String name : names) {
      Matcher parts = ACROSS.matcher(name);
      if (parts.matches()) {
        String word = parts.group(2);
        String other = word.length() > 1 ? "row" : word.replace('x', 'y').replace('X', 'Y');
        int up = names.indexOf(parts.group(1) + other + parts.group(3));
        if (up >= 0) {
          pairs.add(new Coordinates(names.indexOf(name), up));
        }
      }
    }
    return pairs;
  }

  private static Grid named(Variables variables, List<String> chosen) {
    List<String> names = names(variables);
    if (chosen.size() != 2 || chosen.get(0).equals(chosen.get(1))) {
      throw new InputError("--map takes two different variables, such as x,y");
    }
    for (String name : chosen) {
      if (!names.contains(name)) {
        String hint = names.isEmpty() ? "; it has none" : Spelling.suggestion(name, names);
        throw new InputError("--map: the game has no variable " + Spelling.shown(name) + hint);
      }
    }
    Grid grid =
        new Grid(
            variables, new Coordinates(names.indexOf(chosen.get(0)), names.indexOf(chosen.get(1))));
    if (!grid.fits()) {
      throw new InputError("--map: a map has room for " + MOST_LINES + " values of each variable");
    }
    return grid;
  }

  private static List<String> names(Variables variables) {
    return variables.list().stream().map(Variables.StateVariable::name).toList();
  }

  /** A variable's values in order, with those in between unless they would be most of the map. */
  private int[] lines(int variable) {
    int[] taken =
        IntStream.range(0, variables.vertices())
            .map(vertex -> variables.value(vertex, variable))
            .distinct()
            .sorted()
            .toArray();
    long span = (long) taken[taken.length - 1] - taken[0];
    return span < Math.min(MOST_LINES, 3L * taken.length)
        ? IntStream.rangeClosed(taken[0], taken[taken.length - 1]).toArray()
        : taken;
  }

  private boolean fits() {
    return Math.max(columns(), rows()) <= MOST_LINES;
  }

  int columns() {
    return columns.length;
  }

  int rows() {
    return rows.length;
  }

  int cells() {
    return columns() * rows();
  }

  /** The cell of a vertex, or -1 if it has no values. */
  int cellOf(int vertex) {
    return cellOf(vertex, axes);
  }

  /** The cell that two variables name at a vertex, or -1 if they name none. */
  int cellOf(int vertex, Coordinates pair) {
    if (!variables.covers(vertex)) {
      return -1;
    }
    int row = Arrays.binarySearch(rows, variables.value(vertex, pair.up()));
    int column = Arrays.binarySearch(columns, variables.value(vertex, pair.across()));
    return row < 0 || column < 0 ? -1 : flipped(row) * columns() + column;
  }

  /** Where the axes are named like coordinates, the other such pairs: a second robot, say. */
  List<Coordinates> companions() {
    List<Coordinates> pairs = coordinates(variables);
    return pairs.remove(axes) ? pairs : List.of();
  }

  private int flipped(int row) {
    return downwards ? row : rows() - 1 - row;
  }

  Variables.StateVariable across() {
    return variables.list().get(axes.across());
  }

  Variables.StateVariable up() {
    return variables.list().get(axes.up());
  }

  String columnLabel(int column) {
    return across().shown(columns[column]);
  }

  String rowLabel(int row) {
    return up().shown(rows[flipped(row)]);
  }
}
