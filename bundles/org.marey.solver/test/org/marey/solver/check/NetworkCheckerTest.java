package org.marey.solver.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.FlatCrossing;
import org.marey.solver.snapshot.FlatCrossing.Move;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;

/** Two trains between Ash and Birch, which have a headway of 60 s and clearances of 0 and 20 s. */
class NetworkCheckerTest {
  private static final Call LIMITS = new Call(100, 100, 0, 50, 0, Call.NO_LATEST);
  private static final NetworkTrain UP = train("Up", 0, 1);
  private static final NetworkTrain DOWN = train("Down", 1, 0);

  private final List<Link> links = new ArrayList<>();
  private final List<FlatCrossing> crossings = new ArrayList<>();
  private boolean single;
  private boolean block;
  private int shared;

  @Test
  void singleTrackIsFreeAClearanceAfterTheArrival() {
    single = true;
    assertEquals(List.of(), messages(leaving(UP, 0, DOWN, 120)));
    assertEquals(List.of(), messages(leaving(UP, 100, DOWN, 0)));
    assertEquals(
        List.of(
            "Down enters the single track between Birch and Ash at 00:01:59, 1 s before the"
                + " oncoming Up has cleared it"),
        messages(leaving(UP, 0, DOWN, 119)));
  }

  @Test
  void aBlockHoldsOneTrainEachWay() {
    block = true;
    assertEquals(List.of(), messages(leaving(UP, 0, DOWN, 0)));
    assertEquals(List.of(), messages(leaving(UP, 0, train("Next", 0, 1), 120)));
    assertEquals(
        List.of(
            "Next enters the block between Ash and Birch at 00:01:50, 10 s before Up has cleared it"),
        messages(leaving(UP, 0, train("Next", 0, 1), 110)));
  }

  @Test
  void onlyASharedTrackIsTheSameForBothDirections() {
    shared = 1;
    Schedule.Builder times = leaving(UP, 0, DOWN, 110);
    assertEquals(List.of(), messages(times));
    assertEquals(
        List.of("Up and Down both hold track 2 at Birch at 00:01:50, for 50 s"),
        messages(times.trackOfCall(0, 1, 2).trackOfCall(1, 0, 2)));
  }

  @Test
  void aMissingTrackIsAFaultOfATimetableButNotOfTimes() {
    shared = 1;
    Schedule.Builder times = leaving(UP, 0, DOWN, 110).trackOfCall(0, 1, Schedule.NO_TRACK);
    assertEquals(
        List.of("Up is given no track at Birch, which has shared tracks"), messages(times));
    assertEquals(List.of(), Checker.checkTimes(times.build(), 1));
  }

  @Test
  void aTurnKeepsItsTrackWithoutAHeadwayOrALongestDwell() {
    shared = 1;
    links.add(new Link(Link.Kind.TURN, 0, 1, 1, 0, 200, 300));
    Schedule.Builder times = leaving(UP, 0, DOWN, 300).timesOfCall(1, 0, 100, 300);
    assertEquals(List.of(), messages(times));
    assertEquals(
        List.of(
            "Up turns into Down at Birch, but ends on track 1 while that train starts on track 2"),
        messages(times.trackOfCall(1, 0, 2)));
    assertEquals(
        List.of(
            "Down leaves Birch at 00:06:41, 301 s after Up arrives: 1 s over the longest turn of 300 s"),
        messages(leaving(UP, 0, DOWN, 401).timesOfCall(1, 0, 100, 401)));
  }

  @Test
  void movesThatCrossKeepTheGapInEitherOrder() {
    crossings.add(new FlatCrossing(1, Move.ARRIVAL, 0, Move.DEPARTURE, 0, 30));
    assertEquals(List.of(), messages(leaving(UP, 0, DOWN, 70)));
    assertEquals(List.of(), messages(leaving(UP, 0, DOWN, 130)));
    assertEquals(1, messages(leaving(UP, 0, DOWN, 129)).size());
    assertEquals(
        List.of(
            "Down to Ash and Up from Ash cross on the level at Birch 29 s apart at 00:01:40,"
                + " 1 s short of the gap"),
        messages(leaving(UP, 0, DOWN, 71)));
  }

  private Schedule.Builder leaving(NetworkTrain one, int time, NetworkTrain other, int otherTime) {
    Network network =
        new Network(
            List.of(
                new NetworkStation("L", "Ash", 1, 0, 60, 0),
                new NetworkStation("L", "Birch", 1, shared, 60, 20)),
            List.of(new Section("L", 0, 1, single, block, false, false)),
            List.of(one, other),
            links,
            crossings,
            false);
    Schedule.Builder times = Schedule.builder(network);
    for (int train = 0; train < 2; train++) {
      for (int call = 0; call < 2; call++) {
        int at = (train == 0 ? time : otherTime) + 100 * call;
        times.timesOfCall(train, call, at, at).trackOfCall(train, call, 1);
      }
    }
    return times;
  }

  private static NetworkTrain train(String name, int from, int to) {
    List<NetworkCall> calls =
        List.of(
            new NetworkCall(from, NetworkCall.NO_SECTION, LIMITS), new NetworkCall(to, 0, LIMITS));
    return new NetworkTrain("L", name, 1, calls);
  }

  private static List<String> messages(Schedule.Builder times) {
    return Checker.check(times.build()).stream().map(Violation::message).toList();
  }
}
