package magpie.formats.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;

/** Writes one JSON value and a line end, as UTF-8. The stream is left open. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  /** Writes one value. */
  @FunctionalInterface
  public interface Value {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private Json() {}

  /** On one line, so that the answers of many runs make a JSON Lines file. */
  public static void writeLine(Value value, OutputStream out) throws IOException {
    write(value, new Layout(false), out);
  }

  /** With a line for each object in an array, so that people can read and compare it. */
  public static void writeRows(Value value, OutputStream out) throws IOException {
    write(value, new Layout(true), out);
  }

  /** Writes a field whose value is an array of strings. */
  public static void writeStrings(String field, Collection<String> strings, JsonGenerator json)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(strings.toArray(new String[0]), 0, strings.size());
  }

  private static void write(Value value, Layout layout, OutputStream out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(layout);
      value.writeTo(json);
      json.writeRaw('\n');
    }
  }

  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;
    private static final SerializedString NEW_ROW = new SerializedString("\n {");
    private static final SerializedString BRACE = new SerializedString("{");
    private static final SerializedString COLON = new SerializedString(": ");
    private static final SerializedString COMMA = new SerializedString(", ");
    private static final SerializedString BARE_COMMA = new SerializedString(",");

    private final boolean rows;

    Layout(boolean rows) {
      this.rows = rows;
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      json.writeRaw(rows && json.getOutputContext().getParent().inArray() ? NEW_ROW : BRACE);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(COLON);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(COMMA);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(rows ? BARE_COMMA : COMMA);
    }
  }
}
