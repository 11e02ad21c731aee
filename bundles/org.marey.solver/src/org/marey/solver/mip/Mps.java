package org.marey.solver.mip;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.marey.base.AtomicFile;
import org.marey.base.InputException;
import org.marey.solver.choices.OpenChoices;
import org.marey.solver.engine.Task;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;

/**
 * Writes event MIPs as one model in free MPS format. The objective is the delay. Names are made of
 * numbers alone; comments at the top say which line, train or station each number is.
 */
public final class Mps {
  private static final String OBJECTIVE = "delay";

  /** Carries the objective's constant. Readers disagree on the sign of a right-hand side there. */
  private static final String ONE = "one";

  private static final int LONGEST_LABEL = 60;

  private static final String NETWORK_NAMES =
      """
      * In a network, s_t_i and c_t_i are the times of call i of train t, and binaries end in a count.
      * p_t_i_u_j: t leads u from about those calls on. q_t_i_u_j: u leads t. h_t_i: t stops.
      * a_t_i_u_j: t arrives first. y_t_i_u_j: u finds t still there. z_t_i_u_j: on the same tracks.
      * k_t_i: t stands on one group of tracks. Rows without an equation are named for their rule.
      """;

  private final Appendable out;

  private interface Section {
    void write(Mip mip, String prefix) throws IOException;
  }

  private Mps(Appendable out) {
    this.out = out;
  }

  /**
   * Writes ASCII text, atomically. The names of the first corridor start with {@code d1_}, and so
   * on.
   *
   * @throws InputException if the file cannot be written, or a corridor is too large for a model
   */
  public static void write(List<Corridor> corridors, Path file) throws InputException {
    writeParts(corridors.stream().map(Network::of).toList(), file);
  }

  /** As {@link #write(List, Path)}, for all {@link Network#parts}. */
  public static void write(Network network, Path file) throws InputException {
    writeParts(network.parts(), file);
  }

  private static void writeParts(List<Network> parts, Path file) throws InputException {
    List<EventMip> models = new ArrayList<>();
    for (Network part : parts) {
      models.add(EventMip.of(new Task(part)).orElseThrow(() -> tooLarge(part, file)));
    }
    AtomicFile.write(
        file,
        bytes -> {
          Writer text =
              new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.US_ASCII));
          new Mps(text).writeAll(models);
          text.flush();
        });
  }

  private static InputException tooLarge(Network part, Path file) {
    boolean corridor = part.corridor().isPresent();
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s: the MIP of %s is too large: its %d trains give more than %,d %s."
                + " Write a plan with fewer trains.",
            file,
            part.title(),
            part.trains().size(),
            corridor ? SearchSpace.MOST_MEETINGS : OpenChoices.MOST_GAPS,
            corridor ? "possible meetings at stations" : "conditions between two trains"));
  }

  private void writeAll(List<EventMip> models) throws IOException {
    out.append("* The event MIP of a Marey plan. Minimise the weighted delay, in seconds.\n");
    out.append("* s_t_q, c_t_q: arrival and departure of train t at station q, from midnight.\n");
    out.append(
        "* x_t_u_q: u overtakes t. xp_t_u_q: u follows t. y_t_u_q: u finds t still there.\n");
    out.append("* A row eN_k belongs to equation (N) of the published method.\n");
    List<Network> parts = models.stream().map(model -> model.space().task().network()).toList();
    if (parts.stream().anyMatch(part -> part.corridor().isEmpty())) {
      out.append(NETWORK_NAMES);
    }
    for (int index = 0; index < parts.size(); index++) {
      legend(parts.get(index), "d" + (index + 1));
    }
    out.append("NAME marey\nROWS\n");
    line("N", OBJECTIVE);
    each(models, this::rows);
    out.append("COLUMNS\n");
    line(
        ONE, OBJECTIVE, number(models.stream().mapToDouble(model -> model.mip().constant()).sum()));
    each(models, this::columns);
    out.append("RHS\n");
    each(models, this::rightHandSides);
    out.append("BOUNDS\n");
    line("FX", "BND", ONE, "1");
    each(models, this::bounds);
    out.append("ENDATA\n");
  }

  private static void each(List<EventMip> models, Section section) throws IOException {
    for (int index = 0; index < models.size(); index++) {
      section.write(models.get(index).mip(), "d" + (index + 1) + "_");
    }
  }

  private void legend(Network part, String prefix) throws IOException {
    boolean corridor = part.corridor().isPresent();
    label(corridor ? prefix : prefix + " network", part.title());
    for (int station = 0; corridor && station < part.stations().size(); station++) {
      label(prefix + " station " + (station + 1), part.station(station).name());
    }
    for (int index = 0; index < part.trains().size(); index++) {
      NetworkTrain train = part.train(index);
      String what = prefix + " train " + (index + 1);
      label(what, corridor ? train.name() : train.name() + " of " + train.line());
      for (int call = 0; !corridor && call <= train.lastCall(); call++) {
        label(what + " call " + (call + 1), part.station(train.call(call).station()).name());
      }
    }
  }

  /** Users' text must not end the comment, or overrun a reader's line. */
  private void label(String what, String text) throws IOException {
    StringBuilder safe = new StringBuilder();
    for (char letter : text.toCharArray()) {
      if (safe.length() >= LONGEST_LABEL) {
        safe.append("...");
        break;
      }
      safe.append(
          letter >= ' ' && letter <= '~'
              ? letter
              : String.format(Locale.ROOT, "\\u%04x", (int) letter));
    }
    out.append("* ").append(what).append(": ").append(safe).append('\n');
  }

  private void rows(Mip mip, String prefix) throws IOException {
    for (int index = 0; index < mip.constraints().size(); index++) {
      Constraint row = mip.constraints().get(index);
      String sense = row.lower() == row.upper() ? "E" : Double.isFinite(row.lower()) ? "G" : "L";
      line(sense, rowName(mip, prefix, index));
    }
  }

  private void columns(Mip mip, String prefix) throws IOException {
    record Entry(int row, double coefficient) {}
    List<List<Entry>> entries = new ArrayList<>();
    mip.variables().forEach(variable -> entries.add(new ArrayList<>()));
    for (int index = 0; index < mip.constraints().size(); index++) {
      Constraint row = mip.constraints().get(index);
      for (int term = 0; term < row.size(); term++) {
        entries.get(row.variable(term)).add(new Entry(index, row.coefficient(term)));
      }
    }
    double[] costs = mip.costs();
    boolean amongBinaries = false;
    for (int column = 0; column < costs.length; column++) {
      Variable variable = mip.variables().get(column);
      if (variable.kind() == Variable.Kind.BINARY && !amongBinaries) {
        amongBinaries = true;
        line(prefix + "begin", "'MARKER'", "'INTORG'");
      }
      if (costs[column] != 0 || entries.get(column).isEmpty()) {
        line(prefix + variable.name(), OBJECTIVE, number(costs[column]));
      }
      for (Entry entry : entries.get(column)) {
        line(
            prefix + variable.name(),
            rowName(mip, prefix, entry.row()),
            number(entry.coefficient()));
      }
    }
    // An event MIP has all its binaries after its times.
    if (amongBinaries) {
      line(prefix + "end", "'MARKER'", "'INTEND'");
    }
  }

  private void rightHandSides(Mip mip, String prefix) throws IOException {
    for (int index = 0; index < mip.constraints().size(); index++) {
      Constraint row = mip.constraints().get(index);
      double side = Double.isFinite(row.lower()) ? row.lower() : row.upper();
      if (side != 0) {
        line("RHS", rowName(mip, prefix, index), number(side));
      }
    }
  }

  private void bounds(Mip mip, String prefix) throws IOException {
    for (Variable variable : mip.variables()) {
      if (variable.lower() != 0) {
        line("LO", "BND", prefix + variable.name(), number(variable.lower()));
      }
      line("UP", "BND", prefix + variable.name(), number(variable.upper()));
    }
  }

  private static String rowName(Mip mip, String prefix, int index) {
    String equation = mip.constraints().get(index).family().equation();
    return prefix
        + (Character.isDigit(equation.charAt(0)) ? "e" : "")
        + equation
        + "_"
        + (index + 1);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private void line(String... fields) throws IOException {
    out.append(' ').append(String.join("  ", fields)).append('\n');
  }
}
