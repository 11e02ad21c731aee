package org.marey.io.published.gtfs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Plans;
import org.marey.io.published.Stretch;
import org.marey.planning.Snapshots;
import org.marey.solver.snapshot.Network;

/** The agencies' feeds are theirs, and so are tested only where they lie beside the checkout. */
class RealFeedsTest {
  @ParameterizedTest
  @CsvSource({
    "caltrain-2017.zip, 2017-07-26, 'Bu-129,Li-129,Lo-129', 46, 29, false",
    "caltrain-2009.zip, 2009-03-11, 'ct_bullet,ct_limited,ct_local', 49, 29, false",
    "bart.zip, 2018-09-12, 01, 95, 28, true",
    "sao-paulo.zip, 2019-05-15, CPTM L09, 214, 18, true"
  })
  void givesOneLine(
      String name, LocalDate date, String routes, int eachWay, int stations, boolean fits)
      throws InputException {
    Path file = Plans.CHECKOUT.resolve("../shared/gtfs").resolve(name);
    assumeTrue(Files.exists(file));
    Feed feed = Feed.open(file, FeedProgress.NONE);
    Imported imported =
        feed.read(feed.routes(List.of(routes.split(","))), date, FeedProgress.NONE)
            .toPlan(Stretch.WHOLE, Assumptions.DEFAULT, FeedChoices.DEFAULT);
    assertEquals(
        List.of(eachWay, eachWay),
        Snapshots.of(imported.plan()).stream().map(way -> way.trains().size()).toList());
    assertEquals(stations, Plans.stations(imported).size());
    // Some of Caltrain's overtakes are too tight for a headway that no estimate lowers.
    assertEquals(fits, imported.violations() == 0);
  }

  @Test
  void aWholeNetworkHasItsTwoTriangles() throws InputException {
    Path file = Plans.CHECKOUT.resolve("../shared/gtfs/bart.zip");
    assumeTrue(Files.exists(file));
    Feed feed = Feed.open(file, FeedProgress.NONE);
    Imported imported =
        feed.read(feed.routes(List.of("all")), LocalDate.of(2018, 9, 12), FeedProgress.NONE)
            .toPlan(Stretch.WHOLE, Assumptions.DEFAULT, FeedChoices.DEFAULT);
    Network network = Snapshots.network(imported.plan());
    assertEquals(
        List.of(1113, 48, 49),
        List.of(network.trains().size(), network.stations().size(), network.sections().size()));
  }

  /** Their trains meet at one platform, and leave it in the same minute. */
  @Test
  void twoRoutesWithATimedTransferFitToo() throws InputException {
    Path file = Plans.CHECKOUT.resolve("../shared/gtfs/bart.zip");
    assumeTrue(Files.exists(file));
    Feed feed = Feed.open(file, FeedProgress.NONE);
    ServiceDay day =
        feed.read(feed.routes(List.of("01", "03")), LocalDate.of(2018, 9, 12), FeedProgress.NONE);
    assertEquals(
        0,
        day.toPlan(new Stretch("MacArthur", "12th St"), Assumptions.DEFAULT, FeedChoices.DEFAULT)
            .violations());
  }
}
