package org.marey.launcher;

import java.util.Optional;

/** Says why the workbench cannot show a window. */
final class Displays {
  static final String ABSENT =
      "The workbench needs a display, and none can be opened."
          + " The commands need none: see marey --help.";

  private Displays() {}

  static boolean isAbsent() {
    return System.getProperty("os.name").equals("Linux")
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty()
        && System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
  }

  /** Empty for a failure that has nothing to do with the window system. */
  static Optional<String> explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String message = String.valueOf(cause.getMessage());
      if (message.contains("gtk_init_check")) {
        return Optional.of(ABSENT);
      }
      if (cause instanceof UnsatisfiedLinkError && message.contains("swt-pi")) {
        return Optional.of(
            "The workbench needs GTK 3. On Debian or Ubuntu: apt-get install libgtk-3-0");
      }
    }
    return Optional.empty();
  }
}
