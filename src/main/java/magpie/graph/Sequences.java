package magpie.graph;

import java.util.Arrays;
import magpie.support.GaveUp;

/** Numbers arrays by their contents. An array must not change once it is numbered. */
public final class Sequences {
  private long[][] sequences = new long[8][];

  /** In the upper half a hash, and in the lower one more than a number. */
  private long[] slots = new long[16];

  private int size;

  public int number(long... sequence) {
    int hash = hash(sequence);
    int slot = slotOf(sequence, hash);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    sequences[size++] = sequence;
    slots[slot] = (long) hash << 32 | size;
    if (size == sequences.length) {
      grow();
    }
    return size - 1;
  }

  /** The number of a sequence, or -1 if it has none yet. */
  public int find(long... sequence) {
    return (int) slots[slotOf(sequence, hash(sequence))] - 1;
  }

  public boolean contains(long... sequence) {
    return find(sequence) >= 0;
  }

  public long[] get(int number) {
    return sequences[number];
  }

  public int size() {
    return size;
  }

  private int slotOf(long[] sequence, int hash) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    while (slots[slot] != 0
        && ((int) (slots[slot] >> 32) != hash
            || !Arrays.equals(sequences[(int) slots[slot] - 1], sequence))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    if (slots.length == 1 << 30) {
      throw new GaveUp(GaveUp.Reason.TOO_LARGE, "more states than an array can hold");
    }
    sequences = Arrays.copyOf(sequences, 2 * size);
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      int slot = (int) (entry >> 32) & (slots.length - 1);
      while (entry != 0 && slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] |= entry;
    }
  }

  // Arrays.hashCode collides badly on short sequences of small numbers.
  private static int hash(long[] sequence) {
    long hash = sequence.length;
    for (long item : sequence) {
      hash = (Long.rotateLeft(hash, 29) + item) * 0x9E3779B97F4A7C15L;
    }
    return (int) (((hash ^ (hash >>> 29)) * 0x9E3779B97F4A7C15L) >>> 32);
  }
}
