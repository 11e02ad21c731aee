package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A process and what it has printed. Closing ends it. */
record Run(Process process, Path outFile, Path errFile) implements AutoCloseable {
  /** Only a guard against hanging; no test measures time. */
  private static final long PATIENCE = TimeUnit.MINUTES.toNanos(15);

  Run finish() throws IOException, InterruptedException {
    if (!process.waitFor(PATIENCE, TimeUnit.NANOSECONDS)) {
      close();
      fail("It did not end: " + err());
    }
    return this;
  }

  /** Waits while the process runs. */
  void await(Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      assertTrue(process.isAlive() && System.nanoTime() - start < PATIENCE, out() + err());
      Thread.sleep(100);
    }
  }

  String out() throws IOException {
    return text(outFile);
  }

  String err() throws IOException {
    return text(errFile);
  }

  Run exits(int code) throws IOException {
    assertEquals(code, process.exitValue(), out() + err());
    return this;
  }

  Run prints(String... parts) throws IOException {
    for (String part : parts) {
      assertTrue(out().contains(part), part + " is not in: " + out() + err());
    }
    return this;
  }

  /** Asserts a message on standard error alone, without a stack trace. */
  void complains(int code, String... parts) throws IOException {
    exits(code);
    assertEquals("", out());
    assertFalse(err().contains("\tat "), err());
    for (String part : parts) {
      assertTrue(err().contains(part), part + " is not in: " + err());
    }
  }

  /** Fails if standard output holds anything besides one object. */
  JsonObject json() throws IOException {
    assertTrue(out().startsWith("{"), out() + err());
    return JsonParser.parseString(out()).getAsJsonObject();
  }

  String field(String name) throws IOException {
    return json().get(name).getAsString();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroyForcibly();
    process.onExit().join();
  }

  /** The process may be in the middle of a character. */
  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
