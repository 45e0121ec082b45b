package org.farepool.notebook.internal;

import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;

/** Answers Shift+Tab with the signature and the Javadoc of the name or the call at the cursor. */
final class Inspector {
  /** Texts, comments and magics, whose brackets and words are not code. */
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "(?sm)\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\\n])*+\"?|'\\\\?.'|//[^\n]*|/\\*.*?\\*/|^%[^\n]*");

  private final SourceCodeAnalysis analysis;

  Inspector(JShell shell) {
    analysis = shell.sourceCodeAnalysis();
    try {
      // JShell has no public way to learn of sources. Without this one it gives signatures alone.
      Method find = analysis.getClass().getDeclaredMethod("findSources");
      find.setAccessible(true);
      @SuppressWarnings("unchecked")
      List<Path> sources = (List<Path>) find.invoke(analysis);
      Sources.FOLDER.ifPresent(sources::add);
    } catch (ReflectiveOperationException
        | InaccessibleObjectException
        | UnsupportedOperationException e) {
      System.getLogger("farepool").log(System.Logger.Level.DEBUG, "No Javadoc for Shift+Tab", e);
    }
  }

  /** The help for a cursor that stands after so many characters; empty if there is none. */
  String at(String cell, int cursor) {
    String code = NOT_CODE.matcher(cell).replaceAll(part -> " ".repeat(part.group().length()));
    int end = Math.min(cursor, code.length());
    while (end < code.length() && Character.isJavaIdentifierPart(code.charAt(end))) {
      end++;
    }
    String call = "";
    for (int open = opening(code, end); open >= 0 && call.isEmpty(); open = opening(code, open)) {
      call = documentation(cell.substring(0, open + 1));
    }
    String before = code.substring(0, end).replaceFirst("(?<![\\s;.])[\\s;.]+$", "");
    if (before.endsWith(")") && (call.isEmpty() || !code.startsWith(")", end))) {
      return or(documentation(cell.substring(0, opening(code, before.length() - 1) + 1)), call);
    }
    if (code.substring(end).stripLeading().startsWith("(")) {
      return or(documentation(cell.substring(0, code.indexOf('(', end) + 1)), call);
    }
    String upTo = cell.substring(0, before.length());
    String word = before.replaceFirst("(?s).*[^\\w.]", "");
    String name =
        word.matches("[A-Z]\\w*")
            ? documentation(word)
            : or(documentation(upTo), documentation(upTo + "("));
    if (name.matches("[\\w.]+:.*")) {
      // A variable has no Javadoc, so the call that takes it or else its type says more.
      String type = documentation(name.replaceFirst(".*?:", ""));
      return or(call, (name + "\n\n" + type).strip());
    }
    return or(name, call);
  }

  /** The innermost bracket that is still open at a place, or -1. */
  private static int opening(String code, int place) {
    int depth = 0;
    for (int i = place - 1; i >= 0; i--) {
      depth += code.charAt(i) == ')' ? 1 : code.charAt(i) == '(' ? -1 : 0;
      if (depth < 0) {
        return i;
      }
    }
    return -1;
  }

  /** JShell reads one snippet, so earlier ones are dropped until it understands what is left. */
  private String documentation(String upToCursor) {
    String code = upToCursor.replaceAll("(?m)^%.*", "");
    while (!code.isBlank()) {
      String found =
          analysis.documentation(code, code.length(), true).stream()
              .map(
                  doc ->
                      doc.signature()
                          + (doc.javadoc() == null ? "" : "\n" + Sources.plain(doc.javadoc())))
              .collect(Collectors.joining("\n\n"));
      CompletionInfo first = analysis.analyzeCompletion(code);
      if (!found.isEmpty()
          || first.source() == null
          || first.remaining().length() >= code.length()) {
        return found;
      }
      code = first.remaining();
    }
    return "";
  }

  private static String or(String first, String second) {
    return first.isEmpty() ? second : first;
  }
}
