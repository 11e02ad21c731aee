package org.marey.io.published.editors;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marey.base.InputException;
import org.marey.base.Limits;
import org.marey.io.published.line.UniqueNames;

/** A JSON value with its path, for messages. A missing value is like null. */
record JsonNode(Path file, String path, JsonElement value) {
  private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

  /** No time in minutes, count or id is larger. */
  private static final double LARGEST = 1e9;

  static JsonNode read(Path file, String text) throws InputException {
    try {
      return new JsonNode(file, "", JsonParser.parseString(text));
    } catch (JsonParseException broken) {
      Matcher place = PLACE.matcher(String.valueOf(broken.getMessage()));
      throw new InputException(
          file + (place.find() ? ", " + place.group() : "") + ": the JSON is damaged or cut short",
          broken);
    }
  }

  JsonNode get(String key) {
    JsonElement inner = value.isJsonObject() ? value.getAsJsonObject().get(key) : null;
    return new JsonNode(
        file, path.isEmpty() ? key : path + "." + key, inner == null ? JsonNull.INSTANCE : inner);
  }

  boolean isPresent() {
    return !value.isJsonNull();
  }

  /** Empty where it is missing. */
  List<JsonNode> items() throws InputException {
    if (isPresent() && !value.isJsonArray()) {
      throw fault("is no list");
    }
    List<JsonNode> items = new ArrayList<>();
    if (isPresent()) {
      for (JsonElement item : value.getAsJsonArray()) {
        items.add(new JsonNode(file, path + "[" + items.size() + "]", item));
      }
    }
    return items;
  }

  /** Its items by their ids. */
  Map<Integer, JsonNode> byId() throws InputException {
    Map<Integer, JsonNode> items = new LinkedHashMap<>();
    for (JsonNode item : items()) {
      if (items.put(item.get("id").whole(), item) != null) {
        throw item.get("id").fault("is that of another as well");
      }
    }
    return items;
  }

  /** What this id stands for. */
  <T> T among(Map<Integer, T> known) throws InputException {
    T found = known.get(whole());
    if (found == null) {
      throw fault("is " + whole() + ", but nothing has this id");
    }
    return found;
  }

  /** On one line, without the spaces around it; empty where it is no text or number. */
  String text() {
    return value.isJsonPrimitive() ? UniqueNames.tidy(value.getAsString()) : "";
  }

  int whole() throws InputException {
    double number = number();
    if (number != Math.rint(number)) {
      throw fault("is no whole number");
    }
    return (int) number;
  }

  /** From minutes. */
  int seconds() throws InputException {
    double minutes = number();
    if (Math.abs(minutes) * 60 > Limits.TIME) {
      throw fault("is beyond the limit of " + Limits.TIME / 60 + " minutes");
    }
    return (int) Math.round(minutes * 60);
  }

  /** Likewise, or the given ones where it is missing. */
  int seconds(int otherwise) throws InputException {
    return isPresent() ? seconds() : otherwise;
  }

  InputException fault(String cause) {
    return new InputException(file + ": " + path + " " + cause);
  }

  private double number() throws InputException {
    if (!text().matches("-?\\d{1,20}(\\.\\d{1,30})?([eE][+-]?\\d{1,3})?")) {
      throw fault(isPresent() ? "is no number" : "is missing");
    }
    double number = Double.parseDouble(text());
    if (Math.abs(number) > LARGEST) {
      throw fault("is too large");
    }
    return number;
  }
}
