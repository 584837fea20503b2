package magpie.model.controllers;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import magpie.bdd.Diagrams;
import magpie.model.Player;
import magpie.model.Signals;
import magpie.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * A strategy over signals. It reads the opponent's signals and emits the player's own. A machine of
 * the player who moves first emits constants in each state.
 *
 * <p>It is given as a table or as a circuit. A circuit may stand for exponentially many states, so
 * it is unfolded only when something asks for the table, its diagrams or its states.
 */
public final class SignalMachine implements Strategy {
  /**
   * What the machine does in one state. Each condition is a BDD of {@link #diagrams}.
   *
   * @param emit for each emitted signal, the condition under which it is true
   * @param guards disjoint, satisfiable conditions that cover all letters
   * @param successors the state that follows under each guard
   */
  public record State(int[] emit, int[] guards, int[] successors) {}

  private record Table(Diagrams diagrams, List<State> states, int initial) {}

  private record Folded(Circuit circuit, Function<Job, SignalMachine> unfolding, Job job) {}

  private final Signals signals;
  private final Player player;
  private final @Nullable Folded folded;
  private volatile @Nullable Table table;
  private @Nullable Function<Job, Circuit> circuitSearch;

  /**
   * A machine from its table. It takes the diagrams over, as it outlives the job that made them.
   */
  public SignalMachine(
      Signals signals, Player player, Diagrams diagrams, List<State> states, int initial) {
    this(signals, player, null);
    diagrams.chargeTo(Job.unlimited());
    table = new Table(diagrams, states, initial);
  }

  private SignalMachine(Signals signals, Player player, @Nullable Folded folded) {
    this.signals = signals;
    this.player = player;
    this.folded = folded;
  }

  /**
   * The machine of a circuit whose inputs are the read signals and whose outputs the emitted ones.
   *
   * @param job its deadline limits an unfolding that no other job asks for
   */
  public static SignalMachine of(Signals signals, Player player, Circuit circuit, Job job) {
    return of(
        signals, player, circuit, part -> CircuitUnfolding.of(signals, player, circuit, part), job);
  }

  /** The same, with another way to get a table that wins whatever the circuit wins. */
  public static SignalMachine of(
      Signals signals,
      Player player,
      Circuit circuit,
      Function<Job, SignalMachine> unfolding,
      Job job) {
    return new SignalMachine(signals, player, new Folded(circuit, unfolding, job));
  }

  public Signals signals() {
    return signals;
  }

  @Override
  public Player player() {
    return player;
  }

  public List<String> read() {
    return signals.setBy(player.opponent());
  }

  public List<String> emitted() {
    return signals.setBy(player);
  }

  /** The circuit that the machine was given as, if any. */
  public @Nullable Circuit circuit() {
    return folded == null ? null : folded.circuit();
  }

  /** This machine, with a way to find a small circuit that wins whatever it has to win. */
  public SignalMachine withCircuitSearch(Function<Job, Circuit> search) {
    SignalMachine copy = new SignalMachine(signals, player, folded);
    copy.table = table;
    copy.circuitSearch = search;
    return copy;
  }

  /** The search that the machine was given, if any. Its circuit may be another strategy. */
  public @Nullable Function<Job, Circuit> circuitSearch() {
    return circuitSearch;
  }

  /** Makes the table, unless it is there, and charges that to the job. */
  public void unfold(Job job) {
    unfolded(job);
  }

  /** Whether the table is there, or can be made within so many units of work; then it is made. */
  public boolean unfoldsWithin(long units, Job job) {
    return table != null || job.attempt(units, this::unfolded) != null;
  }

  private synchronized Table unfolded(Job job) {
    Table made = table;
    if (made == null) {
      made = Objects.requireNonNull(folded).unfolding().apply(job).unfolded();
      table = made;
    }
    return made;
  }

  private Table unfolded() {
    Table made = table;
    return made != null ? made : unfolded(Objects.requireNonNull(folded).job().part());
  }

  /** Variable {@code i} is the signal {@code read().get(i)}. Not safe for two threads at once. */
  public Diagrams diagrams() {
    return unfolded().diagrams();
  }

  /** The emitted signals that are true in a state of the table, given the read ones. */
  public BitSet emits(State state, BitSet read) {
    BitSet emitted = new BitSet();
    for (int signal = 0; signal < state.emit().length; signal++) {
      emitted.set(signal, diagrams().holds(state.emit()[signal], read));
    }
    return emitted;
  }

  public int successor(State state, BitSet read) {
    int branch = 0;
    while (!diagrams().holds(state.guards()[branch], read)) {
      branch++;
    }
    return state.successors()[branch];
  }

  /** The signals of both players that are true in such a step. */
  public Set<String> letter(State state, BitSet read) {
    Set<String> letter = new HashSet<>();
    read.stream().forEach(signal -> letter.add(read().get(signal)));
    emits(state, read).stream().forEach(signal -> letter.add(emitted().get(signal)));
    return letter;
  }

  public List<State> table() {
    return unfolded().states();
  }

  @Override
  public int initial() {
    return unfolded().initial();
  }

  @Override
  public int states() {
    return table().size();
  }
}
