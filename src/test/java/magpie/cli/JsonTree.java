package magpie.cli;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON value as maps, lists, strings, longs, doubles and booleans. What is absent is null. */
public record JsonTree(@Nullable Object value) {

  /** The text must be one value and nothing else. */
  public static JsonTree parse(String text) {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      assertNotNull(json.nextToken(), "there is no JSON");
      JsonTree tree = new JsonTree(read(json));
      assertNull(json.nextToken(), text);
      return tree;
    } catch (IOException malformed) {
      throw new AssertionError(text, malformed);
    }
  }

  private static @Nullable Object read(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> {
        Map<String, Object> fields = new LinkedHashMap<>();
        while (json.nextToken() != JsonToken.END_OBJECT) {
          String name = json.currentName();
          json.nextToken();
          fields.put(name, read(json));
        }
        yield fields;
      }
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(json));
        }
        yield items;
      }
      case VALUE_NUMBER_INT -> json.getLongValue();
      case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NULL -> null;
      default -> json.getText();
    };
  }

  public JsonTree get(String field) {
    return new JsonTree(value instanceof Map<?, ?> fields ? fields.get(field) : null);
  }

  public boolean has(String field) {
    return keys().contains(field);
  }

  public List<String> keys() {
    return value instanceof Map<?, ?> fields
        ? fields.keySet().stream().map(Object::toString).toList()
        : List.of();
  }

  public List<JsonTree> items() {
    return value instanceof List<?> items ? items.stream().map(JsonTree::new).toList() : List.of();
  }

  public String text() {
    return String.valueOf(value);
  }
}
