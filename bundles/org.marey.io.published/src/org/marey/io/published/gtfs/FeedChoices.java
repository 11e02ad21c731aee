package org.marey.io.published.gtfs;

/**
 * What a user may decide about a feed.
 *
 * @param skipFaulty whether to leave faulty trips out, rather than refuse them
 * @param unit of shape_dist_traveled; null to tell it from the feed
 */
public record FeedChoices(boolean skipFaulty, Unit unit, Turns turns) {
  /** For a user who decides nothing. */
  public static final FeedChoices DEFAULT = new FeedChoices(false, null, Turns.BLOCKS);

  /** The reference leaves the unit of distances open. The shortest comes first. */
  public enum Unit {
    FT("feet", 0.0003048),
    M("metres", 0.001),
    KM("km", 1),
    MI("miles", 1.609344);

    private final String words;
    private final double km;

    Unit(String words, double km) {
      this.words = words;
      this.km = km;
    }

    /** Its name in a sentence. */
    public String words() {
      return words;
    }

    double km() {
      return km;
    }
  }

  /** Which trains become turns. */
  public enum Turns {
    /** Those that the feed joins. */
    BLOCKS,
    /** These, and the other arrivals and departures at each terminus. */
    PAIR,
    NONE
  }
}
