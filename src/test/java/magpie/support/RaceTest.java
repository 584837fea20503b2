package magpie.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RaceTest {
  private static Function<Job, String> working(String name, long units) {
    return job -> {
      for (long unit = 0; unit < units; unit++) {
        job.charge();
      }
      return name;
    };
  }

  private static String between(
      Function<Job, String> first, Function<Job, String> second, boolean repeatable, Job job) {
    return new Race<String>(answer -> repeatable)
        .enter(1, first)
        .enter(1, second)
        .run(job.withThreads(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8})
  void theWinnerDoesNotDependOnTheThreadsAndNoMoreRunAtOnce(int threads) {
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    Race<String> race = new Race<>(answer -> true);
    for (int units : new int[] {900_000, 400_001, 400_000, 700_000}) {
      race.enter(
          1,
          job -> {
            for (int unit = 0; unit < units; unit++) {
              job.charge();
              most.accumulateAndGet(running.incrementAndGet(), Math::max);
              running.decrementAndGet();
            }
            return "after " + units;
          });
    }
    race.enter(5, working("handicapped", 100_000)).enter(1, job -> null);
    Job job = Job.unlimited().withThreads(threads);
    assertEquals("after 400000", race.run(job));
    assertEquals(400_000, job.work());
    assertTrue(most.get() <= threads);
  }

  @Test
  void aMethodTakesTurnsAlsoWithinAnAttempt() {
    Function<Job, String> attempting =
        job -> job.attempt(Long.MAX_VALUE, working("endless", Long.MAX_VALUE));
    Race<String> race =
        new Race<String>(answer -> true).enter(1, attempting).enter(1, working("finite", 500_000));
    assertEquals("finite", race.run(Job.unlimited().withThreads(1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aRaceWithinARaceCountsAsItGoes(int threads) {
    Function<Job, String> endless = working("endless", Long.MAX_VALUE);
    for (Function<Job, String> inner : List.of(endless, working("inner", 500_001))) {
      Race<String> race = new Race<>(answer -> true);
      race.enter(1, job -> between(endless, inner, true, job)).enter(1, working("outer", 500_000));
      assertEquals("outer", race.run(Job.unlimited().withThreads(threads)));
    }
    Race<String> race = new Race<>(answer -> true);
    race.enter(1, job -> between(endless, working("inner", 499_999), true, job));
    race.enter(1, working("outer", 500_000));
    assertEquals("inner", race.run(Job.unlimited().withThreads(threads)));
  }

  @Test
  void anEndlessMethodIsStopped() {
    assertEquals(
        "quick",
        between(working("endless", Long.MAX_VALUE), working("quick", 9), false, Job.unlimited()));
  }

  @Test
  void aRepeatableRaceGoesToTheFewerUnitsEvenIfTheyEndLater() {
    CountDownLatch otherDone = new CountDownLatch(1);
    Function<Job, String> thrifty =
        job -> {
          while (otherDone.getCount() > 0) {
            Thread.onSpinWait();
          }
          return working("thrifty", 5_000).apply(job);
        };
    Function<Job, String> lavish =
        job -> {
          job.spend(50_000);
          otherDone.countDown();
          return "lavish";
        };
    assertEquals("thrifty", between(lavish, thrifty, true, Job.unlimited()));
  }

  @Test
  void oneMethodMayRunOutOfMemory() {
    Function<Job, String> greedy =
        job -> {
          throw new OutOfMemoryError();
        };
    assertEquals("modest", between(greedy, working("modest", 99_999), false, Job.unlimited()));
  }

  @Test
  void aMethodThatWasStarvedByTheOtherGetsTheMemoryToItself() {
    AtomicInteger calls = new AtomicInteger();
    Function<Job, String> starved =
        job -> {
          if (calls.incrementAndGet() <= 2) {
            throw new OutOfMemoryError();
          }
          return "alone";
        };
    assertEquals("alone", between(starved, starved, false, Job.unlimited()));
  }

  @Test
  void aBugInEitherMethodIsNotHidden() {
    Function<Job, String> faulty =
        job -> {
          throw new IllegalStateException();
        };
    assertThrows(
        IllegalStateException.class,
        () -> between(working("endless", Long.MAX_VALUE), faulty, false, Job.unlimited()));
  }

  @Test
  void bothMethodsKeepToTheAllowanceOfTheirJob() {
    Function<Job, String> endless = working("endless", Long.MAX_VALUE);
    assertNull(Job.unlimited().attempt(10_000, job -> between(endless, endless, true, job)));
  }
}
