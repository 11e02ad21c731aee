package org.marey.product;

import java.util.Arrays;
import java.util.List;
import java.util.jar.Manifest;

/** Reads the headers of bundle manifests. */
final class Manifests {
  private Manifests() {}

  /** Each with its attributes and directives. */
  static List<String> clauses(Manifest manifest, String header) {
    String value = manifest.getMainAttributes().getValue(header);
    return value == null
        ? List.of()
        : Arrays.stream(value.replaceAll("\"[^\"]*\"", "").split(",")).map(String::strip).toList();
  }

  static List<String> names(Manifest manifest, String header) {
    return clauses(manifest, header).stream().map(clause -> clause.split(";")[0]).toList();
  }
}
