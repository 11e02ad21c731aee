package org.marey.io.published.editors;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.marey.base.InputException;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.RouteColours;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.published.line.Working;

/** Reads the files of OuDia (.oud) and OuDiaSecond (.oud2). */
final class OuDiaReader implements EditorFormat {
  /** Up to this version, a station counts its tracks from 1. */
  private static final Pattern COUNTS_FROM_ONE = Pattern.compile("OuDiaSecond\\.1\\.0[0-5]");

  private final FileElement root;
  private final FileElement line;
  private final List<FileElement> rows;

  OuDiaReader(FileElement root) throws InputException {
    this.root = root;
    if (root.all("Rosen").isEmpty()) {
      throw root.fault("the file has no block Rosen, which holds the stations and trains");
    }
    line = root.all("Rosen").get(0);
    rows = line.all("Eki");
  }

  @Override
  public String editor() {
    return "OuDia";
  }

  @Override
  public List<String> diagrams() {
    UniqueNames names = new UniqueNames();
    return line.all("Dia").stream().map(dia -> names.unique(dia.text("DiaName"))).toList();
  }

  @Override
  public EditorRailway read(TrainSelection selection, ImportNotes report) throws InputException {
    EditorRailway railway = new EditorRailway(rows.size());
    railway.name = line.text("Rosenmei");
    railway.comment = line.values().getOrDefault("Comment", "");
    if (diagrams().isEmpty()) {
      return railway;
    }
    int chosen = diagram(selection.diagram(), report);
    List<OuDiaTrain> trains = trains(line.all("Dia").get(chosen));
    Set<List<Integer>> steps = new LinkedHashSet<>();
    for (FileElement diagram : line.all("Dia")) {
      trains(diagram).forEach(train -> train.addSteps(steps));
    }
    OuDiaStations stations = new OuDiaStations(rows, steps, railway);
    stations.addWays(report);
    addTrains(trains, stations, railway, report);
    report.assume("The file has no km, and does not say which sections are single.");
    if (!railway.headways.isEmpty()) {
      report.drop(
          "The rules for pairs of movements at a station, but for the shortest, which is its headway.");
    }
    return railway;
  }

  private int diagram(String wish, ImportNotes report) throws InputException {
    List<String> names = diagrams();
    int chosen = wish == null ? 0 : names.indexOf(wish);
    if (chosen < 0) {
      chosen = names.stream().map(UniqueNames::plain).toList().indexOf(UniqueNames.plain(wish));
    }
    if (chosen < 0 && wish.matches("\\d{1,9}")) {
      chosen = Integer.parseInt(wish) - 1;
    }
    if (chosen < 0 || chosen >= names.size()) {
      throw new InputException(
          root.file()
              + (": there is no diagram \"" + wish + "\"; give the name or number of one of ")
              + String.join(", ", names));
    }
    List<String> others = new ArrayList<>(names);
    report.assume("The diagram is \"" + others.remove(chosen) + "\" (--diagram).");
    report.dropAll("Other diagrams", others);
    return chosen;
  }

  private List<OuDiaTrain> trains(FileElement diagram) throws InputException {
    List<OuDiaTrain> trains = new ArrayList<>();
    for (FileElement direction : diagram.all("Kudari", "Nobori")) {
      for (FileElement block : direction.all("Ressya")) {
        trains.add(new OuDiaTrain(block, direction.name().equals("Kudari"), rows.size()));
      }
    }
    return trains;
  }

  private void addTrains(
      List<OuDiaTrain> trains, OuDiaStations stations, EditorRailway railway, ImportNotes report)
      throws InputException {
    List<FileElement> types = line.all("Ressyasyubetsu");
    int start = Objects.requireNonNullElse(OuDiaTrain.clock(line.text("KitenJikoku")), 0);
    int[][] usualTracks = usualTracks();
    boolean duties = line.number("EnableOperation", 0) > 0;
    OuDiaTurns turns = new OuDiaTurns(duties);
    Map<String, Set<String>> lost = new LinkedHashMap<>();
    BiConsumer<String, String> drop =
        (what, which) -> lost.computeIfAbsent(what, key -> new LinkedHashSet<>()).add(which);
    for (OuDiaTrain train : trains) {
      List<ClockCall> calls = train.calls(stations, usualTracks);
      List<Halt> halts = ClockCall.halts(calls, start);
      if (!halts.isEmpty()) {
        railway.contents.addTrain(halts);
      }
      if (train.block.text("Canceled").equals("1")) {
        drop.accept("Cancelled trains", train.name());
      } else if (!calls.isEmpty()) {
        int index = train.block.number("Syubetsu", 0);
        FileElement type =
            index < types.size() ? types.get(index) : new FileElement(root.file(), 0, "");
        Working working =
            railway.addTrain(
                root.file(), train.name(), type.text("Syubetsumei"), colour(type), halts);
        if (working != null) {
          turns.add(train, working);
          noteLosses(train, working, calls.size() > halts.size(), drop);
        }
      }
    }
    railway.links.addAll(turns.turns());
    lost.forEach(report::drop);
    if (!duties
        && trains.stream().anyMatch(train -> train.block.values().containsKey("Operation0B"))) {
      report.drop("Turns, as the file has its duties switched off.");
    }
  }

  private static void noteLosses(
      OuDiaTrain train, Working working, boolean cut, BiConsumer<String, String> drop) {
    if (cut) {
      drop.accept("Stations before a train's first time or after its last, for", working.name());
    }
    if (train.isRemarshalled()) {
      drop.accept("Shunting, coupling and uncoupling, for", working.name());
    }
    if (!train.title().isEmpty() && !train.title().equals(working.name())) {
      drop.accept("The names of trains that have a number", train.block.text("Ressyamei"));
    }
    String remark = train.block.text("Bikou");
    if (!remark.isEmpty()) {
      drop.accept(
          "Remarks, which may limit the days of a train; every train is taken",
          "\"" + UniqueNames.shortened(remark) + "\"");
    }
  }

  private int[][] usualTracks() throws InputException {
    int shift = COUNTS_FROM_ONE.matcher(root.text("FileType")).matches() ? 0 : 1;
    int[][] tracks = new int[rows.size()][];
    for (int row = 0; row < tracks.length; row++) {
      FileElement station = rows.get(row);
      tracks[row] =
          new int[] {
            station.number("DownMain", -shift) + shift, station.number("UpMain", -shift) + shift
          };
    }
    return tracks;
  }

  /** The file has 00BBGGRR. Black is that of every new type, and says nothing. */
  private static String colour(FileElement type) {
    String given = type.text("DiagramSenColor");
    return given.length() != 8 || given.endsWith("000000")
        ? null
        : RouteColours.onWhite(given.substring(6) + given.substring(4, 6) + given.substring(2, 4));
  }
}
