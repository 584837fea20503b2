package magpie.support;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One piece of work: its deadline, its progress and the speed-ups it may use. Only the thread that
 * does the work may call {@link #charge} and {@link #spend}; any thread may cancel.
 */
public final class Job {
  private static final int UNITS_PER_CHECK = 1 << 10;

  private final @Nullable Job parent;
  private final long began = System.nanoTime();
  private final long nanosAllowed;
  private final Progress progress;
  private final Set<Shortcut> shortcuts;
  private volatile int threads;
  private volatile int effort;
  private volatile boolean cancelled;
  private volatile long allowance = Long.MAX_VALUE;
  private long work;
  private long nextCheck = UNITS_PER_CHECK;

  /** The race that this job's thread runs in, which is told of all work and may hold it up. */
  private @Nullable LongConsumer pace;

  private long reported;

  private Job(@Nullable Job parent, long nanosAllowed, Progress progress, Set<Shortcut> shortcuts) {
    this.parent = parent;
    this.nanosAllowed = nanosAllowed;
    this.progress = progress;
    this.shortcuts = shortcuts;
    threads = parent == null ? Runtime.getRuntime().availableProcessors() : parent.threads;
    effort = parent == null ? 1 : parent.effort;
  }

  public static Job unlimited() {
    return new Job(null, Long.MAX_VALUE, new Progress(), EnumSet.allOf(Shortcut.class));
  }

  public static Job within(Duration timeout) {
    long nanos =
        Costs.add(Costs.multiply(timeout.toSeconds(), 1_000_000_000L), timeout.toNanosPart());
    return new Job(null, nanos, new Progress(), EnumSet.allOf(Shortcut.class));
  }

  /** A part of this job, for another thread or an attempt. It stops when this job does. */
  public Job part() {
    return new Job(this, Long.MAX_VALUE, progress, shortcuts);
  }

  /** A part of this job that does without some speed-ups. */
  public Job without(Shortcut... unwanted) {
    Set<Shortcut> left = EnumSet.noneOf(Shortcut.class);
    left.addAll(shortcuts);
    left.removeAll(Arrays.asList(unwanted));
    Job part = new Job(this, Long.MAX_VALUE, progress, left);
    part.pace = pace;
    return part;
  }

  /**
   * The task's result, or null if it needs more than this many units of work. Units, unlike
   * seconds, give the same outcome on every run.
   */
  public <T> @Nullable T attempt(long units, Function<Job, T> task) {
    Job part = part();
    part.allow(units);
    part.pace = pace;
    try {
      return task.apply(part);
    } catch (GaveUp stop) {
      if (stop.reason() != GaveUp.Reason.ALLOWANCE) {
        throw stop;
      }
      return null;
    } finally {
      reported += part.reported;
      spend(part.work);
    }
  }

  public boolean uses(Shortcut shortcut) {
    return shortcuts.contains(shortcut);
  }

  /** How many threads may work at once. No result may depend on it. */
  public int threads() {
    return threads;
  }

  /** Sets the number of threads for this job and for the parts that it makes from now on. */
  public Job withThreads(int count) {
    threads = count;
    return this;
  }

  /** How many times the usual work may go into making a controller small. */
  public int effort() {
    return effort;
  }

  /** Sets the effort for this job and for the parts that it makes from now on. */
  public Job withEffort(int factor) {
    effort = factor;
    return this;
  }

  void paceBy(@Nullable LongConsumer race) {
    pace = race;
  }

  /** The work of which the race has not yet been told. */
  long unreported() {
    return work - reported;
  }

  /** Tells the race of work that other threads have done for this job. */
  void report(long units) {
    if (pace != null) {
      pace.accept(units);
    }
  }

  /** Counts work of which the race has been told. */
  void spendAsReported(long units) {
    reported += units;
    spend(units);
  }

  public Progress progress() {
    return progress;
  }

  public void cancel() {
    cancelled = true;
  }

  /** Makes the job give up once it has done more than this many units of work in all. */
  public void allow(long units) {
    allowance = units;
  }

  /** How many units of work of its allowance the job has not used. */
  public long left() {
    return allowance - work;
  }

  public long work() {
    return work;
  }

  /** Counts a small step of work, and now and then checks. Cheap enough for inner loops. */
  public void charge() {
    if (++work >= nextCheck) {
      checkAllowance();
    }
  }

  /** Counts many small steps at once. */
  public void spend(long units) {
    work += units;
    if (work >= nextCheck) {
      checkAllowance();
    }
  }

  private void checkAllowance() {
    nextCheck = work + UNITS_PER_CHECK;
    if (pace != null) {
      long units = unreported();
      reported = work;
      pace.accept(units);
    }
    check();
    if (work > allowance) {
      throw new GaveUp(GaveUp.Reason.ALLOWANCE, "the attempt used up its allowance");
    }
  }

  /** Throws {@link GaveUp} if the job is cancelled or out of time. Any thread may call it. */
  public void check() {
    if (cancelled) {
      throw new GaveUp(GaveUp.Reason.CANCELLED, "cancelled");
    }
    if (nanosAllowed != Long.MAX_VALUE && System.nanoTime() - began >= nanosAllowed) {
      throw new GaveUp(GaveUp.Reason.TIMEOUT, "out of time");
    }
    if (parent != null) {
      parent.check();
    }
  }
}
