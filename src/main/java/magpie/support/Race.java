package magpie.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs several methods for one problem side by side, and takes the answer of the quickest. No more
 * than {@link Job#threads} work at once; they take turns, and who has done least goes next. The
 * first to enter is the favourite, and keeps a thread to itself if there are several.
 */
public final class Race<T> {
  /** How many units of work a method does before it offers its turn to another. */
  private static final long TURN = 1 << 15;

  private final List<Runner> runners = new ArrayList<>();
  private final Predicate<T> repeatable;
  private int threads;
  private int idleThreads;
  private @Nullable Runner leader;
  private @Nullable Throwable fault;
  private boolean over;
  private long reported;

  /**
   * Begins a race that nobody has entered yet.
   *
   * @param repeatable tells the answers that must be the same in every run. Such an answer wins by
   *     needing the fewest units of work, and any other by coming first.
   */
  public Race(Predicate<T> repeatable) {
    this.repeatable = repeatable;
  }

  /**
   * Adds a method, which returns null if it cannot tell. One method at least must always tell.
   *
   * @param handicap how many times each of its units of work counts
   */
  public Race<T> enter(int handicap, Function<Job, ? extends @Nullable T> method) {
    runners.add(new Runner(handicap, method));
    return this;
  }

  /** The winner's answer, whose job may go on working. The others may run out of room. */
  public T run(Job job) {
    Runner winner = winner(job);
    if (winner != null && winner.answer != null && winner.job != null) {
      job.spendAsReported(winner.job.work());
      winner.job.allow(Long.MAX_VALUE);
      return winner.answer;
    }
    job.check();
    Throwable shortage = null;
    for (Runner runner : runners) {
      if (runner.failure instanceof OutOfMemoryError && shortage == null) {
        // It may have lacked only the memory that the others held.
        T answer = runner.method.apply(job);
        if (answer != null) {
          return answer;
        }
      }
      shortage = shortage == null ? runner.failure : shortage;
    }
    throw rethrown(shortage != null ? shortage : new IllegalStateException("no method answered"));
  }

  private synchronized @Nullable Runner winner(Job job) {
    threads = job.threads();
    idleThreads = threads;
    for (Runner runner : runners) {
      runner.prepare(job);
    }
    try {
      handOutThreads();
      while (!isDecided()) {
        await();
        reportTo(job, leastCost());
      }
      // Without a winner, the last to end is the only cost that every run reaches.
      reportTo(job, leader != null ? leader.cost : greatestCost());
    } finally {
      over = true;
      for (Runner runner : runners) {
        if (!runner.ended && runner.job != null) {
          runner.job.cancel();
        }
      }
      notifyAll();
    }
    if (fault != null) {
      throw rethrown(fault);
    }
    return leader;
  }

  /** No runner can win for less. */
  private long leastCost() {
    Runner least = leader;
    for (Runner runner : runners) {
      least = runner.canWin() && (least == null || runner.isAheadOf(least)) ? runner : least;
    }
    return least == null ? 0 : least.cost;
  }

  private long greatestCost() {
    long greatest = 0;
    for (Runner runner : runners) {
      greatest = Math.max(greatest, runner.cost);
    }
    return greatest;
  }

  /** The job may itself run in a race, which holds this one up, or ends it, by its cost so far. */
  private void reportTo(Job job, long cost) {
    if (cost > reported) {
      long units = cost - reported;
      reported = cost;
      job.report(units);
    }
  }

  private boolean isDecided() {
    if (fault != null || (leader != null && !leader.mustBeRepeatable)) {
      return true;
    }
    for (Runner runner : runners) {
      if (runner.canWin()) {
        return false;
      }
    }
    return true;
  }

  private void handOutThreads() {
    for (; idleThreads > 0 && !over; idleThreads--) {
      Runner next = null;
      for (Runner runner : runners) {
        if (runner.canWin()
            && !runner.hasThread
            && (next == null || (!next.isFavourite() && runner.isAheadOf(next)))) {
          next = runner;
        }
      }
      if (next == null) {
        break;
      }
      next.resume();
    }
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private void await() {
    try {
      wait();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new GaveUp(GaveUp.Reason.CANCELLED, "interrupted");
    }
  }

  private static RuntimeException rethrown(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return (RuntimeException) failure;
  }

  private final class Runner {
    private final int place = runners.size();
    private final int handicap;
    private final Function<Job, ? extends @Nullable T> method;
    private @Nullable Job job;
    private @Nullable Thread unstarted;
    private long cost;
    private long unitsThisTurn;
    private boolean hasThread;
    private boolean ended;
    private @Nullable T answer;
    private boolean mustBeRepeatable;
    private @Nullable Throwable failure;

    Runner(int handicap, Function<Job, ? extends @Nullable T> method) {
      this.handicap = handicap;
      this.method = method;
    }

    void prepare(Job parent) {
      Job own = parent.part().withThreads(1);
      own.allow(parent.left());
      own.paceBy(this::pace);
      job = own;
      unstarted = DeepStack.thread("magpie-race", () -> run(own));
    }

    boolean isAheadOf(Runner other) {
      return cost < other.cost || (cost == other.cost && place < other.place);
    }

    boolean isFavourite() {
      return place == 0 && threads > 1;
    }

    boolean canWin() {
      return !ended && (leader == null || isAheadOf(leader));
    }

    void resume() {
      hasThread = true;
      if (unstarted != null) {
        unstarted.start();
        unstarted = null;
      }
    }

    private void run(Job own) {
      try {
        answer = method.apply(own);
        mustBeRepeatable = answer != null && repeatable.test(answer);
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      }
      synchronized (Race.this) {
        ended = true;
        endTurn(own.unreported());
        if (failure != null
            && !(failure instanceof GaveUp || failure instanceof OutOfMemoryError)) {
          fault = failure;
        } else if (answer != null && !over && (leader == null || isAheadOf(leader))) {
          leader = this;
        }
        handOutThreads();
      }
    }

    private void pace(long units) {
      unitsThisTurn += units;
      if (ended || unitsThisTurn < TURN) {
        return;
      }
      synchronized (Race.this) {
        endTurn(0);
        handOutThreads();
        while (!hasThread && !over) {
          await();
        }
      }
    }

    private void endTurn(long moreUnits) {
      cost = Costs.add(cost, Costs.multiply(unitsThisTurn + moreUnits, handicap));
      unitsThisTurn = 0;
      idleThreads += hasThread ? 1 : 0;
      hasThread = false;
    }
  }
}
