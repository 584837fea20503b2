package magpie.synthesis.fixpoints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import magpie.graph.Digraph;
import magpie.graph.Sequences;
import magpie.support.Job;
import magpie.synthesis.fixpoints.Derivation.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Plays by the {@link Derivation} of a {@link NestedFixpoint}. In a ranked cycle it goes to an
 * earlier stage, and in any other it gives each child its turn. A memory state is a vertex, a point
 * that stands for the true one, and the innermost derivation that is being followed.
 */
public final class FixpointStrategy<R> {
  /** The memory once the player has won, whatever follows. */
  public static final int DECIDED = -1;

  /** A position that the player owns in each derivation from the whole game's down to this. */
  private record Memory<R>(int vertex, long[] point, Derivation<R> innermost, int rank) {}

  private final CycleDecomposition cycles;
  private final EffectGame game;
  private final Regions<R> regions;
  private final Derivation<R> whole;
  private final boolean protagonist;
  private final Job job;
  private final List<Memory<R>> memories = new ArrayList<>();
  private final Sequences numbers = new Sequences();
  private final BitSet visited = new BitSet();

  FixpointStrategy(
      CycleDecomposition cycles,
      Regions<R> regions,
      Derivation<R> whole,
      boolean protagonist,
      Job job) {
    this.cycles = cycles;
    game = cycles.game();
    this.regions = regions;
    this.whole = whole;
    this.protagonist = protagonist;
    this.job = job;
  }

  public int initial() {
    return number(enter(game.start(), regions.start(), List.of(), -1, new BitSet()));
  }

  public int vertexOf(int memory) {
    return memories.get(memory).vertex();
  }

  /**
   * One of some edges of the memory's vertex. At the player's own vertex it is one that wins, if
   * possible into a memory state that is known, or else to a vertex that is. At the protagonist's,
   * the opponent takes the first that the point affords, or else the last.
   */
  public int choose(int memory, int first, int end) {
    if (end - first == 1) {
      return first;
    }
    Memory<R> now = memories.get(memory);
    if (game.protagonists().get(now.vertex()) != protagonist) {
      int edge = first;
      while (edge + 1 < end && regions.after(now.point(), game.effectOf()[edge]) == null) {
        edge++;
      }
      return edge;
    }
    List<Derivation<R>> path = now.innermost().path;
    int best = first;
    long least = Long.MAX_VALUE;
    for (int edge = first; edge < end; edge++) {
      long merit = merit(now, path, edge);
      if (merit < least) {
        best = edge;
        least = merit;
      }
    }
    return best;
  }

  /**
   * The less the better, and {@code Long.MAX_VALUE} if the derivation does not justify the edge.
   */
  private long merit(Memory<R> now, List<Derivation<R>> path, int edge) {
    job.spend(4);
    int effect = game.effectOf()[edge];
    int target = game.graph().target(edge);
    long[] point = regions.after(now.point(), effect);
    if (point == null || isDecided(target)) {
      return point == null && protagonist ? Long.MAX_VALUE : -1;
    }
    BitSet shown = regions.marks(now.point(), effect);
    int depth = path.size() - 1;
    while (depth > 0 && !path.get(depth).cycle.keeps(edge, shown)) {
      depth--;
    }
    Derivation<R> judge = path.get(depth);
    Stage<R> stage = firstOwning(judge, target, point);
    int deadline = depth + 1 < path.size() ? path.get(depth + 1).time : now.rank();
    if (stage == null || (judge.ranked && stage.time() >= deadline)) {
      return Long.MAX_VALUE;
    }
    Memory<R> next = enter(target, point, path, edge, shown);
    boolean known = next == null || numbers.contains(key(next));
    // On the way to a goal, beaten paths merge. Elsewhere a detour would only make new points.
    long novelty = known ? 0 : judge.ranked && visited.get(target) ? 1 : 2;
    return (novelty << 60) + ((long) depth << 32) + stage.time();
  }

  /** The memory after an edge of its vertex. */
  public int update(int memory, int edge) {
    job.spend(8);
    Memory<R> now = memories.get(memory);
    int effect = game.effectOf()[edge];
    long[] point = regions.after(now.point(), effect);
    if (point == null) {
      if (protagonist) {
        throw new IllegalStateException("a winning position cannot afford its move");
      }
      return DECIDED;
    }
    BitSet shown = regions.marks(now.point(), effect);
    return number(enter(game.graph().target(edge), point, now.innermost().path, edge, shown));
  }

  private boolean isDecided(int vertex) {
    return vertex == (protagonist ? EffectGame.WON : EffectGame.LOST);
  }

  /** Finds the derivations to follow after an edge, given those before. Null if all is decided. */
  private @Nullable Memory<R> enter(
      int vertex, long[] point, List<Derivation<R>> before, int edge, BitSet shown) {
    if (isDecided(vertex)) {
      return null;
    }
    Derivation<R> current = whole;
    for (int depth = 0; ; depth++) {
      // A known memory spares the search for the rank, which depends on nothing else.
      int known = current.ranked ? numbers.find(key(vertex, point, current)) : -1;
      if (known >= 0) {
        return memories.get(known);
      }
      Stage<R> stage = current.ranked ? owning(current, vertex, point) : null;
      boolean asBefore = depth + 1 < before.size() && before.get(depth).equals(current);
      Derivation<R> inner =
          stage != null
              ? stage.inner()
              : nextInTurn(current, asBefore ? before.get(depth + 1) : null, edge, shown);
      if (inner == null) {
        return remembered(
            vertex, point, current, stage != null ? stage : owning(current, vertex, point));
      }
      current = inner;
    }
  }

  private Memory<R> remembered(int vertex, long[] point, Derivation<R> innermost, Stage<R> stage) {
    long[] kept =
        protagonist
            ? regions.lowered(
                point, stage.region(), lower -> numbers.contains(key(vertex, lower, innermost)))
            : regions.raised(point, stage.region(), vertex);
    return new Memory<>(vertex, kept, innermost, stage.time());
  }

  /** The first child, from the one whose turn it was, that the step stays in. */
  private @Nullable Derivation<R> nextInTurn(
      Derivation<R> outer, @Nullable Derivation<R> previous, int edge, BitSet shown) {
    if (previous != null && previous.cycle.keeps(edge, shown)) {
      return previous;
    }
    if (edge < 0 || outer.children.isEmpty()) {
      return null;
    }
    Digraph childrenAt = cycles.childrenAt(outer.cycle, job);
    int place = outer.cycle.placeOf(game.graph().target(edge));
    Derivation<R> wrapped = null;
    for (int i = childrenAt.first(place); i < childrenAt.end(place); i++) {
      Derivation<R> child = Objects.requireNonNull(outer.children.get(childrenAt.target(i)));
      if (child.cycle.keeps(edge, shown)) {
        if (previous == null || child.cycle.place > previous.cycle.place) {
          return child;
        }
        wrapped = wrapped == null ? child : wrapped;
      }
    }
    return wrapped;
  }

  private Stage<R> owning(Derivation<R> derivation, int vertex, long[] point) {
    return Objects.requireNonNull(firstOwning(derivation, vertex, point), "a lost move");
  }

  /** The earliest stage at which a position is the player's, which it then stays. */
  private @Nullable Stage<R> firstOwning(Derivation<R> derivation, int vertex, long[] point) {
    List<Stage<R>> stages = derivation.stagesOf(vertex);
    int low = 0;
    int high = stages.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (regions.contains(stages.get(middle).region(), point) == protagonist) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low < stages.size() ? stages.get(low) : null;
  }

  private int number(@Nullable Memory<R> memory) {
    if (memory == null) {
      return DECIDED;
    }
    int number = numbers.number(key(memory));
    if (number == memories.size()) {
      memories.add(memory);
      visited.set(memory.vertex());
    }
    return number;
  }

  private long[] key(Memory<R> memory) {
    return key(memory.vertex(), memory.point(), memory.innermost());
  }

  private long[] key(int vertex, long[] point, Derivation<R> innermost) {
    long[] key = Arrays.copyOf(point, point.length + 1);
    key[point.length] = (long) innermost.number << 32 | vertex;
    return key;
  }
}
