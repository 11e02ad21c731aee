package org.marey.probe;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Scanner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.marey.base.Clock;
import org.marey.model.Station;
import org.marey.model.Timetable;
import org.marey.model.trains.Links;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.ShownTimes;
import org.marey.ui.document.TrainRef;
import org.marey.ui.editor.PlanEditors;

/**
 * A drop-in that tells the tests what the workbench shows, and where. It reads a question a line
 * from standard input, with tabs between the words. An empty answer means "not there".
 */
public final class Probe implements IStartup {
  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private final Menus menus = display.syncCall(() -> new Menus(display));

  @Override
  public void earlyStartup() {
    Thread listener = new Thread(this::listen, "Probe");
    listener.setDaemon(true);
    listener.start();
  }

  private void listen() {
    PrintStream out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    Scanner in = new Scanner(System.in, StandardCharsets.UTF_8);
    while (in.hasNextLine()) {
      String[] words = in.nextLine().split("\t");
      String answer;
      try {
        // A round trip to the X server fetches all input so far, which SWT handles before a call.
        // The second sends what came of it, such as the closing of a tooltip.
        display.syncCall(display::getCursorLocation);
        display.syncCall(display::getCursorLocation);
        answer = display.syncCall(() -> answer(words));
      } catch (RuntimeException fault) {
        fault.printStackTrace();
        answer = "";
      }
      out.println("probe:" + answer.replace('\n', ' '));
    }
  }

  private String answer(String[] words) {
    Control focus = display.getFocusControl();
    return switch (words[0]) {
      case "focus" -> focus == null ? "" : focus.getClass().getSimpleName();
      case "typed" -> Widgets.typed(focus);
      case "menu" -> menus.armed();
      case "field" -> Widgets.field(words[1]);
      case "list" -> Widgets.list(words[1]);
      case "tick" -> Widgets.tick(words[1]);
      case "cell" -> Widgets.cell(words[1]);
      case "texts" -> Widgets.texts();
      case "widget" -> Widgets.find(words[1]);
      case "rows" -> Widgets.rows(words[1]);
      case "frames" -> Frames.measure(Path.of(words[1]), Long.parseLong(words[2]));
      default -> PlanEditors.activeDocument().map(plan -> answer(plan, words)).orElse("");
    };
  }

  private static String answer(PlanDocument document, String[] words) {
    return switch (words[0]) {
      case "dirty" -> Boolean.toString(document.isDirty());
      case "conflicts" -> Integer.toString(document.shown().violationCount());
      case "trains" ->
          Integer.toString(
              document.corridors().stream().mapToInt(one -> one.trains().size()).sum());
      case "stations" ->
          document.line().getStations().stream()
              .map(Station::getName)
              .collect(Collectors.joining(", "));
      case "place" ->
          document.plan().getLines().stream()
              .flatMap(line -> line.getStations().stream())
              .filter(station -> station.getName().equals(words[1]))
              .findFirst()
              .map(station -> Parts.find(station, 0.3))
              .orElse("");
      case "single" -> singleTrack(document.network());
      case "selection" ->
          document.selection(TrainRef.class).stream()
              .map(TrainRef::name)
              .sorted()
              .collect(Collectors.joining(", "));
      case "times", "tracks" ->
          document
              .shown()
              .find(train(document, words[1]))
              .map(placed -> calls(placed, words[0].equals("times")))
              .orElse("");
      case "train" -> Parts.find(train(document, words[1]), Double.parseDouble(words[2]));
      case "station" ->
          Parts.find(document.line().getStations().get(Integer.parseInt(words[1])), 0.5);
      case "handle" -> Parts.handle(Integer.parseInt(words[1]));
      case "tool" -> Parts.tool(words[1]);
      case "drawn" -> Boolean.toString(Parts.drawsTrains());
      case "links" ->
          Links.of(document.plan()).stream()
              .map(link -> link.from().train() + " " + link.kind() + " " + link.to().train())
              .collect(Collectors.joining(", "));
      case "timetables" ->
          document.plan().getTimetables().stream()
              .map(Timetable::getName)
              .collect(Collectors.joining(", "));
      case "plot" -> Parts.plotArea();
      case "offer" -> Parts.offer();
      case "read-out" -> Boolean.toString(Parts.showsReadOut());
      default -> throw new IllegalArgumentException(words[0]);
    };
  }

  private static String singleTrack(Network network) {
    return network.sections().stream()
        .filter(Section::single)
        .map(
            section ->
                network.station(section.from()).name()
                    + " – "
                    + network.station(section.to()).name())
        .collect(Collectors.joining(", "));
  }

  private static TrainRef train(PlanDocument document, String name) {
    return new TrainRef(document.line().getName(), name);
  }

  private static String calls(ShownTimes.Placed placed, boolean times) {
    Schedule schedule = placed.schedule();
    int train = placed.train();
    return IntStream.rangeClosed(0, schedule.network().train(train).lastCall())
        .mapToObj(
            call ->
                times
                    ? Clock.format(schedule.arrivalOfCall(train, call))
                        + " "
                        + Clock.format(schedule.departureOfCall(train, call))
                    : Integer.toString(schedule.trackOfCall(train, call)))
        .collect(Collectors.joining(" "));
  }
}
