package org.marey.io.published.editors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.published.single.SingleTrack;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.trains.Links;

/** Imports an editor's file as the command does, and puts the result into words. */
final class EditorFiles {
  private EditorFiles() {}

  static Imported read(Path file, TrainSelection selection, String... singleTrack)
      throws InputException {
    Imported read = result(file, selection).imported();
    return new SingleTrack(List.of(singleTrack), false).apply(file, read, Assumptions.DEFAULT);
  }

  static EditorFile.Result result(Path file, TrainSelection selection) throws InputException {
    return EditorFile.open(file)
        .orElseThrow()
        .toPlan(selection, Stretch.WHOLE, Assumptions.DEFAULT, false);
  }

  /** Such as "Ash:2 - Birch* = Cedar", for two shared tracks, single track and a junction. */
  static List<String> lines(Imported imported) {
    List<String> lines = new ArrayList<>();
    for (Line line : imported.plan().getLines()) {
      StringBuilder text = new StringBuilder();
      for (Station station : line.getStations()) {
        text.append(
                text.isEmpty() ? "" : station.getSection() == SectionKind.SINGLE ? " - " : " = ")
            .append(station.getName())
            .append(station.getJunction() == Junction.NO ? "" : "*")
            .append(station.getSharedTracks() == 0 ? "" : ":" + station.getSharedTracks());
      }
      lines.add(text.toString());
    }
    return lines;
  }

  static List<String> links(Imported imported) {
    return Links.of(imported.plan()).stream()
        .map(
            link ->
                link.kind()
                    + " "
                    + link.from().train()
                    + " > "
                    + link.to().train()
                    + " "
                    + link.min())
        .toList();
  }
}
