package magpie.checking.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import magpie.checking.systems.Letters;
import magpie.checking.systems.Observations;
import magpie.checking.systems.TransitionSystem;
import magpie.graph.Components;
import magpie.graph.Digraph;
import magpie.logic.Formula;
import magpie.logic.bounds.Response;
import magpie.support.DeepStack;
import magpie.support.Job;

/**
 * The least bound of a response: the most expensive way to keep a trigger waiting. It takes linear
 * time.
 */
public final class ResponseBound {
  private static final long TRIGGER = 1;
  private static final long MEANWHILE = 2;
  private static final long GOAL = 4;

  /** In edges. */
  private static final int WORTH_A_THREAD = 50_000;

  private final TransitionSystem system;
  private final Digraph graph;
  private final Response.Scope scope;
  private final Job job;
  private final int[] classOf;
  private final IntToLongFunction costs;

  /** For each class of edges, the most that a count spends on a letter without the goal. */
  private final long[] waiting;

  /** The same for the letters that also have the trigger. */
  private final long[] opening;

  private ResponseBound(TransitionSystem system, Response response, Job job) {
    this.system = system;
    this.job = job;
    graph = system.graph();
    scope = response.scope();
    costs = system.costs(response.meter());
    List<Formula> marked = List.of(response.trigger(), response.meanwhile(), response.goal());
    Letters letters = system.letters(Observations.subject(marked, response.meter()), job);
    Observations observations =
        new Observations(marked, response.meter(), letters.alphabet().diagrams());
    classOf = letters.classOf();
    waiting = new long[letters.letters().size()];
    opening = new long[waiting.length];
    Arrays.fill(waiting, Amounts.NONE);
    Arrays.fill(opening, Amounts.NONE);
    for (int i = 0; i < waiting.length; i++) {
      int letterClass = i;
      letters.forEachLeaf(
          letterClass,
          observations.diagram(letters.letters().get(letterClass)),
          (seen, assignment) ->
              note(letterClass, observations.marks(seen), observations.amount(seen)));
    }
  }

  private void note(int letterClass, long marks, long spent) {
    if ((marks & GOAL) == 0) {
      long amount = (marks & MEANWHILE) == 0 ? Amounts.UNBOUNDED : Amounts.after(spent, 0);
      waiting[letterClass] = Math.max(waiting[letterClass], amount);
      if ((marks & TRIGGER) != 0) {
        opening[letterClass] = Math.max(opening[letterClass], amount);
      }
    }
  }

  /** The least bound that every path meets, as one of the {@link Amounts}. */
  public static long of(TransitionSystem system, Response response, Job job) {
    return new ResponseBound(system, response, job).measure();
  }

  /** The same for several. Open letters share their diagrams, and so get one thread only. */
  public static long[] ofEach(TransitionSystem system, List<Response> responses, Job job) {
    boolean apart = !system.hasOpenLetters() && system.graph().edges() >= WORTH_A_THREAD;
    int threads = apart ? Math.min(job.threads(), responses.size()) : 1;
    long[] bounds = new long[responses.size()];
    List<Job> parts = new ArrayList<>();
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      int first = thread;
      Job own = thread == 0 ? job : job.part();
      parts.add(own);
      tasks.add(
          ForkJoinTask.adapt(
              () -> {
                for (int i = first; i < bounds.length; i += threads) {
                  bounds[i] = of(system, responses.get(i), own);
                }
              }));
    }
    // A pool's threads lack the stack for a deep formula.
    tasks.stream()
        .skip(1)
        .forEach(task -> DeepStack.thread("magpie-bounds", task::quietlyInvoke).start());
    tasks.stream().limit(1).forEach(ForkJoinTask::quietlyInvoke);
    tasks.forEach(ForkJoinTask::join);
    parts.stream().skip(1).forEach(part -> job.spend(part.work()));
    return bounds;
  }

  private long measure() {
    IntPredicate waits = waitingEdges();
    int[] order = new int[graph.vertices()];
    int[] component = Components.of(graph, waits, order, job);
    BitSet sources = scope == Response.Scope.FIRST ? system.onlyStart() : system.reachable(job);
    // For each component, the most that waiting from it on costs.
    long[] greatest = new long[graph.vertices()];
    long bound = 0;
    for (int vertex : order) {
      job.charge();
      int own = component[vertex];
      for (int edge = graph.first(vertex), end = graph.end(vertex); edge < end; edge++) {
        if (!waits.test(edge)) {
          continue;
        }
        int next = component[graph.target(edge)];
        long rest = next == own ? Amounts.UNBOUNDED : greatest[next];
        long cost = costs.applyAsLong(edge);
        long spent = waiting[classOf[edge]];
        // To wait on a free cycle for ever misses only the triggers that came before.
        if (next != own || scope != Response.Scope.ALL_BUT_FINITELY_MANY || spent > 0 || cost > 0) {
          greatest[own] = Math.max(greatest[own], total(spent, cost, rest));
        }
        if (opening[classOf[edge]] != Amounts.NONE && sources.get(vertex)) {
          bound = Math.max(bound, total(opening[classOf[edge]], cost, rest));
        }
      }
    }
    return bound;
  }

  /** Where finitely many triggers may be missed, only edges that can recur matter. */
  private IntPredicate waitingEdges() {
    IntPredicate waits = edge -> waiting[classOf[edge]] != Amounts.NONE;
    if (scope != Response.Scope.ALL_BUT_FINITELY_MANY) {
      return waits;
    }
    int[] lasting = system.components(job);
    BitSet recurring = new BitSet(graph.edges());
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      job.charge();
      for (int edge = graph.first(vertex); edge < graph.end(vertex); edge++) {
        recurring.set(edge, waits.test(edge) && lasting[vertex] == lasting[graph.target(edge)]);
      }
    }
    return recurring::get;
  }

  private static long total(long spent, long cost, long rest) {
    return spent == Amounts.UNBOUNDED ? spent : Amounts.after(spent + cost, rest);
  }
}
