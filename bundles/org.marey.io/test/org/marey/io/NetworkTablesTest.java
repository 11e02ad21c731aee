package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.topology.Topology;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

/** The tables of a network as a person writes them, without any of Marey's own. */
class NetworkTablesTest {
  private static final Map<String, String> TABLES =
      Map.of(
          "stations.csv",
          """
          line,station,tracks,shared_tracks,headway,clearance,section,block,junction
          Main,Port,0,4,120,,,,
          Main,Fork,1,1,120,,,,yes
          Main,City,2,,120,,,yes,
          Hill,Fork,,,,,,,yes
          Hill,Mill,0,2,120,45,single,,yes
          Loop,Fork,1,,,120,,,reversed
          Loop,Mill,,,,,,,yes
          """,
          "trains.csv",
          """
          line,train,station,min_run,max_run,min_dwell,max_dwell,earliest_departure,via,use_tracks,stop_weight,stop_loss
          Main,Up,Port,,,0,600,06:00:00,,1 3,,
          Main,Up,Fork,100,200,0,600,,,,2,40
          Main,Up,Mill,110,210,0,600,,Loop,,,
          Hill,Down,Mill,,,0,600,06:30:00,,,,
          Hill,Down,Fork,120,220,0,600,,,,,
          Hill,Down,Port,130,230,0,600,,,,,
          Main,Fast,Port,,,0,600,07:00:00,,,,
          Main,Fast,Fork,90,190,0,600,,,,,
          """,
          "links.csv",
          """
          kind,line,train,station,to_line,to_train,to_station,min,max
          turn,Main,Up,,Hill,Down,,300,1800
          connection,Hill,Down,Fork,Main,Fast,,60,
          """,
          "crossings.csv",
          """
          line,station,move,neighbour,other_move,other_neighbour,gap
          Main,Fork,departure,Mill,arrival,City,90
          """);

  @TempDir Path temp;

  @Test
  void aTrainKeepsToItsLineUnlessViaNamesAnother() throws Exception {
    Plan plan = PlanFiles.read(folder());
    assertEquals(List.of("Main", "Main", "Loop"), lines(Trains.of(plan.getLines().get(0)).get(0)));
    assertEquals(List.of("Hill", "Hill", "Main"), lines(Trains.of(plan.getLines().get(1)).get(0)));
    assertEquals(
        List.of("turn Up Down 300 1800", "connection Down Fast 60 null"), Fixtures.links(plan));
    assertEquals(120, plan.getLines().get(2).getStations().get(1).getHeadway());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stations.csv | shared_tracks,headway,clearance | Shared Tracks,Headway (s),CLEARANCE [s]
          stations.csv | 45,single,,yes | 0:00:45, Single ,no,TRUE
          stations.csv | Hill,Mill,0,2 | ,Mill,,2.0
          stations.csv | reversed | Reversed
          trains.csv | 1 3 | "1, 3"
          trains.csv | Mill,110,210,0,600,,Loop | MILL,110,210,0,600,,loop
          trains.csv | 0,600,,,,2,40 | 0,600,,-,any,2,40 s
          trains.csv | 130,230,0,600,, | 130,230,0,600,,Main
          links.csv | turn,Main,Up,,Hill,Down,,300,1800 | Turn,main,UP,Nowhere,hill,down,-,5 min,0:30:00
          links.csv | Fork,Main,Fast,,60, | fork,Main,Fast,Fork,60,n/a
          crossings.csv | neighbour,other_move,other_neighbour | Neighbor,Other move,Other neighbor
          crossings.csv | departure,Mill,arrival,City,90 | Departure,mill,ARRIVAL,city,1 min 30 s
          """)
  void otherSpellingsGiveTheSamePlan(String table, String before, String after) throws Exception {
    Path folder = folder();
    Plan clean = PlanFiles.read(folder);
    Fixtures.replace(folder.resolve(table), before, after);
    Fixtures.assertSamePlan(clean, PlanFiles.read(folder));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stations.csv | Hill,Fork,, | Hill,Fork,3, | row 5: station Fork: the junction contradicts itself: the number of tracks is 3 here, but 1 on line Main
          stations.csv | Loop,Mill,,,, | Loop,Mill,,,,9 | row 8: station Mill: the junction contradicts itself: the clearance is 9 here, but 45 on line Hill
          stations.csv | City,2, | City,0, | row 4: station City: the number of tracks is 0, but must be from 1 to 99
          stations.csv | Port,0,4 | Port,0,100 | row 2: station Port: the number of shared tracks is 100, but must be from 0 to 99
          stations.csv | single | triple | row 6: station Mill: section "triple" is not one of [double, single]
          stations.csv | reversed | back | row 7: station Fork: junction "back" is not one of [no, yes, reversed]
          trains.csv | Fast,Fork | Fast,Mill | row 9: train Fast at Mill: Mill on line Hill is no neighbour of Port on line Main; a train changes lines only at a station that both mark as a junction
          trains.csv | Loop | `` | row 4: train Up at Mill: via is needed: from Fork, several lines lead to a station of this name: Hill, Loop
          trains.csv | Loop | Main | row 4: train Up at Mill: via is "Main", but from Fork the way here is over Hill, Loop
          trains.csv | 130,230,0,600,, | 130,230,0,600,,Hill | row 7: train Down at Port: via is "Hill", but from Fork the way here is over Main
          trains.csv | 1 3 | 1 5 | row 2: train Up at Port: there is no track 5; Port has the tracks 1 to 4
          trains.csv | 1 3 | 1-3 | row 2: train Up at Port: use_tracks "1-3" is not a list of track numbers, such as 1 3
          trains.csv | ,2,40 | ,10001,40 | row 3: train Up at Fork: the stop weight is 10001, but must be from 0 to 10000
          trains.csv | ,2,40 | ,2,-1 | row 3: train Up at Fork: the stop loss is -1 s, but must be from 0 s to 1000 h
          links.csv | Hill,Down,,300 | ,Down,,300 | row 2: train Up: unknown train: no train "Down" starts on line Main
          links.csv | Down,Fork | Down,City | row 3: train Down at City: Down does not call at "City"
          links.csv | Fast,,60 | Fast,Mill,60 | row 3: train Down at Fork: Fast does not call at "Mill"
          links.csv | Down,Fork | Down, | row 3: train Down: a connection needs a station for each train
          links.csv | turn | meet | row 2: train Up: kind "meet" is not one of [turn, connection, interval]
          links.csv | 300,1800 | 300,200 | row 2: train Up: the minimum time (300 s) is above the maximum (200 s)
          links.csv | Up,,Hill | Fast,,Hill | row 2: train Fast: a turn needs one place, but Fast ends at Fork on line Main and Down starts at Mill on line Hill
          links.csv | connection,Hill,Down,Fork,Main,Fast | turn,Hill,Down,,Main,Up | row 3: train Down: the turns form a circle: Up, Down and again Up
          links.csv | connection,Hill,Down,Fork,Main,Fast | turn,Main,Up,,Hill,Down | row 3: train Up: two turns out of one train: Up already turns into Down
          links.csv | connection,Hill,Down,Fork | interval,Hill,Down, | row 3: train Down: an interval without a station needs equally many calls, but Down has 3 and Fast has 2
          crossings.csv | Fork,departure,Mill | Port,departure,Fork | row 2: station Port: other_neighbour "City" is no neighbour of Port
          crossings.csv | Main,Fork | Main,Mill | row 2: station Mill: unknown station: the stations table does not list it on line Main
          crossings.csv | departure | pass | row 2: station Fork: move "pass" is not one of [arrival, departure]
          crossings.csv | ,90 | , | row 2: station Fork: gap is empty
          """,
      quoteCharacter = '`')
  void eachFaultGetsItsFileRowAndCause(String table, String before, String after, String message)
      throws Exception {
    Path folder = folder();
    Fixtures.replace(folder.resolve(table), before, after);
    assertEquals(List.of(table + ", " + message), Fixtures.refusal(folder));
  }

  @Test
  void aTimetableHasARowForEachCallAtAStation() throws Exception {
    Plan plan = Fixtures.network();
    Path file = temp.resolve("t.csv");
    TimetableTables.write(plan.getTimetables().get(0), file);
    Fixtures.replace(file, "Mill", "MILL");
    assertTrue(
        EcoreUtil.equals(
            plan.getTimetables().get(0).getRuns(), TimetableTables.read(file, plan).getRuns()));
    Fixtures.replace(file, "MILL", "Fork");
    assertEquals(
        file
            + ", row 5: train S-01 at Fork: the train is listed more often than its 2 calls at this station",
        assertThrows(InputException.class, () -> TimetableTables.read(file, plan)).getMessage());
  }

  @Test
  void aPlainPlanWrittenOverThemLeavesNoLinksOrCrossings() throws Exception {
    Path folder = folder();
    PlanFiles.write(Fixtures.everyFeature(), folder);
    assertFalse(Files.exists(folder.resolve("links.csv")));
    assertFalse(Files.exists(folder.resolve("crossings.csv")));
  }

  @Test
  void anEmptyFileHoldsNoLinks() throws Exception {
    Path folder = folder();
    Files.writeString(folder.resolve("links.csv"), "");
    assertEquals(List.of(), PlanFiles.read(folder).getLinks());
    PlanFiles.write(Fixtures.network(), folder);
    Fixtures.assertSamePlan(Fixtures.network(), PlanFiles.read(folder));
  }

  private Path folder() throws IOException {
    Path folder = Files.createDirectory(temp.resolve("plan"));
    for (Map.Entry<String, String> table : TABLES.entrySet()) {
      Files.writeString(folder.resolve(table.getKey()), table.getValue());
    }
    return folder;
  }

  private static List<String> lines(PlannedTrain train) {
    return train.calls().stream().map(call -> Topology.line(call.station()).getName()).toList();
  }
}
