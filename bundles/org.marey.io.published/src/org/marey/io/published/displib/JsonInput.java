package org.marey.io.published.displib;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marey.base.FileFaults;
import org.marey.base.InputException;
import org.marey.io.sheet.InputFiles;
import org.marey.io.sheet.TextDecoder;

/** Reads a stream of JSON. Every refusal names the file and the element that is being read. */
final class JsonInput {
  private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+)");
  private static final int LONGEST_QUOTE = 40;
  private static final int MOST_WARNINGS = 20;

  /** Reads a whole file. */
  interface Document<T> {
    T read(JsonInput input) throws IOException, InputException;
  }

  /** Reads one element of a list. */
  interface Element {
    void read() throws IOException, InputException;
  }

  /** Reads the value of one field. */
  interface Field {
    void read(String name) throws IOException, InputException;
  }

  private final Path file;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private JsonReader json;
  private Supplier<String> place;

  private JsonInput(Path file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  static <T> T read(Path file, Consumer<String> warnings, Document<T> document)
      throws InputException {
    JsonInput input = new JsonInput(file, warnings);
    try (InputStream bytes = InputFiles.open(file)) {
      input.json = new JsonReader(new TextDecoder(bytes, Integer.MAX_VALUE));
      input.json.setStrictness(Strictness.STRICT);
      T content = document.read(input);
      // A strict reader refuses whatever follows the first value.
      input.json.peek();
      return content;
    } catch (EOFException early) {
      throw input.fault("the file ends too early; it is empty or cut short");
    } catch (MalformedJsonException malformed) {
      Matcher position = POSITION.matcher(malformed.getMessage());
      throw input.fault(
          "this is not valid JSON"
              + (position.find()
                  ? " near line " + position.group(1) + ", column " + position.group(2)
                  : ""));
    } catch (IOException failure) {
      throw FileFaults.cannotRead(file, failure);
    }
  }

  /** Names what is read from now on, such as "train 2, operation 7"; null for the whole file. */
  void at(Supplier<String> element) {
    place = element;
  }

  InputException fault(String cause) {
    return new InputException(located(cause));
  }

  boolean isAtObject() throws IOException {
    return json.peek() == JsonToken.BEGIN_OBJECT;
  }

  /** A field whose value is null counts as left out. */
  void object(String what, Field field) throws IOException, InputException {
    require(JsonToken.BEGIN_OBJECT, what, "an object in { }");
    json.beginObject();
    List<String> seen = new ArrayList<>();
    while (json.hasNext()) {
      String name = json.nextName();
      if (json.peek() == JsonToken.NULL) {
        json.nextNull();
      } else if (seen.contains(name)) {
        throw fault(quoted(name) + " is given twice");
      } else {
        // Unknown fields could be many, and the list is searched for each.
        if (seen.size() < MOST_WARNINGS) {
          seen.add(name);
        }
        field.read(name);
      }
    }
    json.endObject();
  }

  void list(String what, Element element) throws IOException, InputException {
    require(JsonToken.BEGIN_ARRAY, what, "a list in [ ]");
    json.beginArray();
    while (json.hasNext()) {
      element.read();
    }
    json.endArray();
  }

  /** Passes over the value of a field, and warns once for each name. */
  void ignore(String name) throws IOException {
    json.skipValue();
    warn("the format has no field " + quoted(name) + " here; it is ignored");
  }

  /** Gives each warning once, where it first applies. */
  void warn(String message) {
    if (warned.size() < MOST_WARNINGS && warned.add(message)) {
      warnings.accept(located(message));
    }
  }

  String text(String what) throws IOException, InputException {
    if (json.peek() != JsonToken.NUMBER) {
      require(JsonToken.STRING, what, "a text");
    }
    return json.nextString();
  }

  /** A whole number from 0 to the limit, however it is spelled: 5, 5.0, 0.5e1 or "5". */
  long whole(String what, long limit) throws IOException, InputException {
    List<String> causes = new ArrayList<>(0);
    long number = whole(what, limit, causes::add);
    if (!causes.isEmpty()) {
      throw fault(causes.get(0));
    }
    return number;
  }

  /** As {@link #whole(String, long)}, but says what is wrong with any other value and reads on. */
  long whole(String what, long limit, Consumer<String> wrong) throws IOException {
    if (json.peek() != JsonToken.NUMBER && json.peek() != JsonToken.STRING) {
      json.skipValue();
      wrong.accept(what + " must be a whole number");
      return 0;
    }
    String text = json.nextString().strip();
    BigDecimal number = parse(text);
    if (number == null) {
      wrong.accept(what + " must be a whole number, not " + quoted(text));
    } else if (number.signum() < 0) {
      wrong.accept(what + " is " + text + ", but must not be negative");
    } else if (number.compareTo(BigDecimal.valueOf(limit)) > 0) {
      wrong.accept(what + " is " + text + ", more than the limit of " + grouped(limit));
    } else if (number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
      wrong.accept(what + " is " + text + ", but must be a whole number");
    } else {
      return number.longValue();
    }
    return 0;
  }

  void requireWithin(long count, long limit, String things) throws InputException {
    if (count > limit) {
      throw fault("the file has more " + things + " than the limit of " + grouped(limit));
    }
  }

  static String quoted(String text) {
    return "\""
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "\"";
  }

  private void require(JsonToken token, String what, String kind)
      throws IOException, InputException {
    if (json.peek() != token) {
      throw fault(what + " must be " + kind);
    }
  }

  private String located(String message) {
    return InputFiles.printable(file + ": " + (place == null ? "" : place.get() + ": ") + message);
  }

  /** Null for what is no number. */
  private static BigDecimal parse(String text) {
    try {
      return text.length() > LONGEST_QUOTE ? null : new BigDecimal(text);
    } catch (NumberFormatException none) {
      return null;
    }
  }

  private static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
