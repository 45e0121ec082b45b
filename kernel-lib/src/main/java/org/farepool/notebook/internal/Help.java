package org.farepool.notebook.internal;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** What a class is for and which methods it has. Only farepool's own classes have Javadoc. */
public final class Help {
  private static final Set<Class<?>> SAY_NOTHING =
      Set.of(Object.class, Record.class, Enum.class, java.io.Serializable.class);

  /** A method as a user calls it, with the first sentence of its Javadoc. */
  public record Entry(String call, String gives, String about) {}

  /** By the name of a class, or by that of a class and of its method with the parameters' types. */
  private final Map<String, Entry> written = new HashMap<>();

  private final Class<?> type;

  /** The help for a class, or for its nearest public supertype if users cannot name it. */
  public Help(Class<?> given) {
    type = lineage(given).filter(Help::isNameable).findFirst().orElse(given);
    lineage(type)
        .map(parent -> parent.getName().replace('.', '/').replaceFirst("\\$.*", "") + ".java")
        .distinct()
        .flatMap(name -> Sources.FOLDER.map(folder -> folder.resolve(name)).stream())
        .filter(Files::exists)
        .forEach(this::read);
  }

  /** The class that is described. */
  public Class<?> type() {
    return type;
  }

  /** The class's Javadoc as plain text. */
  public String about() {
    return written.getOrDefault(type.getSimpleName(), new Entry("", "", "")).about()
        + (type.isEnum()
            ? "\nIts values are " + Arrays.toString(type.getEnumConstants()) + "."
            : "");
  }

  /** The public methods, in the order of the alphabet and with the static ones last. */
  public List<Entry> methods() {
    return Arrays.stream(type.getMethods())
        .filter(
            method -> !method.isSynthetic() && !SAY_NOTHING.contains(method.getDeclaringClass()))
        .filter(method -> !method.getName().matches("toString|hashCode|equals"))
        .sorted(Comparator.comparing(Help::isStatic).thenComparing(method -> entry(method).call()))
        .map(this::entry)
        .distinct()
        .toList();
  }

  private Entry entry(Method method) {
    String owner = method.getDeclaringClass().getSimpleName();
    String call =
        method.getName() + list(Arrays.stream(method.getGenericParameterTypes()).map(Help::name));
    Entry entry = written.getOrDefault(key(owner, call), new Entry(call, "", ""));
    String start = isStatic(method) ? owner + "." : "";
    String sentence = entry.about().replaceFirst("(?s)(?<=\\.)\\s.*", "");
    return new Entry(start + entry.call(), name(method.getGenericReturnType()), sentence);
  }

  private void read(Path file) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      var task =
          (JavacTask)
              compiler.getTask(null, files, null, null, null, files.getJavaFileObjects(file));
      DocTrees trees = DocTrees.instance(task);
      var scanner =
          new TreePathScanner<@Nullable Void, String>() {
            @Override
            public @Nullable Void visitClass(ClassTree tree, String outer) {
              written.put(tree.getSimpleName().toString(), new Entry("", "", javadoc()));
              return super.visitClass(tree, tree.getSimpleName().toString());
            }

            @Override
            public @Nullable Void visitMethod(MethodTree tree, String owner) {
              String types = list(tree.getParameters().stream().map(p -> p.getType().toString()));
              String named = list(tree.getParameters().stream().map(Object::toString));
              written.put(
                  key(owner, tree.getName() + types),
                  new Entry(tree.getName() + named.replaceAll("@\\w+\\s+", ""), "", javadoc()));
              return null;
            }

            private String javadoc() {
              return Sources.plain(
                  Objects.requireNonNullElse(trees.getDocComment(getCurrentPath()), ""));
            }
          };
      task.parse().forEach(unit -> scanner.scan(unit, ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same for a method however its source spells the types: no annotations or outer names. */
  private static String key(String owner, String call) {
    return owner + "#" + call.replace("...", "[]").replaceAll("@\\w+|\\w+\\.|\\s", "");
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\b[a-z]\\w*\\.", "").replace('$', '.');
  }

  private static String list(Stream<String> parts) {
    return parts.collect(joining(", ", "(", ")"));
  }

  private static Stream<Class<?>> lineage(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Arrays.stream(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()));
    return Stream.concat(Stream.of(type), parents.flatMap(Help::lineage));
  }

  private static boolean isStatic(Method method) {
    return Modifier.isStatic(method.getModifiers());
  }

  private static boolean isNameable(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.getName().contains(".internal.")
        && !SAY_NOTHING.contains(type);
  }
}
