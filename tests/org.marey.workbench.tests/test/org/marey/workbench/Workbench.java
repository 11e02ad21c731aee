package org.marey.workbench;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.marey.workbench.Screen.Point;

/** The built product, started by its own script with an empty home and the probe dropped in. */
final class Workbench implements AutoCloseable {
  static final Path PRODUCT = Path.of(System.getProperty("marey.product"));

  /** Only a failing test waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private static final int FEWEST_LOOKS = 200;

  private static final String PREFIX = "probe:";

  private final Screen screen;
  private final Path home;
  private final Process process;
  private final PrintStream questions;
  private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
  private final List<String> console = new CopyOnWriteArrayList<>();

  Workbench(Screen screen, Path dropins, Path home, Path... plans) throws IOException {
    this.screen = screen;
    this.home = Files.createDirectories(home);
    ProcessBuilder start = screen.on(PRODUCT.resolve("marey").toString());
    Stream.of(plans).forEach(plan -> start.command().add(plan.toString()));
    start.environment().put("HOME", home.toString());
    start.environment().put("MAREY_DROPINS", dropins.toString());
    start.environment().put("MAREY_CACHE", dropins.resolveSibling("cache").toString());
    process = start.redirectErrorStream(true).start();
    questions = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
    Thread reader = new Thread(this::read, "Workbench output");
    reader.setDaemon(true);
    reader.start();
  }

  /** What the probe says, once the workbench has handled all input so far. */
  String ask(String... question) {
    return ask(PATIENCE, question);
  }

  String ask(Duration patience, String... question) {
    questions.println(String.join("\t", question));
    Instant deadline = Instant.now().plus(patience);
    while (process.isAlive() && Instant.now().isBefore(deadline)) {
      String answer = poll(1000);
      if (answer != null) {
        return answer;
      }
    }
    throw failure("No answer to " + List.of(question));
  }

  /** Returns when the workbench has handled all input so far. */
  void catchUp() {
    ask("focus");
  }

  /** Asks until the answer is as wanted, and returns that. */
  String await(Predicate<String> wanted, String... question) {
    return await("The answer to " + List.of(question), () -> ask(question), wanted);
  }

  /** Waits until the window whose title ends so gets the keys. */
  void awaitWindow(String ending) {
    await(
        "The focused window",
        () -> {
          catchUp();
          return screen.focusedWindow();
        },
        title -> title.endsWith(ending));
    catchUp();
  }

  /** For a dialog during the start, while the probe cannot answer yet. */
  void awaitEarlyWindow(String title) {
    await("The focused window", screen::focusedWindow, title::equals);
  }

  /** Holds the workbench still, as a busy machine may, while the input piles up. */
  void whileStalled(Runnable input) throws IOException, InterruptedException {
    signal("STOP");
    try {
      input.run();
    } finally {
      signal("CONT");
    }
    catchUp();
  }

  /** Where a thing is on the screen, once it is there and has stopped moving. */
  Point find(String... question) {
    List<String> seen = new ArrayList<>();
    String[] place =
        await(
                answer -> {
                  seen.add(0, answer);
                  return !answer.isEmpty()
                      && seen.size() >= 3
                      && seen.subList(0, 3).stream().allMatch(answer::equals);
                },
                question)
            .split(" ");
    return new Point(Integer.parseInt(place[0]), Integer.parseInt(place[1]));
  }

  /** Ends it as a user would. */
  void quit() throws InterruptedException {
    screen.press("ctrl+q");
    if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
      throw failure("The workbench did not end in order");
    }
  }

  /** All that is in the error log, and any stack trace on the console. */
  String errors() {
    StringBuilder errors = new StringBuilder();
    try (Stream<Path> files = Files.walk(home)) {
      List<Path> areas = files.filter(file -> file.endsWith(".metadata")).toList();
      if (areas.isEmpty()) {
        errors.append("There is no instance area, and so no log, under ").append(home);
      }
      for (Path area : areas) {
        Path log = area.resolve(".log");
        errors.append(Files.exists(log) ? Files.readString(log) : "");
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    if (console.stream().anyMatch(line -> line.startsWith("\tat "))) {
      errors.append(String.join("\n", console));
    }
    return errors.toString();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private String await(String subject, Supplier<String> look, Predicate<String> wanted) {
    Instant deadline = Instant.now().plus(PATIENCE);
    String seen = look.get();
    // On a stalled machine one look can use up all the time, so several are taken in any case.
    for (int looks = 1; !wanted.test(seen); looks++) {
      if (looks >= FEWEST_LOOKS && Instant.now().isAfter(deadline)) {
        throw failure(subject + " stayed \"" + seen + "\"");
      }
      poll(100);
      seen = look.get();
    }
    return seen;
  }

  private void signal(String name) throws IOException, InterruptedException {
    if (new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor()
        != 0) {
      throw failure("The signal " + name + " was not sent");
    }
  }

  private void read() {
    try {
      process
          .inputReader(StandardCharsets.UTF_8)
          .lines()
          .forEach(
              line -> {
                if (line.startsWith(PREFIX)) {
                  answers.add(line.substring(PREFIX.length()));
                } else {
                  console.add(line);
                }
              });
    } catch (UncheckedIOException closed) {
      console.add(closed.getMessage());
    }
  }

  private String poll(long millis) {
    try {
      return answers.poll(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException fault) {
      throw new IllegalStateException(fault);
    }
  }

  private AssertionError failure(String what) {
    Path picture = Path.of(System.getProperty("java.io.tmpdir"), "marey-" + process.pid() + ".png");
    screen.photograph(picture);
    return new AssertionError(
        what + ". The screen is in " + picture + "\n" + String.join("\n", console) + errors());
  }
}
