package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.file.PlanResource;
import org.marey.model.trains.Links;

/** Files and assertions that the tests share. */
final class Fixtures {
  static final Path CHECKOUT = Path.of(System.getProperty("marey.checkout"));

  /** One plan with every feature, as the first release stored it. These files never change. */
  static final Path FORMAT_1 = CHECKOUT.resolve("bundles/org.marey.io/test-resources/format-1");

  /** One plan with every feature of networks. These files never change either. */
  static final Path FORMAT_2 = FORMAT_1.resolveSibling("format-2");

  static final String STATIONS =
      """
      line,station,km,tracks,headway
      L,Aach,0,2,90
      L,Bühl,2.5,1,90
      L,Calw,6.125,2,120
      """;

  static final String TRAINS =
      """
      line,train,type,station,min_run,max_run,min_dwell,max_dwell,earliest_departure,latest_departure,weight
      L,T1,local,Aach,,,30,600,06:05:00,,1
      L,T1,local,Bühl,200,300,30,90,,,
      L,T1,local,Calw,260,1200,30,600,,,
      L,T2,local,Aach,,,30,600,18:30:00,25:10:00,3
      L,T2,local,Bühl,200,300,30,90,,,
      L,T2,local,Calw,260,1200,30,600,,,
      """;

  private Fixtures() {}

  static Plan everyFeature() throws InputException {
    return PlanFiles.read(FORMAT_1.resolve("plan.marey"));
  }

  static Plan network() throws InputException {
    return PlanFiles.read(FORMAT_2.resolve("plan.marey"));
  }

  /** Copies a folder's files into the folder "plan" under the parent. */
  static Path copy(Path tables, Path parent) throws IOException {
    Path folder = Files.createDirectories(parent.resolve("plan"));
    try (Stream<Path> files = Files.list(tables)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return folder;
  }

  /** Replaces the first occurrence, which must exist. */
  static void replace(Path file, String before, String after) throws IOException {
    String text = Files.readString(file);
    int place = text.indexOf(before);
    assertTrue(place >= 0, before);
    Files.writeString(
        file, text.substring(0, place) + after + text.substring(place + before.length()));
  }

  /** Writes the two tables into the folder "plan" under the parent. */
  static Path folder(Path parent, String stations, String trains) throws IOException {
    Path folder = Files.createDirectories(parent.resolve("plan"));
    Files.writeString(folder.resolve("stations.csv"), stations);
    Files.writeString(folder.resolve("trains.csv"), trains);
    return folder;
  }

  static void edit(Path file, UnaryOperator<String> change) throws IOException {
    Files.writeString(file, change.apply(Files.readString(file)));
  }

  /** The messages with which the plan is refused, without the path to its files. */
  static List<String> refusal(Path plan) {
    String prefix = (Files.isDirectory(plan) ? plan : plan.getParent()) + File.separator;
    List<String> problems =
        new ArrayList<>(assertThrows(InputException.class, () -> PlanFiles.read(plan)).problems());
    problems.replaceAll(problem -> problem.replace(prefix, ""));
    return problems;
  }

  static void assertRefused(Path plan, String start) {
    List<String> problems = refusal(plan);
    assertTrue(
        problems.stream().anyMatch(problem -> problem.startsWith(start)), problems.toString());
  }

  /** Each as its kind, trains, minimum and maximum. */
  static List<String> links(Plan plan) {
    return Links.of(plan).stream()
        .map(
            link ->
                link.kind()
                    + " "
                    + link.from().train()
                    + " "
                    + link.to().train()
                    + " "
                    + link.min()
                    + " "
                    + link.max())
        .toList();
  }

  static void assertSamePlan(Plan expected, Plan actual) throws IOException {
    assertEquals(xml(expected), xml(actual));
    assertTrue(EcoreUtil.equals(expected, actual));
  }

  private static String xml(Plan plan) throws IOException {
    PlanResource resource = new PlanResource(URI.createURI("plan.marey"));
    resource.getContents().add(EcoreUtil.copy(plan));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    resource.save(out, null);
    return out.toString(StandardCharsets.UTF_8);
  }
}
