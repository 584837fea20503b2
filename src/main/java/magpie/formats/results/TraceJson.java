package magpie.formats.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import magpie.model.Arena;
import magpie.model.Variable;
import magpie.model.traces.Lasso;
import magpie.model.traces.Trace;
import magpie.support.Job;

/** A counterexample or a witness in JSON. */
final class TraceJson {
  private interface StepFields<S> {
    void write(S step) throws IOException;
  }

  private TraceJson() {}

  static void write(Trace trace, JsonGenerator json, Job job) throws IOException {
    if (trace instanceof Trace.Play play) {
      write(play.lasso(), edge -> writeEdge(play.arena(), edge, json), json, job);
    } else if (trace instanceof Trace.Word word) {
      write(word.lasso(), letter -> writeLetter(word, letter, json), json, job);
    }
  }

  private static <S> void write(Lasso<S> lasso, StepFields<S> fields, JsonGenerator json, Job job)
      throws IOException {
    json.writeStartObject();
    writeItems("prefix", lasso.prefix(), fields, json, job);
    writeItems("cycle", lasso.cycle(), fields, json, job);
    json.writeEndObject();
  }

  private static <S> void writeItems(
      String name, List<Lasso.Item<S>> items, StepFields<S> fields, JsonGenerator json, Job job)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Lasso.Item<S> item : items) {
      job.charge();
      json.writeStartObject();
      if (item instanceof Lasso.Step<S> step) {
        fields.write(step.value());
      } else if (item instanceof Lasso.Repeat<S> loop) {
        writeItems("repeat", loop.body(), fields, json, job);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeEdge(Arena arena, int edge, JsonGenerator json) throws IOException {
    int source = arena.graph().source(edge);
    json.writeStringField("vertex", arena.names().get(source));
    json.writeNumberField("edge", arena.indexOf(source, edge));
    if (arena.choiceEnd(edge) - arena.choiceOf(edge) > 1) {
      json.writeStringField("to", arena.names().get(arena.graph().target(edge)));
    }
  }

  private static void writeLetter(Trace.Word word, Set<String> letter, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart("letter");
    for (String atom : word.atoms()) {
      json.writeBooleanField(atom, letter.contains(atom));
    }
    json.writeEndObject();
    if (!word.variables().isEmpty()) {
      json.writeObjectFieldStart("values");
      for (Variable variable : word.variables()) {
        long value = variable.valueIn(letter);
        if (variable.isEnumeration()) {
          json.writeStringField(variable.name(), variable.shown(value));
        } else {
          json.writeNumberField(variable.name(), value);
        }
      }
      json.writeEndObject();
    }
  }
}
