package org.marey.engine.ortools;

import com.google.ortools.Loader;
import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;

/** Loads the shared libraries that OR-Tools brings, once. */
final class NativeCode {
  private static final String FOLDER = "ortools-linux-x86-64/";

  /** RTLD_LAZY alone: a library's symbols stay out of the way of GTK's and the JVM's. */
  private static final Map<String, Integer> LOCAL = Map.of(Library.OPTION_OPEN_FLAGS, 1);

  private static final Optional<String> OBSTACLE =
      load(System.getProperty("os.name"), System.getProperty("os.arch"));

  private NativeCode() {}

  static Optional<String> whyUnavailable() {
    return OBSTACLE;
  }

  /** One that OR-Tools has loaded as its own dependency, by its soname. */
  static NativeLibrary library(String soname) {
    require();
    return NativeLibrary.getInstance(soname, LOCAL);
  }

  /** Calls a C function whose first argument is the solver that it works on. */
  static <T> T on(Pointer solver, Function function, Class<T> result, Object... arguments) {
    Object[] all = new Object[arguments.length + 1];
    all[0] = solver;
    System.arraycopy(arguments, 0, all, 1, arguments.length);
    return result.cast(function.invoke(result, all));
  }

  static void require() {
    if (OBSTACLE.isPresent()) {
      throw new IllegalStateException(OBSTACLE.get());
    }
  }

  static Optional<String> load(String system, String processor) {
    String advice = ". The engines search and ojalgo need no native code";
    URL folder = NativeCode.class.getClassLoader().getResource(FOLDER);
    if (!system.equals("Linux") || !processor.equals("amd64") || folder == null) {
      return Optional.of(
          "this installation has no native code of OR-Tools for "
              + system
              + " on "
              + processor
              + advice);
    }
    try {
      if (folder.getProtocol().equals("jar")) {
        Loader.loadNativeLibraries();
      } else {
        // OR-Tools' loader cannot open a bundle's URL. Equinox unpacks the folder and keeps it.
        File unpacked = new File(FileLocator.toFileURL(folder).getPath());
        System.load(new File(unpacked, "libjniortools.so").getAbsolutePath());
      }
      return Optional.empty();
    } catch (IOException | RuntimeException | LinkageError failure) {
      return Optional.of(
          "the native code of OR-Tools did not load (" + failure.getMessage() + ")" + advice);
    }
  }
}
