package org.marey.ui.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.marey.ui.document.DocumentListener;
import org.marey.ui.document.DocumentPart;
import org.marey.ui.document.PlanDocument;

/**
 * Lets an answer colour the sections of a document's map in place of their load. The colours last
 * until other times are on show.
 */
public final class SectionShading implements DocumentListener {
  /**
   * The colour of the section of a line between two stations, in either order.
   *
   * @param share from 0, which is pale, to 1 and more, which is strong
   * @param words for the section's tooltip, such as "Occupied 82 % of the peak hour"
   */
  public record Shade(String line, String from, String to, double share, String words) {}

  private final Map<List<String>, Shade> shades = new HashMap<>();
  private String title;
  private Runnable listener = () -> {};

  private SectionShading(PlanDocument document) {
    document.addListener(this);
  }

  /** The document's own. */
  public static SectionShading of(PlanDocument document) {
    return document.companion(SectionShading.class, SectionShading::new);
  }

  /**
   * The title goes into the legend, and null takes the colours off. A section's highest share
   * counts.
   */
  public void show(String legend, List<Shade> all) {
    title = legend;
    shades.clear();
    for (Shade shade : all) {
      shades.merge(
          MapSection.key(shade.line, shade.from, shade.to),
          shade,
          (one, other) -> one.share >= other.share ? one : other);
    }
    listener.run();
  }

  @Override
  public void changed(Set<DocumentPart> aspects) {
    if (title != null && aspects.contains(DocumentPart.SHOWN)) {
      show(null, List.of());
    }
  }

  Optional<String> title() {
    return Optional.ofNullable(title);
  }

  Optional<Shade> shade(MapSection section) {
    return Optional.ofNullable(shades.get(section.key()));
  }

  void onChange(Runnable work) {
    listener = work;
  }
}
