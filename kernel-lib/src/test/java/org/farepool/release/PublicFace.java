package org.farepool.release;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.farepool.cli.Main;
import picocli.CommandLine;

/**
 * Lists what users can rely on in the farepool on the class path, a line for each promise. The
 * lines are worded so that every break takes one away, and a harmless addition only adds some.
 */
public final class PublicFace {
  private PublicFace() {}

  /** Prints the listing. Run it with a release's jar to make that release's file. */
  public static void main(String[] args) throws Exception {
    lines().forEach(System.out::println);
  }

  static SortedSet<String> lines()
      throws IOException, ReflectiveOperationException, URISyntaxException {
    SortedSet<String> lines = new TreeSet<>();
    for (String name : classNames()) {
      Class<?> type = Class.forName(name, false, PublicFace.class.getClassLoader());
      if (isVisible(type)) {
        of(type).forEach(promise -> lines.add(shortened(name + ": " + promise)));
      }
    }
    Field commands = Main.class.getDeclaredField("COMMANDS");
    commands.setAccessible(true);
    for (Object type : (List<?>) commands.get(null)) {
      var command = new CommandLine(type).getCommandSpec();
      String name = "farepool " + command.name();
      lines.add(name);
      command
          .optionsMap()
          .forEach(
              (flag, spec) -> lines.add(name + " " + flag + (spec.arity().min() > 0 ? " V" : "")));
    }
    return lines;
  }

  /** The promises of one type. Inherited members count, so that one may move to a supertype. */
  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> promises = new TreeSet<>();
    promises.add(type.isInterface() ? "interface" : type.isRecord() ? "record" : "class");
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
        .filter(parent -> isVisible(parent) && !parent.equals(Object.class))
        .forEach(parent -> promises.add("is a " + parent.getName()));
    if (type.isInterface() ? !type.isSealed() : isExtendable(type)) {
      Stream<String> needed =
          Arrays.stream(type.getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(method -> method.getName() + parameters(method));
      promises.add("a subtype needs " + needed.sorted().toList());
    }
    Arrays.stream(type.getConstructors()).forEach(made -> promises.add("new" + parameters(made)));
    for (Method method : type.getMethods()) {
      if (isOurs(method) && !method.isSynthetic() && !isOfEveryObject(method)) {
        promises.add(start(method, method.getGenericReturnType()) + parameters(method));
      }
    }
    for (Field field : type.getFields()) {
      if (isOurs(field)) {
        promises.add(start(field, field.getGenericType()));
      }
    }
    return promises;
  }

  /** The classes of every module, each of which is a folder or a jar on the class path. */
  private static List<String> classNames() throws IOException, URISyntaxException {
    List<String> names = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path home = Path.of(entry);
      if (Files.isRegularFile(home)) {
        try (FileSystem jar = FileSystems.newFileSystem(home)) {
          names.addAll(classNames(jar.getPath("/")));
        }
      } else if (!home.toAbsolutePath().equals(tests())) {
        names.addAll(classNames(home));
      }
    }
    return names;
  }

  private static Path tests() throws URISyntaxException {
    return Path.of(PublicFace.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static List<String> classNames(Path root) throws IOException {
    if (!Files.isDirectory(root.resolve("org/farepool"))) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(root.resolve("org/farepool"))) {
      return files
          .map(file -> root.relativize(file).toString().replaceAll("[/\\\\]", "."))
          .filter(name -> name.endsWith(".class") && !name.matches(".*\\.(internal|cli)\\..*"))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .toList();
    }
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isExtendable(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers()) && type.getConstructors().length > 0;
  }

  private static boolean isOurs(Member member) {
    return member.getDeclaringClass().getName().startsWith("org.farepool.");
  }

  private static boolean isOfEveryObject(Method method) {
    return List.of("toString()", "hashCode()", "equals(java.lang.Object)")
        .contains(method.getName() + parameters(method));
  }

  private static String start(Member member, Type type) {
    String prefix = Modifier.isStatic(member.getModifiers()) ? "static " : "";
    return prefix + type.getTypeName() + " " + member.getName();
  }

  private static String parameters(Executable code) {
    return names(code.getGenericParameterTypes(), "(", code.isVarArgs() ? "...)" : ")")
        + (code.getExceptionTypes().length == 0
            ? ""
            : names(code.getExceptionTypes(), " throws ", ""));
  }

  private static String names(Type[] types, String before, String after) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(", ", before, after));
  }

  private static String shortened(String line) {
    return line.replaceAll("org\\.farepool\\.|java\\.(lang|util)\\.", "").replace("[]...", "...");
  }
}
