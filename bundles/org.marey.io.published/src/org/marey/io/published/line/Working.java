package org.marey.io.published.line;

import java.util.List;

/**
 * One published train. It has two halts or more, the first and last are timed, and no time goes
 * back.
 *
 * @param type null where the source gives none
 * @param colour #RRGGBB, or null
 */
public record Working(String name, String type, String colour, List<Halt> halts) {
  /** In running order. */
  public List<String> stations() {
    return halts.stream().map(Halt::station).toList();
  }

  /** From its first station. */
  public int departure() {
    return halts.get(0).departure();
  }

  /** The same train with other halts. */
  public Working with(List<Halt> otherHalts) {
    return new Working(name, type, colour, otherHalts);
  }

  /** The same train some seconds later. */
  public Working later(int seconds) {
    return with(halts.stream().map(halt -> halt.later(seconds)).toList());
  }

  /** The same train under another name. */
  public Working named(String otherName) {
    return new Working(otherName, type, colour, halts);
  }
}
