package magpie.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A partition of the numbers below a size, whose sets can be split in time for the smaller part.
 */
final class Partition {
  /** The members, set by set, and in each set the marked ones first. */
  private final int[] members;

  private final int[] placeOf;
  private final int[] setOf;
  private final int[] first;
  private final int[] end;
  private final int[] marked;
  private final IntArrayList touched = new IntArrayList();
  private int sets;

  /** Numbers with the same key begin in one set. */
  Partition(int size, int[] keys) {
    members = new int[size];
    placeOf = new int[size];
    setOf = new int[size];
    first = new int[size];
    end = new int[size];
    marked = new int[size];
    int keyCount = 0;
    for (int member = 0; member < size; member++) {
      keyCount = Math.max(keyCount, keys[member] + 1);
    }
    // First each key's number of members, then its set.
    int[] ofKey = new int[keyCount];
    for (int member = 0; member < size; member++) {
      ofKey[keys[member]]++;
    }
    for (int key = 0, place = 0; key < keyCount; key++) {
      if (ofKey[key] > 0) {
        first[sets] = place;
        end[sets] = place;
        place += ofKey[key];
        ofKey[key] = sets++;
      }
    }
    for (int member = 0; member < size; member++) {
      setOf[member] = ofKey[keys[member]];
      placeOf[member] = end[setOf[member]]++;
      members[placeOf[member]] = member;
    }
  }

  int sets() {
    return sets;
  }

  int[] setOfEach() {
    return setOf;
  }

  /** The members of a set are at the places from this up to its {@link #end}. */
  int first(int set) {
    return first[set];
  }

  int end(int set) {
    return end[set];
  }

  int member(int place) {
    return members[place];
  }

  /** Marks a member that is not marked yet. */
  void mark(int member) {
    int set = setOf[member];
    if (end[set] - first[set] == 1) {
      return;
    }
    int place = first[set] + marked[set];
    members[placeOf[member]] = members[place];
    placeOf[members[place]] = placeOf[member];
    members[place] = member;
    placeOf[member] = place;
    if (marked[set]++ == 0) {
      touched.add(set);
    }
  }

  /** Parts the marked from the unmarked in each set; the smaller part is the new set. */
  void split() {
    while (!touched.isEmpty()) {
      int set = touched.popInt();
      int border = first[set] + marked[set];
      marked[set] = 0;
      if (border == end[set]) {
        continue;
      }
      boolean fewerMarked = border - first[set] <= end[set] - border;
      first[sets] = fewerMarked ? first[set] : border;
      end[sets] = fewerMarked ? border : end[set];
      (fewerMarked ? first : end)[set] = border;
      for (int place = first[sets]; place < end[sets]; place++) {
        setOf[members[place]] = sets;
      }
      sets++;
    }
  }
}
