package magpie.play;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import magpie.formats.text.DisplayName;
import magpie.formats.text.MoveText;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.Variables;
import magpie.model.controllers.ArenaStrategy;
import magpie.play.monitor.StatementMonitor;
import magpie.support.InputError;
import org.jspecify.annotations.Nullable;

/**
 * A moment of a play on an arena: a position of the strategy, whose moves are the user's options.
 *
 * @param arena the strategy's, with a proposition for each condition of the specification
 * @param step -1 before one of several starts is picked
 */
record ArenaPlay(
    ArenaStrategy strategy,
    Arena arena,
    int position,
    long step,
    String event,
    StatementMonitor monitor)
    implements Play {
  private static final int MOVES_LISTED = 40;

  static ArenaPlay begin(ArenaStrategy strategy, Arena arena, StatementMonitor monitor) {
    ArenaPlay before = new ArenaPlay(strategy, arena, 0, -1, "", monitor);
    return arena.severalStarts() ? before : before.startingAt(0);
  }

  private ArenaPlay startingAt(int next) {
    int start = strategy.vertexOf()[next];
    return arriving(
        next,
        "start at " + MoveText.vertex(arena, start),
        monitor.reading(arena.propositionsAt(start)));
  }

  private ArenaPlay arriving(int next, String how, StatementMonitor informed) {
    int vertex = strategy.vertexOf()[next];
    List<String> label = MoveText.label(arena, vertex);
    boolean hasValues =
        arena.variables().covers(vertex) && !MoveText.isNamedByValues(arena, vertex);
    String line =
        (step + 1)
            + ". "
            + how
            + (hasValues ? " " + DisplayName.printable(arena.variables().shown(vertex)) : "")
            + (label.isEmpty() ? "" : " " + DisplayName.ofSet(label))
            + (strategy.states() == 1 ? "" : ", memory " + strategy.stateOf()[next]);
    return new ArenaPlay(strategy, arena, next, step + 1, line, informed);
  }

  @Override
  public Player user() {
    return strategy.player().opponent();
  }

  /** The environment also picks among the targets of the system's edge. */
  @Override
  public boolean isUsersTurn() {
    return arena.owner(vertex()) == user() || options() > 1;
  }

  @Override
  public String instructions() {
    return arena.variables().isEmpty()
        ? "Type a move's number, action or target"
        : "Type a move's number, or its action and new values";
  }

  @Override
  public List<String> choices() {
    List<String> lines = new ArrayList<>();
    if (step < 0) {
      lines.add("pick the start:");
    } else if (arena.owner(vertex()) != user()) {
      String action = Objects.requireNonNullElse(arena.actions().get(edge(0)), "");
      lines.add(
          "the system takes "
              + (action.isEmpty() ? "an edge with several targets" : DisplayName.of(action))
              + "; pick where it leads:");
    }
    List<String> named =
        user() == Player.SYSTEM
            ? MoveText.choices(arena, vertex())
            : MoveText.edges(arena, vertex());
    for (int option = 0; option < Math.min(options(), MOVES_LISTED); option++) {
      int edge = edge(option);
      String text =
          MoveText.isNamedByValues(arena, arena.graph().target(edge))
              ? byAction(edge, changes(option))
              : named.get(edge - arena.graph().first(vertex()));
      lines.add("[" + option + "] " + text + (step < 0 ? "" : MoveText.costs(arena, edge)));
    }
    if (options() > MOVES_LISTED) {
      lines.add("and so on, up to [" + (options() - 1) + "]");
    }
    return lines;
  }

  private String byAction(int edge, String outcome) {
    String action = arena.actions().get(edge);
    return (action == null ? "" : DisplayName.of(action) + " ") + "-> " + outcome;
  }

  private String changes(int option) {
    StringJoiner changes = new StringJoiner(" | ");
    outcomes(option).forEach(edge -> changes.add(MoveText.changes(arena, vertex(), edge)));
    return changes.toString();
  }

  /** The edges that an option may lead along, as far as the user can know. */
  private IntStream outcomes(int option) {
    int edge = edge(option);
    return user() == Player.SYSTEM
        ? IntStream.range(arena.choiceOf(edge), arena.choiceEnd(edge))
        : IntStream.of(edge);
  }

  @Override
  public Play after(String typed) {
    if (typed.isEmpty() && options() == 1) {
      return take(0);
    }
    String[] words = typed.replaceAll("\\s*=\\s*", "=").split("[\\s,()]+", -1);
    List<IntPredicate> readings =
        List.of(
            option -> typed.equals(Integer.toString(option)),
            option -> spells(typed, arena.actions().get(edge(option))),
            option -> outcomes(option).anyMatch(edge -> spells(typed, targetName(edge))),
            option -> !typed.isEmpty() && outcomes(option).anyMatch(edge -> fit(words, edge)));
    for (IntPredicate reading : readings) {
      int[] meant = IntStream.range(0, options()).filter(reading).toArray();
      if (meant.length > 1) {
        throw new InputError("'" + typed + "' names " + meant.length + " moves; type a number");
      } else if (meant.length == 1) {
        return take(meant[0]);
      }
    }
    throw new InputError(
        "'" + typed + "' is no move here; type a number from 0 to " + (options() - 1));
  }

  /** Whether each word is the edge's action, its target, or a value at that target. */
  private boolean fit(String[] words, int edge) {
    List<String> values = new ArrayList<>(List.of(""));
    Variables variables = arena.variables();
    for (int i = 0; i < variables.list().size(); i++) {
      Variables.StateVariable variable = variables.list().get(i);
      values.add(
          variable.name() + "=" + variable.shown(variables.value(arena.graph().target(edge), i)));
    }
    return Arrays.stream(words)
        .allMatch(
            word ->
                values.contains(word)
                    || spells(word, arena.actions().get(edge))
                    || spells(word, targetName(edge)));
  }

  private static boolean spells(String typed, @Nullable String name) {
    return name != null && (typed.equals(name) || typed.equals(DisplayName.of(name)));
  }

  @Override
  public Play afterAny(RandomGenerator random) {
    return take(isUsersTurn() ? random.nextInt(options()) : 0);
  }

  private Play take(int option) {
    int next = strategy.moves().target(strategy.moves().first(position) + option);
    if (step < 0) {
      return startingAt(next);
    }
    int edge = edge(option);
    int target = arena.graph().target(edge);
    String move =
        MoveText.isNamedByValues(arena, target)
            ? byAction(edge, MoveText.vertex(arena, target))
            : MoveText.edge(arena, edge);
    return arriving(
        next,
        MoveText.player(arena.owner(vertex())) + ": " + move + MoveText.costs(arena, edge),
        monitor.following(edge, arena.propositionsAt(target)));
  }

  @Override
  public List<String> picture() {
    return List.of();
  }

  private int vertex() {
    return strategy.vertexOf()[position];
  }

  private int options() {
    return strategy.moves().degree(position);
  }

  private int edge(int option) {
    return strategy.edgeOf()[strategy.moves().first(position) + option];
  }

  private String targetName(int edge) {
    return arena.names().get(arena.graph().target(edge));
  }
}
