package org.marey.product;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The product's exported types, extension points, commands and flags, a line for each fact. */
final class ApiSurface {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final Pattern POINT = Pattern.compile("<extension-point[^>]*?\\sid=\"(.*?)\"");
  private static final Pattern SCHEMA_PART =
      Pattern.compile("<(element|attribute) name=\"(.*?)\"(.*?)>", Pattern.DOTALL);

  private final Set<String> facts = new TreeSet<>();
  private final ClassLoader loader;

  private ApiSurface(ClassLoader loader) {
    this.loader = loader;
  }

  static Set<String> ofProduct() throws Exception {
    Path plugins = Checkout.PRODUCT.resolve("plugins");
    List<URL> jars = new ArrayList<>();
    for (Path jar : Checkout.list(plugins, "*.jar")) {
      jars.add(jar.toUri().toURL());
    }
    try (URLClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new))) {
      ApiSurface surface = new ApiSurface(loader);
      for (Path bundle : Checkout.list(plugins, "org.marey.*.jar")) {
        try (JarFile jar = new JarFile(bundle.toFile())) {
          surface.addBundle(jar);
        }
      }
      Object parser =
          loader
              .loadClass("org.marey.cli.MareyCommand")
              .getMethod("parser", String.class)
              .invoke(null, "");
      surface.addCommand(((CommandLine) parser).getCommandSpec());
      return surface.facts;
    }
  }

  private void addBundle(JarFile jar) throws IOException, ReflectiveOperationException {
    String bundle = Manifests.names(jar.getManifest(), "Bundle-SymbolicName").get(0);
    List<String> exported =
        Manifests.clauses(jar.getManifest(), "Export-Package").stream()
            .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
            .map(clause -> clause.split(";")[0])
            .toList();
    exported.forEach(name -> facts.add("bundle " + bundle + " exports " + name));
    for (JarEntry entry : jar.stream().toList()) {
      String name = entry.getName().replace('/', '.');
      if (name.endsWith(".class")
          && exported.contains(name.replaceFirst("\\.[^.]*\\.class$", ""))) {
        addType(loader.loadClass(name.replaceFirst("\\.class$", "")));
      } else if (name.equals("plugin.xml")) {
        POINT
            .matcher(text(jar, entry))
            .results()
            .forEach(point -> facts.add("point " + bundle + "." + point.group(1)));
      } else if (name.endsWith(".exsd")) {
        addSchema(entry.getName(), text(jar, entry));
      }
    }
  }

  private void addSchema(String file, String schema) {
    String element = "";
    for (MatchResult part : SCHEMA_PART.matcher(schema).results().toList()) {
      if (part.group(1).equals("element")) {
        element = part.group(2);
      } else {
        String use = part.group(3).contains("\"required\"") ? " required" : " optional";
        facts.add("point " + file + " " + element + "@" + part.group(2) + use);
      }
    }
  }

  private void addType(Class<?> type) throws IllegalAccessException {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if ((outer.getModifiers() & VISIBLE) == 0) {
        return;
      }
    }
    String prefix = "java " + type.getName() + ": ";
    facts.add(prefix + Modifier.toString(type.getModifiers()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> facts.add(prefix + "is a " + brief(parent.getTypeName())));
    for (Field field : type.getDeclaredFields()) {
      if ((field.getModifiers() & VISIBLE) != 0) {
        facts.add(prefix + brief(field.toGenericString()));
        addValue(field, prefix);
      }
    }
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> (member.getModifiers() & VISIBLE) != 0 && !member.isSynthetic())
        .forEach(member -> facts.add(prefix + brief(member.toGenericString())));
    addInherited(type, prefix);
    addDuties(type, prefix);
  }

  /** Java copies a constant into the code that uses it, so its value is part of the promise. */
  private void addValue(Field field, String prefix) throws IllegalAccessException {
    boolean constant =
        Modifier.isStatic(field.getModifiers())
            && Modifier.isFinal(field.getModifiers())
            && (field.getType().isPrimitive() || field.getType() == String.class);
    // EMF's counts must grow with the model, and serve only subclasses of its hidden classes.
    if (constant && !field.getName().endsWith("_FEATURE_COUNT")) {
      field.setAccessible(true);
      facts.add(
          prefix + field.getName() + " = " + String.valueOf(field.get(null)).replace("\n", "\\n"));
    }
  }

  /** A method that has moved up into a supertype still links, so it counts as the type's own. */
  private void addInherited(Class<?> type, String prefix) {
    for (Method method : type.getMethods()) {
      Class<?> owner = method.getDeclaringClass();
      if (owner != type
          && owner.isInterface() == type.isInterface()
          && owner.getName().startsWith("org.marey.")) {
        facts.add(
            prefix
                + brief(
                    method.toGenericString().replace(owner.getName() + ".", type.getName() + ".")));
      }
    }
  }

  /**
   * One line for all: a new abstract method breaks plug-ins, except in what only EMF implements.
   */
  private void addDuties(Class<?> type, String prefix) {
    List<String> duties =
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(Method::getName)
            .sorted()
            .toList();
    if (Modifier.isAbstract(type.getModifiers()) && !duties.contains("eClass")) {
      facts.add(prefix + "implementers write " + duties);
    }
  }

  private void addCommand(CommandSpec command) {
    String prefix = "command " + command.qualifiedName();
    facts.add(prefix);
    for (var option : command.options()) {
      String value = option.arity().min() > 0 ? " VALUE" : "";
      String required = option.required() ? " required" : "";
      Stream.of(option.names()).forEach(name -> facts.add(prefix + " " + name + value + required));
    }
    command
        .positionalParameters()
        .forEach(p -> facts.add(prefix + " argument " + p.index() + " takes " + p.arity()));
    command.subcommands().values().forEach(child -> addCommand(child.getCommandSpec()));
  }

  private static String brief(String signature) {
    return signature
        .replaceAll("\\b([a-z][a-z0-9]*\\.)+(?=[A-Z])", "")
        .replaceFirst("^public ", "");
  }

  private static String text(JarFile jar, JarEntry entry) throws IOException {
    return new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
  }
}
