package magpie.bdd;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import magpie.support.GaveUp;
import magpie.support.Job;
import magpie.support.Shortcut;

/**
 * Where {@link Diagrams} keeps its nodes, the order of its variables and the results of operations.
 *
 * <p>Nodes are freed and variables moved only in {@link #collect}, {@link #reorder} and {@link
 * #tidy}. A diagram that is among the {@link Roots} then, or is an argument of the call, keeps its
 * number and its meaning; any other is void. Whoever never calls them may cache diagrams for good,
 * and finds the variables in the order of their numbers.
 */
public abstract sealed class NodeTable permits Diagrams {
  public static final int FALSE = ~0;
  public static final int TRUE = ~1;

  /** Not a diagram. */
  public static final int NONE = 0;

  static final int STRIDE = 4;
  static final int LOW = 1;
  static final int HIGH = 2;
  static final int NEXT = 3;

  /** The level of a node that is not in use. */
  static final int FREE = -1;

  private static final int MOST_NODES = 1 << 28;
  private static final int MOST_CACHED = 1 << 22;

  /** So few nodes are not worth a collection, which also loses remembered results. */
  private static final int FEW_NODES = 1 << 18;

  /** The work before the first reordering, so that small problems never pay for one. */
  private static final long FIRST_REORDERING = 400_000;

  /** A reordering may take this many times the work of all operations so far. */
  private static final int REORDERING_SHARE = 8;

  Job job;

  /** For each node: its level, its low and high branch, and the next node of its bucket. */
  int[] nodes = new int[STRIDE << 10];

  /** All nodes have smaller numbers than this. */
  int end = 1;

  final VariableOrder order = new VariableOrder();

  private int[] buckets = new int[1 << 10];

  /** For each entry: three operands and the result. */
  private int[] cache = new int[STRIDE << 10];

  private final List<Roots> roots = new ArrayList<>();
  private int firstFree = NONE;
  private int used = 1;
  private int collections;
  private int collectionDue = FEW_NODES;
  private long misses;
  private long reorderingDue = FIRST_REORDERING;
  private long lastReordering;
  private int nodesAfterReordering;
  private boolean trustsOrder;

  NodeTable(Job job) {
    this.job = job;
  }

  /** From now on operations are charged to this job, and stop when it does. */
  public void chargeTo(Job other) {
    job = other;
  }

  /** The variable at the root; {@link Integer#MAX_VALUE} for a leaf. */
  public int variable(int diagram) {
    return diagram < 0 ? Integer.MAX_VALUE : order.variableAt(nodes[diagram * STRIDE]);
  }

  /** The earlier of two diagrams' root variables. */
  public int top(int a, int b) {
    return variable(level(a) <= level(b) ? a : b);
  }

  /** Where a variable stands in the order: its own number, until there is a reordering. */
  public int levelOf(int variable) {
    return order.levelOf(variable);
  }

  final int level(int diagram) {
    return diagram < 0 ? Integer.MAX_VALUE : nodes[diagram * STRIDE];
  }

  public int low(int node) {
    return nodes[node * STRIDE + LOW];
  }

  public int high(int node) {
    return nodes[node * STRIDE + HIGH];
  }

  /** A number above that of every node: the most that were ever in use at once. */
  public int size() {
    return end;
  }

  /** The diagram that tests a variable, which must come before those of both branches. */
  public int node(int variable, int low, int high) {
    return nodeAt(order.levelOf(variable), low, high);
  }

  final int nodeAt(int level, int low, int high) {
    if (low == high) {
      return low;
    }
    int bucket = hash(level, low, high) & (buckets.length - 1);
    int[] table = nodes;
    for (int node = buckets[bucket]; node != NONE; node = table[node * STRIDE + NEXT]) {
      int at = node * STRIDE;
      if (table[at + LOW] == low && table[at + HIGH] == high && table[at] == level) {
        return node;
      }
    }
    int node = allocate(level, low, high);
    nodes[node * STRIDE + NEXT] = buckets[bucket];
    buckets[bucket] = node;
    if (end >= buckets.length) {
      rehash();
    }
    return node;
  }

  /** A new node, which is in no bucket yet. */
  final int allocate(int level, int low, int high) {
    int node = firstFree;
    if (node != NONE) {
      firstFree = nodes[node * STRIDE + NEXT];
    } else {
      if (end * STRIDE == nodes.length) {
        if (end == MOST_NODES) {
          throw new GaveUp(GaveUp.Reason.TOO_LARGE, "the decision diagrams outgrew their table");
        }
        nodes = Arrays.copyOf(nodes, 2 * nodes.length);
      }
      node = end++;
    }
    used++;
    int at = node * STRIDE;
    nodes[at] = level;
    nodes[at + LOW] = low;
    nodes[at + HIGH] = high;
    return node;
  }

  final void free(int node) {
    nodes[node * STRIDE] = FREE;
    nodes[node * STRIDE + NEXT] = firstFree;
    firstFree = node;
    used--;
  }

  /** How many nodes are in use, garbage included. */
  public int nodesInUse() {
    return used - 1;
  }

  /** Puts the nodes into buckets anew, and lets the buckets and the cache grow with them. */
  private void rehash() {
    if (end >= buckets.length) {
      buckets = new int[2 * Integer.highestOneBit(end)];
    } else {
      Arrays.fill(buckets, NONE);
    }
    int[] table = nodes;
    for (int node = 1; node < end; node++) {
      int at = node * STRIDE;
      if (table[at] != FREE) {
        int bucket = hash(table[at], table[at + LOW], table[at + HIGH]) & (buckets.length - 1);
        table[at + NEXT] = buckets[bucket];
        buckets[bucket] = node;
      }
    }
    growCache(Math.min(buckets.length, MOST_CACHED));
  }

  private void growCache(int entries) {
    if (cache.length < entries * STRIDE) {
      int[] old = cache;
      cache = new int[entries * STRIDE];
      for (int at = 0; at < old.length; at += STRIDE) {
        if (old[at] != NONE) {
          remember(old[at], old[at + 1], old[at + 2], old[at + 3]);
        }
      }
    }
  }

  static int hash(int a, int b, int c) {
    return (int)
        ((a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL + c * 0xD6E8FEB86659FD93L) >>> 32);
  }

  /** The result of an operation if it is still known, and otherwise {@link #NONE}. */
  final int recall(int a, int b, int c) {
    int[] entries = cache;
    int at = (hash(a, b, c) * STRIDE) & (entries.length - 1);
    if (entries[at] == a && entries[at + 1] == b && entries[at + 2] == c) {
      return entries[at + 3];
    }
    if ((++misses & (misses - 1)) == 0) {
      // An operation that makes few nodes may still have many results to remember.
      growCache((int) Math.min(misses / 4, MOST_CACHED / 4));
    }
    job.charge();
    return NONE;
  }

  final int remember(int a, int b, int c, int result) {
    int[] entries = cache;
    int at = (hash(a, b, c) * STRIDE) & (entries.length - 1);
    entries[at] = a;
    entries[at + 1] = b;
    entries[at + 2] = c;
    entries[at + 3] = result;
    return result;
  }

  /** Opens a set of diagrams that are not garbage. */
  public Roots roots(int... diagrams) {
    Roots opened = new Roots(roots);
    opened.keepOnly(diagrams);
    return opened;
  }

  /** Makes every reordering leave these variables next to each other. Groups must not overlap. */
  public void group(int... variables) {
    order.group(variables);
  }

  /** From now on {@link #tidy} only collects. */
  public void keepOrder() {
    reorderingDue = Long.MAX_VALUE;
  }

  /** From now on {@link #tidy} reorders only when the diagrams have grown, not as time passes. */
  public void trustOrder() {
    trustsOrder = true;
    nodesAfterReordering = used;
  }

  /** How often nodes have been freed. Whoever caches diagrams must forget them when it changes. */
  public int collections() {
    return collections;
  }

  /** Frees the nodes that neither the roots nor these diagrams need. */
  public void collect(int... needed) {
    sweep(references(needed));
    rehash();
  }

  /**
   * Collects, and then looks for an order under which the diagrams are smaller.
   *
   * @param units about how much work it may take
   */
  public void reorder(long units, int... needed) {
    int[] references = references(needed);
    sweep(references);
    Arrays.fill(cache, NONE);
    try {
      new Sifting(this, references).run(units);
    } finally {
      rehash();
    }
  }

  /**
   * Collects if much has been made since the last time, and reorders if the diagrams have grown
   * too. Reordering gets a fixed share of the work. It is cheap to call at every step of a loop.
   */
  public void tidy(int... needed) {
    if (!job.uses(Shortcut.LAZY_COLLECTION)) {
      reorder(job.uses(Shortcut.REORDERING) ? used : 0, needed);
      return;
    }
    boolean looks = misses >= reorderingDue && job.uses(Shortcut.REORDERING);
    if (used < collectionDue && !looks) {
      return;
    }
    collect(needed);
    if (looks) {
      reorderIfGrown(needed);
    }
    collectionDue = Math.max(used + Math.max(FEW_NODES, 2 * used), buckets.length * 3 / 4);
  }

  private void reorderIfGrown(int[] needed) {
    if (trustsOrder
        ? used <= 4 * nodesAfterReordering
        : used <= 2 * nodesAfterReordering && misses <= 3 * lastReordering) {
      reorderingDue = misses + misses / 4;
      return;
    }
    // A pass that is cut short gains little, and one that gains much is worth repeating.
    int atFirst = used;
    long before = job.work();
    long most = before + REORDERING_SHARE * misses;
    for (int earlier = Integer.MAX_VALUE; used < 0.8 * earlier && job.work() < most; ) {
      earlier = used;
      reorder(most - job.work(), needed);
    }
    job.progress().count("reorderings");
    nodesAfterReordering = used;
    lastReordering = misses;
    reorderingDue = misses + (job.work() - before) * (used < 0.8 * atFirst ? 1 : 4);
  }

  /** For each node, how many roots and needed nodes point to it. */
  private int[] references(int[] needed) {
    int[] references = new int[end];
    IntArrayList pending = new IntArrayList(needed);
    for (Roots open : roots) {
      pending.addAll(open.diagrams);
    }
    while (!pending.isEmpty()) {
      for (int node = pending.popInt(); node > 0 && references[node]++ == 0; node = low(node)) {
        pending.push(high(node));
      }
    }
    return references;
  }

  private void sweep(int[] references) {
    job.spend(end / 16);
    collections++;
    firstFree = NONE;
    used = end;
    for (int node = end - 1; node > 0; node--) {
      if (references[node] == 0) {
        free(node);
      }
    }
    int[] entries = cache;
    for (int at = 0; at < entries.length; at += STRIDE) {
      for (int part = at; part < at + STRIDE && entries[at] != NONE; part++) {
        if (entries[part] > 0 && references[entries[part]] == 0) {
          entries[at] = NONE;
        }
      }
    }
  }
}
