package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** What programs, plug-ins and scripts may rely on is recorded, and none of it may go or change. */
class PromisesTest extends UserTest {
  private static final Path FOLDER = Checkout.ROOT.resolve("releng/api");

  private final Set<String> offered = new TreeSet<>();

  @Test
  void theProductOffersExactlyWhatIsPromised() throws Exception {
    offered.addAll(ApiSurface.ofProduct());
    addJsonFields();
    Path record = FOLDER.resolve("promised.txt");
    Set<String> promised = new TreeSet<>(Files.readAllLines(record));
    if (Boolean.getBoolean("marey.record")) {
      promised.addAll(offered);
      Files.write(record, promised);
    }
    assertEquals("", lacking(promised, offered), "These promises are broken");
    assertEquals(
        "", lacking(offered, promised), "Hide these, or promise them with releng/record-api");
  }

  private void addJsonFields() throws Exception {
    Plans.infeasible(folder.resolve("infeasible"));
    Plans.branch(folder.resolve("branch"));
    Files.writeString(
        Files.createDirectories(folder.resolve(".marey/dropins")).resolve("torn.jar"), "torn");
    Checkout.copy(Checkout.ROOT.resolve("examples"), folder.resolve("examples"));
    for (String line : Files.readAllLines(FOLDER.resolve("json-samples.txt"))) {
      if (!line.startsWith("#")) {
        Run run = shell.marey((Object[]) (line + " --json").split(" "));
        addFields("json " + line.split(" ")[0] + " ", run.json());
      }
    }
  }

  private void addFields(String path, JsonElement value) {
    if (value.isJsonObject()) {
      value.getAsJsonObject().asMap().forEach((name, field) -> addFields(path + "." + name, field));
    } else if (value.isJsonArray()) {
      offered.add(path + " is a list");
      value.getAsJsonArray().forEach(item -> addFields(path + "[]", item));
    } else {
      offered.add(path);
      if (value instanceof JsonPrimitive plain) {
        offered.add(
            path
                + " is "
                + (plain.isNumber() ? "a number" : plain.isString() ? "text" : "true or false"));
      }
    }
  }

  private static String lacking(Set<String> wanted, Set<String> present) {
    return String.join("\n", wanted.stream().filter(fact -> !present.contains(fact)).toList());
  }
}
