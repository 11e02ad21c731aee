package org.marey.io.published.editors;

import java.util.List;
import org.marey.base.InputException;
import org.marey.io.published.line.ImportNotes;

/** Reads the JSON of Netzgrafik-Editor: a pattern of train runs that repeats all day. */
final class NetzgrafikReader implements EditorFormat {
  private final JsonNode root;

  NetzgrafikReader(JsonNode root) throws InputException {
    this.root = root;
    for (String key : List.of("nodes", "trainrunSections", "trainruns")) {
      if (!root.get(key).isPresent()) {
        throw root.get(key).fault("is missing, so this is no file of Netzgrafik-Editor");
      }
    }
  }

  @Override
  public String editor() {
    return "Netzgrafik-Editor";
  }

  @Override
  public boolean hasDays() {
    return true;
  }

  @Override
  public boolean isPattern() {
    return true;
  }

  @Override
  public EditorRailway read(TrainSelection selection, ImportNotes report) throws InputException {
    return new NetzgrafikTrips(root, report).expand(selection);
  }
}
