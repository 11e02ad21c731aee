package org.marey.solver.mip;

/** A kind of constraint of the event MIP. The numbers are those of the published equations. */
public enum Family {
  /** A train needs its minimum running time. */
  MIN_RUN("2"),
  /** A train keeps within its maximum running time. */
  MAX_RUN("3"),
  /** A train stays its minimum dwell. */
  MIN_DWELL("4"),
  /** A train keeps within its maximum dwell. */
  MAX_DWELL("5"),
  /** A follower arrives a headway after its leader. */
  FOLLOWER_ARRIVES("6"),
  /** A follower leaves a headway after its leader. */
  FOLLOWER_LEAVES("7"),
  /** Two trains reach a station in the order in which they left the one before. */
  OPEN_LINE("8"),
  /** An overtaker arrives a headway after the train that it overtakes. */
  OVERTAKER_ARRIVES("9"),
  /** An overtaker leaves a headway before the train that it overtakes. */
  OVERTAKER_LEAVES("10"),
  /** Exactly one of the four events happens to two trains at a station. */
  ONE_EVENT("12"),
  /** At a station with one track, a follower arrives a headway after its leader left. */
  SINGLE_TRACK("13"),
  /** More trains than tracks do not all overtake each other. Only with the printed capacity. */
  MUTUAL_OVERTAKES("14"),
  /** A follower that does not share the station arrives a headway after its leader left. */
  TRACK_CLEAR("15"),
  /** A station holds no more trains than it has tracks. */
  CAPACITY("16"),
  /** Only a follower shares the station with its leader. */
  SHARING_FOLLOWS("17"),
  /** A train leaves within its window. */
  WINDOW("18"),
  /** In a network, the follower keeps its distance on all that two trains use in one order. */
  ORDER("order"),
  /** In a network, the lead changes only where the trains' limits and the bans allow it. */
  ORDER_CHANGE("change"),
  /** A train passes, or stays at least its stop loss. */
  STOP_LOSS("stop"),
  /** A train stands on one of the groups of tracks that it may use. */
  TRACK_CHOICE("track"),
  /** A turn, a connection or an interval holds. */
  LINK("link"),
  /** In a network with fixed dispatch, trains that start alike leave in their order. */
  DISPATCH("dispatch");

  private final String equation;

  Family(String equation) {
    this.equation = equation;
  }

  /**
   * The number of its equation in the paper, or a word for a family that only networks have. {@link
   * #OPEN_LINE} also stands for (11).
   */
  public String equation() {
    return equation;
  }
}
