package magpie.formats.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import magpie.formats.arena.ArenaWriter;
import magpie.formats.text.DisplayName;
import magpie.problems.Classification;

/** What kind of formula a specification is, for people and in JSON. */
public final class ClassificationReport {
  private ClassificationReport() {}

  public static void writeText(Classification found, Appendable out) throws IOException {
    out.append("logic: ").append(found.logic()).append('\n');
    for (Map.Entry<String, String> parameter : directions(found).entrySet()) {
      out.append("parameter ").append(DisplayName.of(parameter.getKey()));
      out.append(": ").append(parameter.getValue()).append('\n');
    }
    out.append("equivalent on finite systems to its unbounded version: ");
    if (found.ltlEquivalent() == null) {
      out.append("not decided, as a free parameter is not the upper bound of an eventuality\n");
    } else {
      out.append(found.ltlEquivalent() ? "yes\n" : "no\n");
    }
    if (found.witness() != null) {
      out.append("This system satisfies it only without the bounds:\n\n");
      out.append(ArenaWriter.text(found.witness()));
    }
  }

  /** Writes into an object that the caller has opened. */
  public static void writeFields(Classification found, JsonGenerator json) throws IOException {
    json.writeStringField("logic", found.logic());
    json.writeObjectFieldStart("parameters");
    for (Map.Entry<String, String> parameter : directions(found).entrySet()) {
      json.writeStringField(parameter.getKey(), parameter.getValue());
    }
    json.writeEndObject();
    json.writeFieldName("ltlEquivalent");
    if (found.ltlEquivalent() == null) {
      json.writeNull();
    } else {
      json.writeBoolean(found.ltlEquivalent());
    }
    if (found.witness() != null) {
      json.writeStringField("witness", ArenaWriter.text(found.witness()));
    }
  }

  private static Map<String, String> directions(Classification found) {
    Map<String, String> directions = new TreeMap<>();
    found.growing().forEach(parameter -> directions.put(parameter, "growing"));
    found.shrinking().forEach(parameter -> directions.put(parameter, "shrinking"));
    return directions;
  }
}
