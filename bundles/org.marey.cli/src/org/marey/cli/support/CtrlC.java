package org.marey.cli.support;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;

/**
 * Turns the first Ctrl-C or termination signal into a request to stop, so that a command can still
 * write what it has. A second one ends the process.
 */
public final class CtrlC {
  private static final int INTERRUPTED = 130;

  /** Wrappers such as timeout(1) deliver one signal twice: to the process and to its group. */
  private static final long ECHO_NANOS = 500_000_000;

  private static volatile boolean pressed;
  private static long pressedAt;

  private CtrlC() {}

  /** From now on the command must ask {@link #isPressed} often. */
  public static void listen() {
    // A shutdown hook would not do: libraries fail during shutdown, and a second signal is lost.
    // Signal is in jdk.unsupported, which no execution environment lets a bundle compile against.
    try {
      ClassLoader platform = ClassLoader.getPlatformClassLoader();
      Class<?> signal = platform.loadClass("sun.misc.Signal");
      Class<?> handlerType = platform.loadClass("sun.misc.SignalHandler");
      InvocationHandler onSignal =
          (proxy, method, arguments) -> {
            press();
            return null;
          };
      Object handler = Proxy.newProxyInstance(platform, new Class<?>[] {handlerType}, onSignal);
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handlerType)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException unsupported) {
      System.err.println("This Java cannot catch Ctrl-C, which will end Marey without a result.");
    }
  }

  /** Whether the user has asked to stop. */
  public static boolean isPressed() {
    return pressed;
  }

  private static synchronized void press() {
    if (!pressed) {
      pressedAt = System.nanoTime();
      pressed = true;
    } else if (System.nanoTime() - pressedAt > ECHO_NANOS) {
      Runtime.getRuntime().halt(INTERRUPTED);
    }
  }
}
