package org.marey.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.marey.diagram.draw.Box;
import org.marey.diagram.draw.Colour;
import org.marey.diagram.draw.Lettering;
import org.marey.diagram.draw.Pen;
import org.marey.diagram.draw.Surface;
import org.marey.diagram.traffic.Post;

/**
 * The names and km of the stations. Names that crowd each other move apart, with a leader to their
 * line. Stations where trains can overtake are bold, and the last to be left out.
 */
record StationRuler(List<Post> posts, Surface surface) {
  /** The least distance between two names. */
  static final double ROW = 13;

  private static final Lettering PLAIN = new Lettering(11, false, Colour.INK);
  private static final Lettering LOOP = new Lettering(11, true, Colour.INK);
  private static final Lettering KM = new Lettering(9.5, false, Colour.PENCIL);
  private static final double LEADER = 14;
  private static final double PAD = 7;
  private static final double LONGEST_NAME = 135;

  double width() {
    double names =
        posts.stream()
            .mapToDouble(post -> surface.width(lettering(post), post.name()))
            .max()
            .orElse(0);
    return PAD + Math.min(names, LONGEST_NAME) + 1 + kmWidth() + LEADER;
  }

  void paint(View view, Box ruler) {
    List<Post> named = chosen(view, ruler);
    double[] rows =
        spread(
            named.stream().mapToDouble(post -> view.y(post.place())).toArray(),
            ruler.y() + ROW / 2,
            ruler.bottom() - ROW / 2);
    double kmEnd = ruler.right() - LEADER;
    double nameEnd = kmEnd - kmWidth();
    for (int index = 0; index < rows.length; index++) {
      Post post = named.get(index);
      double row = rows[index];
      double y = view.y(post.place());
      Lettering lettering = lettering(post);
      String name = surface.shortened(lettering, post.name(), nameEnd - ruler.x() - PAD);
      surface.text(lettering, name, nameEnd - surface.width(lettering, name), row, 0);
      if (post.km() != null) {
        surface.text(KM, km(post), kmEnd - surface.width(KM, km(post)), row, 0);
      }
      surface.line(
          Pen.solid(Colour.RULE, 1), kmEnd + 3, row, ruler.right() - 3, y, ruler.right(), y);
    }
  }

  /** All in view if they fit; else those that have room where they are. */
  private List<Post> chosen(View view, Box ruler) {
    List<Post> seen =
        posts.stream().filter(post -> ruler.contains(ruler.x(), view.y(post.place()))).toList();
    if (seen.size() * ROW <= ruler.height()) {
      return seen;
    }
    List<Post> byRank = new ArrayList<>(seen);
    byRank.sort(
        Comparator.comparing((Post post) -> post.place() > 0 && post.place() < 1)
            .thenComparing(post -> -post.tracks()));
    TreeSet<Double> taken = new TreeSet<>();
    List<Post> chosen = new ArrayList<>();
    for (Post post : byRank) {
      double y = view.y(post.place());
      if (taken.subSet(y - ROW, y + ROW).isEmpty()) {
        taken.add(y);
        chosen.add(post);
      }
    }
    chosen.sort(Comparator.comparingDouble(Post::place));
    return chosen;
  }

  /** The nearest heights that are a row apart: each crowd is centred on where it wants to be. */
  private static double[] spread(double[] wanted, double top, double bottom) {
    double[] sums = new double[wanted.length];
    int[] sizes = new int[wanted.length];
    int crowds = 0;
    for (int index = 0; index < wanted.length; index++) {
      sums[crowds] = wanted[index] - index * ROW;
      sizes[crowds++] = 1;
      while (crowds > 1
          && sums[crowds - 2] / sizes[crowds - 2] > sums[crowds - 1] / sizes[crowds - 1]) {
        crowds--;
        sums[crowds - 1] += sums[crowds];
        sizes[crowds - 1] += sizes[crowds];
      }
    }
    double[] rows = new double[wanted.length];
    double lowest = bottom - (wanted.length - 1) * ROW;
    int index = 0;
    for (int crowd = 0; crowd < crowds; crowd++) {
      double base = Math.max(top, Math.min(lowest, sums[crowd] / sizes[crowd]));
      for (int member = 0; member < sizes[crowd]; member++, index++) {
        rows[index] = base + index * ROW;
      }
    }
    return rows;
  }

  private double kmWidth() {
    return posts.stream()
        .filter(post -> post.km() != null)
        .mapToDouble(post -> surface.width(KM, km(post)) + PAD)
        .max()
        .orElse(0);
  }

  private static String km(Post post) {
    return String.format(Locale.ROOT, "%.1f", post.km());
  }

  private static Lettering lettering(Post post) {
    return post.tracks() > 1 ? LOOP : PLAIN;
  }
}
