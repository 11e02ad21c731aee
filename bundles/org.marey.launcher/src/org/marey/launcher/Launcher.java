package org.marey.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * Starts Equinox with the workbench or the command line. Unlike Equinox's own launcher it takes no
 * arguments for itself, leaves the installation untouched, and shares no state between runs.
 *
 * <p>The start scripts set the properties marey.home (the installation), marey.user (settings and
 * dropins) and marey.cache.
 */
@SuppressWarnings("restriction")
public final class Launcher {
  private static final int BAD_USAGE = 2;
  private static final int FAILED = 4;

  private final Installation installation;
  private final Path user = folder("marey.user");
  private final Dropins dropins = Dropins.of(user);
  private final Map<String, String> settings = new HashMap<>();

  private Launcher() throws IOException {
    installation = new Installation(folder("marey.home"));
  }

  /** Ends the process with the application's exit code. */
  public static void main(String[] arguments) {
    int code;
    try {
      Launcher launcher = new Launcher();
      code =
          Arguments.meanWorkbench(arguments)
              ? launcher.workbench(arguments)
              : launcher.command(arguments);
    } catch (Exception | Error failure) {
      System.err.println("Marey could not run: " + failure);
      if (System.getenv("MAREY_DEBUG") != null) {
        failure.printStackTrace();
      }
      code = FAILED;
    }
    System.exit(code);
  }

  private int command(String[] arguments) throws Exception {
    // Equinox would take -data, -debug, -application and others out of an argument list.
    for (int index = 0; index < arguments.length; index++) {
      System.setProperty("marey.argument." + index, arguments[index]);
    }
    settings.put("eclipse.application", "org.marey.cli.application");
    settings.put("osgi.instance.area", "@none");
    return run("commands", installation.commandBundles(!dropins.isEmpty()), List.of());
  }

  private int workbench(String[] arguments) throws Exception {
    List<String> plans = new ArrayList<>();
    for (String argument : arguments) {
      if (!Files.exists(Path.of(argument))) {
        return refuse(argument + ": cannot read: no such file or folder");
      }
      plans.add(Path.of(argument).toAbsolutePath().toString());
    }
    if (!installation.hasWorkbench()) {
      return refuse("This installation has no workbench. marey --help lists the commands.");
    }
    if (lacksDisplay()) {
      return refuse("The workbench needs a display. The commands need none: see marey --help.");
    }
    settings.put("eclipse.product", "org.marey.app.product");
    settings.put("eclipse.application", "org.marey.app.workbench");
    settings.put("osgi.instance.area", url(Folders.writable(user.resolve("workspace"))));
    return run("workbench", installation.workbenchBundles(), plans);
  }

  /** The usual case on a server, known without starting the workbench. */
  private static boolean lacksDisplay() {
    return System.getProperty("os.name").equals("Linux")
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty()
        && System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
  }

  private int run(String kind, String bundles, List<String> arguments) throws Exception {
    Path cache = Folders.withRoom(folder("marey.cache")).resolve(kind);
    try (ConfigurationArea area =
        ConfigurationArea.claim(cache, installation.folder() + bundles + dropins.stamp())) {
      settings.put("osgi.bundles", bundles);
      settings.put("osgi.install.area", url(installation.folder()));
      settings.put("osgi.syspath", installation.plugins().toString());
      settings.put("osgi.framework", "file:" + installation.framework());
      settings.put("osgi.configuration.area", url(area.folder()));
      settings.put("osgi.locking", "none");
      settings.put("eclipse.consoleLog", Boolean.toString(System.getenv("MAREY_DEBUG") != null));
      EclipseStarter.setInitialProperties(settings);
      dropins.install(EclipseStarter.startup(arguments.toArray(String[]::new), null));
      try {
        return EclipseStarter.run(null) instanceof Integer code ? code : 0;
      } finally {
        EclipseStarter.shutdown();
        area.markWhole();
      }
    }
  }

  /** Equinox reads its locations without decoding them. */
  private static String url(Path folder) {
    return "file:" + folder.toString().replace('\\', '/') + "/";
  }

  private static Path folder(String property) {
    return Path.of(System.getProperty(property)).toAbsolutePath().normalize();
  }

  private static int refuse(String message) {
    System.err.println(message);
    return BAD_USAGE;
  }
}
