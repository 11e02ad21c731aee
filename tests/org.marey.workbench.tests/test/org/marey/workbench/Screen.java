package org.marey.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A virtual screen of 1366 x 768 with a window manager, and a real mouse and keyboard on it. */
final class Screen implements AutoCloseable {
  /** A place on the screen. */
  record Point(int x, int y) {
    Point plus(int right, int down) {
      return new Point(x + right, y + down);
    }
  }

  private final Process server;
  private final Process manager;
  private final String display;

  Screen(Path scratch) throws IOException, InterruptedException {
    // The server picks a free display, and prints its number when it is ready.
    server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-screen",
                "0",
                "1366x768x24",
                "-nolisten",
                "tcp",
                "-noreset",
                // No key repeats, however long a busy machine holds it down.
                "-r")
            .redirectError(Redirect.DISCARD)
            .start();
    display = ":" + server.inputReader().readLine();
    Path ready = scratch.resolve("window-manager-ready");
    // With no bindings it grabs no clicks, which keys could then overtake.
    Path settings =
        Files.writeString(
            scratch.resolve("openbox.xml"),
            "<openbox_config xmlns='http://openbox.org/3.4/rc'><keyboard/><mouse/></openbox_config>");
    manager =
        on("openbox", "--config-file", settings.toString(), "--startup", "touch '" + ready + "'")
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    while (!Files.exists(ready)) {
      if (!manager.isAlive()) {
        server.destroy();
        throw new IOException("openbox did not start on " + display);
      }
      Thread.sleep(50);
    }
  }

  /** A program that is to run on this screen. */
  ProcessBuilder on(String... command) {
    ProcessBuilder program = new ProcessBuilder(command);
    program.environment().put("DISPLAY", display);
    program.environment().put("GDK_BACKEND", "x11");
    program.environment().put("GDK_SCALE", "1");
    program.environment().put("NO_AT_BRIDGE", "1");
    return program;
  }

  long serverPid() {
    return server.pid();
  }

  void move(Point point) {
    xdotool("mousemove", Integer.toString(point.x()), Integer.toString(point.y()));
  }

  void click() {
    xdotool("click", "1");
  }

  void clickRight() {
    xdotool("click", "3");
  }

  void hold() {
    xdotool("mousedown", "1");
  }

  void release() {
    xdotool("mouseup", "1");
  }

  /** Keys as xdotool names them, such as ctrl+z. */
  void press(String key) {
    xdotool("key", key);
  }

  void holdKey(String key) {
    xdotool("keydown", key);
  }

  void releaseKey(String key) {
    xdotool("keyup", key);
  }

  void type(String text) {
    xdotool("type", "--", text);
  }

  /** The title of the window that gets the keys; empty while none does. */
  String focusedWindow() {
    try {
      Process asking =
          on("xdotool", "getwindowfocus", "getwindowname").redirectError(Redirect.DISCARD).start();
      return new String(asking.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  void photograph(Path file) {
    run(List.of("import", "-window", "root", file.toString()));
  }

  @Override
  public void close() {
    manager.destroy();
    server.destroy();
  }

  private void xdotool(String... arguments) {
    List<String> command = new ArrayList<>(List.of("xdotool"));
    command.addAll(List.of(arguments));
    run(command);
  }

  private void run(List<String> command) {
    try {
      if (on(command.toArray(String[]::new)).start().waitFor() != 0) {
        throw new IllegalStateException(command + " failed");
      }
    } catch (IOException | InterruptedException fault) {
      throw new IllegalStateException(command + " did not run", fault);
    }
  }
}
