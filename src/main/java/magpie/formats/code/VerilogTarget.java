package magpie.formats.code;

import java.util.ArrayList;
import java.util.List;
import magpie.formats.code.PositionTable.Move;
import magpie.formats.code.PositionTable.PlayPosition;

/** Synthesisable Verilog-2001, with one step a clock cycle. A number's port carries its value. */
final class VerilogTarget extends Target {
  /** The module's own names, and the keywords of SystemVerilog, which include Verilog's. */
  private static final String RESERVED = "clk rst state next latch " + template("keywords.v");

  private final String module;
  private final List<String> wires = new ArrayList<>();

  VerilogTarget(String stem) {
    super(new Source("//", "  ", false), RESERVED);
    module = new Identifiers(RESERVED).claim(stem.isEmpty() ? "controller" : stem);
  }

  @Override
  String claimType(String identifier) {
    return identifier;
  }

  @Override
  List<String> claimConstants(String type, List<String> labels) {
    return fields.claim(labels.stream().map(label -> type + "_" + label).toList());
  }

  @Override
  String input(Port port) {
    return port.identifier();
  }

  @Override
  String wire(int index) {
    while (wires.size() <= index) {
      wires.add(fields.claim("w" + wires.size()));
    }
    return wires.get(index);
  }

  @Override
  String truth(boolean value) {
    return value ? "1'b1" : "1'b0";
  }

  @Override
  String number(Port port, long value) {
    String size = port.fits(Integer.SIZE) ? "" : "64'sd";
    return (value < 0 ? "-" : "") + size + Math.abs(value);
  }

  private static int widthOf(long highest) {
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(highest));
  }

  private static String vector(long highest) {
    return "[" + (widthOf(highest) - 1) + ":0] ";
  }

  private static String type(Port port) {
    if (port.lowest() < 0) {
      return "signed [" + widthOf(Math.max(port.highest(), ~port.lowest())) + ":0] ";
    }
    return port.isBoolean() ? "" : vector(port.highest());
  }

  @Override
  void write(Ports ports, Step step) {
    source.comment("A step is a cycle of clk. A rising edge ends it, or resets if rst is high.");
    source.comment(ports.timing());
    source.line("");
    source.open("module " + module + " (");
    List<Port> all = ports.all();
    source.line("input wire clk,");
    source.line("input wire rst" + (all.isEmpty() ? "" : ","));
    String output = step instanceof StateCases ? "output reg " : "output wire ";
    for (int i = 0; i < all.size(); i++) {
      Port port = all.get(i);
      String direction = i < ports.inputs().size() ? "input wire " : output;
      source.line(
          direction + type(port) + port.identifier() + (i + 1 < all.size() ? "," : ""),
          port.remark());
    }
    source.close();
    source.open(");");
    for (Port port : all) {
      for (int i = 0; i < port.constants().size(); i++) {
        source.line("localparam " + type(port) + port.constants().get(i) + " = " + i + ";");
      }
    }
    if (step instanceof StateCases cases) {
      writeCases(ports, cases.cases());
    } else {
      writeEquations(ports, (Equations) step);
    }
    source.close("endmodule");
  }

  private void writeCases(Ports ports, List<StateCases.Case> cases) {
    source.line("reg " + vector(cases.size() - 1) + "state = 0;");
    source.line("reg " + vector(cases.size() - 1) + "next;");
    source.line("");
    source.open("always @* begin");
    source.open("case (state)");
    for (int state = 0; state < cases.size(); state++) {
      // The last case is the default, so that no value of the state is left without outputs.
      boolean last = state + 1 == cases.size();
      source.open(last ? "default: begin  // " + state : state + ": begin");
      source.lines(outputs("", ports, cases.get(state).outputs()));
      source.line(assignment("next", cases.get(state).next()));
      source.close("end");
    }
    source.close("endcase");
    source.close("end");
    source.line("");
    source.line("always @(posedge clk) state <= rst ? 0 : next;");
  }

  private void writeEquations(Ports ports, Equations equations) {
    int latches = equations.latches().size();
    if (latches > 0) {
      source.line("reg [" + (latches - 1) + ":0] latch = 0;");
    }
    source.lines(assignments(i -> "wire " + wire(i), equations.wires()));
    source.lines(outputs("assign ", ports, equations.outputs()));
    if (latches > 0) {
      source.line("");
      source.open("always @(posedge clk)");
      source.line("if (rst) latch <= 0;");
      source.open("else begin");
      for (int i = 0; i < latches; i++) {
        source.line(latch(i) + " <= " + equations.latches().get(i).text() + ";");
      }
      source.close("end");
      source.close();
    }
  }

  @Override
  void write(PositionTable table) {
    List<PlayPosition> positions = table.positions();
    source.lines(
        template("arena.v")
            .replace("%VERTEX% ", vector(table.vertices().size() - 1))
            .replace("%EDGE% ", vector(table.greatestEdge()))
            .replace("$", module));
    source.open("");
    List<String> names = fields.claim(table.vertices().stream().map(name -> "at_" + name).toList());
    for (int i = 0; i < names.size(); i++) {
      String name = table.vertices().get(i);
      boolean kept = names.get(i).equals("at_" + name);
      source.line("localparam " + names.get(i) + " = " + i + ";", kept ? "" : "\"" + name + "\"");
    }
    source.line("");
    source.comment("A position is a vertex with the memory. No move leads to position 0.");
    source.line("reg " + vector(positions.size() - 1) + "position = 0;");
    source.line("reg " + vector(positions.size() - 1) + "next;");
    source.line("assign valid = next != 0;");
    source.line("always @(posedge clk) position <= rst ? 0 : valid ? next : position;");
    source.line("");
    writeMoves(table, names);
    source.line("");
    source.open("always @* begin");
    source.line("chooses = 1;");
    source.line("choice = 0;");
    source.open("case (next)");
    for (int i = 0; i < positions.size(); i++) {
      if (positions.get(i).choice() != PositionTable.NONE) {
        source.line(i + ": choice = " + positions.get(i).choice() + ";", table.remark(i));
      }
    }
    source.line("default: chooses = 0;");
    source.close("endcase");
    source.close("end");
    source.close("endmodule");
  }

  private void writeMoves(PositionTable table, List<String> names) {
    source.comment("Of several moves that fit, the one that is written last counts.");
    source.open("always @* begin");
    source.line("next = 0;");
    source.open("case (position)");
    for (int i = 0; i < table.positions().size(); i++) {
      source.comment(table.remark(i));
      source.open(i + ": begin");
      List<Move> moves = table.positions().get(i).moves();
      for (int m = moves.size() - 1; m >= 0; m--) {
        Move move = moves.get(m);
        String vertex = names.get(table.positions().get(move.position()).vertex());
        String edge = i == 0 ? "" : " && (!edge_known || edge_index == " + move.edge() + ")";
        source.line("if (vertex == " + vertex + edge + ") next = " + move.position() + ";");
      }
      source.close("end");
    }
    source.line("default: ;");
    source.close("endcase");
    source.close("end");
  }
}
