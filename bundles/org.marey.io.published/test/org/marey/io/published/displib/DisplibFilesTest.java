package org.marey.io.published.displib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.marey.base.InputException;
import org.marey.solver.routing.DelayCost;
import org.marey.solver.routing.Operation;
import org.marey.solver.routing.Operation.Hold;
import org.marey.solver.routing.RoutingProblem;
import org.marey.solver.routing.RoutingSolution;
import org.marey.solver.routing.RoutingSolution.Start;

class DisplibFilesTest {
  /** No way reaches operation 1. Backticks stand for quotes. */
  private static final String CLEAN =
      """
      {`trains`: [[
        {`start_ub`: 9, `min_duration`: 50, `successors`: [2],
         `resources`: [{`resource`: `Zürich`, `release_time`: 4}]},
        {`start_lb`: 3, `successors`: [2 ]},
        {`successors`: []}]],
       `objective`: [{`coeff`: 6, `type`: `op_delay`, `train`: 0, `operation`: 2, `increment`: 8}]}
      """;

  private static final RoutingProblem PROBLEM =
      new RoutingProblem(
          List.of("Zürich"),
          List.of(
              List.of(
                  new Operation(0, 9, 50, List.of(new Hold(0, 4)), List.of(2)),
                  new Operation(3, Operation.NO_LATEST, 0, List.of(), List.of(2)),
                  new Operation(0, Operation.NO_LATEST, 0, List.of(), List.of()))),
          List.of(new DelayCost(0, 2, 0, 6, 8)));

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void anyEncoding(String encoding) throws Exception {
    Path file =
        Files.write(
            folder.resolve("p.txt"), CLEAN.replace('`', '"').getBytes(Charset.forName(encoding)));
    assertTrue(DisplibFiles.isDisplib(file));
    assertEquals(PROBLEM, DisplibFiles.readProblem(file, warnings::add));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {`trains`        | \uFEFF{`trains`
          50               | 50.0
          50               | 0.5e2
          50               | `50`
          [2]              | [2, 2.0]
          4}               | 4}, {`resource`: `Zürich`, `release_time`: 1}
          `successors`: [] | `start_ub`: null
          """)
  void anySpelling(String clean, String other) throws Exception {
    assertEquals(PROBLEM, read(CLEAN.replace(clean, other)));
    assertEquals(List.of(), warnings);
  }

  @Test
  void anUnknownFieldGetsOneWarning() throws Exception {
    assertEquals(PROBLEM, read(CLEAN.replace("`successors`", "`note`: [{}], `successors`")));
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("train 0, operation 0: the format has no field \"note\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [2 ]           | [0]            | train 0, operation 1: successor 0 points backwards
          [2 ]           | [1]            | train 0, operation 1: successor 1 is the operation itself
          [2 ]           | [3]            | train 0, operation 1: successor 3 does not exist
          [2 ]           | []             | train 0, operation 1: it has no successor
          [2 ]           | 2              | train 0, operation 1: successors must be a list
          50             | -50            | train 0, operation 0: min_duration is -50, but must not be negative
          50             | 50.5           | train 0, operation 0: min_duration is 50.5, but must be a whole
          50             | 1e-999999999   | must be a whole number
          50             | 1e999999999    | more than the limit of 1,000,000,000
          50             | true           | min_duration must be a whole number
          50             | 50,            | not valid JSON near line 2
          50             | 50, `start_ub`: 1 | "start_ub" is given twice
          `resource`:    | `name`:        | train 0, operation 0: one of its resources has no name
          op_delay       | op_gain        | train 0, operation 2: unknown type "op_gain"
          `coeff`: 6     | `coeff`: -6    | train 0, operation 2: coeff is -6
          `train`: 0     | `train`: 1     | train 1, operation 2: there is no such train
          `operation`: 2 | `operation`: 3 | train 0, operation 3: there is no such operation
          `train`: 0,    | ''             | it has no "train"
          }]],           | }], []],       | train 1: it has no operation
          `objective`    | `aims`         | no DISPLIB problem: it has no "objective"
          `trains`       | `events`       | this is a DISPLIB solution
          8}]}           | 8}             | cut short
          8}]}           | 8}]} {}        | not valid JSON
          """)
  void aFaultIsNamed(String clean, String fault, String words) {
    refuses(CLEAN.replace(clean, fault), words);
  }

  @Test
  void namesThatLookAlikeStayApartWithAWarning() throws Exception {
    RoutingProblem problem = read(CLEAN.replace("4}", "4}, {`resource`: `Zürich\u00A0`}"));
    assertEquals(2, problem.resources().size());
    assertTrue(warnings.get(0).contains("count as two resources"), warnings.get(0));
  }

  @Test
  void limitsAreKept() {
    refuses("{`trains`: [[" + "{},".repeat(1_000_000) + "{}]]}", "more operations than the limit");
    refuses(chain(1100, 1), "limit of 2^40 s");
    refuses(chain(2, 1_000_000_000), "limit of 2^60");
  }

  @Test
  void aSolutionComesBackAsItWasWritten() throws Exception {
    Path file = folder.resolve("s.json");
    RoutingSolution solution =
        new RoutingSolution((1L << 60) - 1, List.of(new Start(0, 1, 0), new Start(1L << 39, 0, 2)));
    DisplibFiles.writeSolution(solution, file);
    assertEquals(solution, DisplibFiles.readSolution(file, warnings::add));
    Files.writeString(file, Files.readString(file).replace("\"train\": 0, ", ""));
    InputException fault =
        assertThrows(InputException.class, () -> DisplibFiles.readSolution(file, warnings::add));
    assertEquals(file + ": event 1: it has no \"train\"", fault.getMessage());
  }

  @Test
  void aPlanIsNoProblemWhateverItsName() throws Exception {
    assertFalse(DisplibFiles.isDisplib(Files.writeString(folder.resolve("p.json"), "<?xml ?>")));
  }

  /** One train with so many operations of the longest duration, and then its last. */
  private static String chain(int count, int perSecond) {
    return IntStream.rangeClosed(1, count)
            .mapToObj(next -> "{`min_duration`: 1e9, `successors`: [" + next + "]},")
            .collect(Collectors.joining("", "{`trains`: [[", "{}]], "))
        + "`objective`: [{`type`: `op_delay`, `train`: 0, `operation`: %d, `coeff`: %d}]}"
            .formatted(count, perSecond);
  }

  private void refuses(String text, String words) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(
        message.startsWith(folder.resolve("p.json") + ": ") && message.contains(words), message);
  }

  private RoutingProblem read(String text) throws IOException, InputException {
    Path file = Files.writeString(folder.resolve("p.json"), text.replace('`', '"'));
    return DisplibFiles.readProblem(file, warnings::add);
  }
}
