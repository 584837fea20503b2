package magpie.model;

import java.util.List;

/** The variables of an arena, and their values at each vertex, packed into words. */
public final class Variables {
  public static final Variables NONE = new Variables(List.of());

  /** A variable with its range, both ends included. A Boolean one is 0 for false and 1 for true. */
  public record StateVariable(String name, int low, int high, boolean isBoolean) {
    /** A value as users write it. */
    public String shown(int value) {
      return isBoolean ? Boolean.toString(value != 0) : Integer.toString(value);
    }

    /** The range as a model declares it, such as {@code 0..3}. */
    public String range() {
      return isBoolean ? "bool" : low + ".." + high;
    }
  }

  private final List<StateVariable> variables;
  private final int[] lows;
  private final int[] wordOf;
  private final int[] shiftOf;
  private final long[] maskOf;
  private final int width;
  private final long[] words;
  private final int vertices;

  /** These variables, without any vertex yet. No variable straddles two words. */
  public Variables(List<StateVariable> variables) {
    this.variables = List.copyOf(variables);
    lows = new int[variables.size()];
    wordOf = new int[lows.length];
    shiftOf = new int[lows.length];
    maskOf = new long[lows.length];
    int word = 0;
    int used = 0;
    for (int i = 0; i < lows.length; i++) {
      lows[i] = variables.get(i).low();
      int bits = Long.SIZE - Long.numberOfLeadingZeros((long) variables.get(i).high() - lows[i]);
      if (used + bits > Long.SIZE) {
        word++;
        used = 0;
      }
      wordOf[i] = word;
      shiftOf[i] = used;
      maskOf[i] = (1L << bits) - 1;
      used += bits;
    }
    width = word + 1;
    words = new long[0];
    vertices = 0;
  }

  private Variables(Variables layout, long[] words, int vertices) {
    variables = layout.variables;
    lows = layout.lows;
    wordOf = layout.wordOf;
    shiftOf = layout.shiftOf;
    maskOf = layout.maskOf;
    width = layout.width;
    this.words = words;
    this.vertices = vertices;
  }

  /** These variables with values for the first vertices: {@link #width} words each, not copied. */
  public Variables withValues(long[] packed, int count) {
    return new Variables(this, packed, count);
  }

  public List<StateVariable> list() {
    return variables;
  }

  public boolean isEmpty() {
    return variables.isEmpty();
  }

  /** How many vertices have values: all but the entry of an arena with several starts. */
  public int vertices() {
    return vertices;
  }

  public boolean covers(int vertex) {
    return vertex < vertices;
  }

  /** The value at a vertex of the variable with this index into {@link #list}. */
  public int value(int vertex, int variable) {
    return get(words, vertex * width, variable);
  }

  /** Fills in all the values at a vertex. */
  public void values(int vertex, int[] into) {
    unpack(words, vertex * width, into);
  }

  /** The values at a vertex, as {@code (x=1,y=2,busy=true)}. */
  public String shown(int vertex) {
    int[] values = new int[lows.length];
    values(vertex, values);
    return shown(values);
  }

  public String shown(int[] values) {
    StringBuilder text = new StringBuilder("(");
    for (int i = 0; i < lows.length; i++) {
      StateVariable variable = variables.get(i);
      text.append(i == 0 ? "" : ",").append(variable.name()).append('=');
      text.append(variable.shown(values[i]));
    }
    return text.append(')').toString();
  }

  /** How many words hold the values of one vertex. */
  public int width() {
    return width;
  }

  /** Reads the values whose words begin at an offset. */
  public void unpack(long[] packed, int offset, int[] into) {
    for (int i = 0; i < lows.length; i++) {
      into[i] = get(packed, offset, i);
    }
  }

  private int get(long[] packed, int offset, int variable) {
    long word = packed[offset + wordOf[variable]];
    return (int) (word >>> shiftOf[variable] & maskOf[variable]) + lows[variable];
  }

  /** Writes a value, which must be in its range, into the words that begin at an offset. */
  public void set(long[] packed, int offset, int variable, int value) {
    int at = offset + wordOf[variable];
    int shift = shiftOf[variable];
    packed[at] =
        (packed[at] & ~(maskOf[variable] << shift)) | ((long) value - lows[variable]) << shift;
  }
}
