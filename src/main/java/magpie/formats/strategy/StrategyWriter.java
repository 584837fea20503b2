package magpie.formats.strategy;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import magpie.graph.Digraph;
import magpie.model.Arena;
import magpie.model.Player;
import magpie.model.Valuation;
import magpie.model.controllers.ArenaStrategy;
import magpie.model.controllers.SignalMachine;
import magpie.model.controllers.Strategy;
import magpie.support.Job;

/** Writes a strategy as the JSON object that {@link StrategyReader} reads. */
public final class StrategyWriter {
  /** The value of the field {@code format}. */
  public static final String FORMAT = "magpie-strategy";

  /** The value of the field {@code version}. */
  public static final int VERSION = 1;

  private static final SerializedString STATE = new SerializedString("state");
  private static final SerializedString WHEN = new SerializedString("when");
  private static final SerializedString EMIT = new SerializedString("emit");
  private static final SerializedString NEXT = new SerializedString("next");

  private StrategyWriter() {}

  /** Writes one value, at a place where the generator expects one. */
  public static void write(Strategy strategy, Valuation valuation, JsonGenerator json, Job job)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeNumberField("version", VERSION);
    json.writeStringField("player", strategy.player() == Player.SYSTEM ? "system" : "environment");
    json.writeObjectFieldStart("valuation");
    for (Map.Entry<String, Long> entry : valuation.values().entrySet()) {
      json.writeNumberField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
    if (strategy instanceof SignalMachine machine) {
      writeNames("inputs", machine.signals().inputs(), json);
      writeNames("outputs", machine.signals().outputs(), json);
      json.writeBooleanField("moore", machine.signals().moore());
      VariableList.write(machine.signals().variables(), json);
    }
    json.writeNumberField("states", strategy.states());
    json.writeNumberField("initial", strategy.initial());
    json.writeArrayFieldStart("transitions");
    if (strategy instanceof ArenaStrategy onArena) {
      writeRows(onArena, json, job);
    } else if (strategy instanceof SignalMachine machine) {
      writeRows(machine, json, job);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  static void writeNames(String field, List<String> names, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart(field);
    for (String name : names) {
      json.writeString(name);
    }
    json.writeEndArray();
  }

  /** Rows can be millions, so each is pieced together from fields that were encoded before. */
  private static void writeRows(ArenaStrategy strategy, JsonGenerator json, Job job)
      throws IOException {
    Arena arena = strategy.arena();
    Digraph moves = strategy.moves();
    int[] stateOf = strategy.stateOf();
    JsonStringEncoder escaping = JsonStringEncoder.getInstance();
    Encoded names = new Encoded(v -> new String(escaping.quoteAsString(arena.names().get(v))));
    Encoded states = new Encoded(state -> "\"state\": " + state + ", \"vertex\": \"");
    Encoded edges = new Encoded(index -> "\", \"edge\": " + index + ", \"to\": \"");
    Encoded nexts = new Encoded(state -> "\", \"next\": " + state);
    for (int position = 0; position < moves.vertices(); position++) {
      int vertex = strategy.vertexOf()[position];
      for (int move = moves.first(position); move < moves.end(position); move++) {
        job.charge();
        int edge = strategy.edgeOf()[move];
        json.writeStartObject();
        json.writeRaw(states.get(stateOf[position]));
        json.writeRaw(names.get(vertex));
        json.writeRaw(edges.get(arena.indexOf(vertex, edge)));
        json.writeRaw(names.get(arena.graph().target(edge)));
        json.writeRaw(nexts.get(stateOf[moves.target(move)]));
        json.writeEndObject();
      }
    }
  }

  private static void writeRows(SignalMachine machine, JsonGenerator json, Job job)
      throws IOException {
    Encoded read = new Encoded(machine.read()::get);
    Encoded emitted = new Encoded(machine.emitted()::get);
    SignalRows.forEach(
        machine,
        job,
        (state, when, emit, next) -> {
          json.writeStartObject();
          json.writeFieldName(STATE);
          json.writeNumber(state);
          json.writeFieldName(WHEN);
          json.writeStartObject();
          for (int i = 0; i < when.size(); i++) {
            json.writeFieldName(read.get(when.getInt(i) / 2));
            json.writeBoolean(when.getInt(i) % 2 == 0);
          }
          json.writeEndObject();
          json.writeFieldName(EMIT);
          json.writeStartObject();
          for (int i = 0; i < emit.length; i++) {
            json.writeFieldName(emitted.get(i));
            json.writeBoolean(emit[i]);
          }
          json.writeEndObject();
          json.writeFieldName(NEXT);
          json.writeNumber(next);
          json.writeEndObject();
        });
  }

  /** Texts by number, which are encoded once, when they are first written. */
  private static final class Encoded {
    private final IntFunction<String> text;
    private SerializedString[] encoded = new SerializedString[0];

    Encoded(IntFunction<String> text) {
      this.text = text;
    }

    SerializedString get(int number) {
      if (number >= encoded.length) {
        encoded = Arrays.copyOf(encoded, number + number / 2 + 8);
      }
      if (encoded[number] == null) {
        encoded[number] = new SerializedString(text.apply(number));
      }
      return encoded[number];
    }
  }
}
