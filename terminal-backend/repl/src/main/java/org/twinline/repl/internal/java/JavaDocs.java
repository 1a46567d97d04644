package org.twinline.repl.internal.java;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.SourceCodeAnalysis.Documentation;
import org.jspecify.annotations.Nullable;

/**
 * Signatures and Javadoc as plain text, for the name or the open call at the end of some code.
 * JShell finds Javadoc only where the JDK has its {@code src.zip}.
 */
final class JavaDocs {
  private static final Pattern INLINE_TAG =
      Pattern.compile("\\{@(\\w+) ?((?:[^{}]|\\{[^{}]*+})*+)}");
  private static final Pattern LINK =
      Pattern.compile("([^\\s(]++(?:\\([^)]*+\\))?)\\s*(.*)", Pattern.DOTALL);

  private JavaDocs() {}

  private static List<Documentation> find(SourceCodeAnalysis analysis, String code, boolean text) {
    Map<String, Documentation> bySignature = new LinkedHashMap<>();
    analysis
        .documentation(code, code.length(), text)
        .forEach(it -> bySignature.putIfAbsent(it.signature(), it));
    return List.copyOf(bySignature.values());
  }

  static List<String> signatures(SourceCodeAnalysis analysis, String code) {
    return find(analysis, code, false).stream().map(JavaDocs::signature).toList();
  }

  private static String signature(Documentation found) {
    return found.signature().replace(CompletionContext.CLASS_NAME + ".", "");
  }

  /** Returns one line: the first signature, and if wanted its Javadoc's first sentence. */
  static String brief(SourceCodeAnalysis analysis, String code, boolean withSummary) {
    List<Documentation> found = find(analysis, code, withSummary);
    if (found.isEmpty()) {
      return "";
    }
    String summary = plain(found.get(0).javadoc()).split("(?<=\\.)\\s|\n", 2)[0];
    return signature(found.get(0))
        + (found.size() > 1 ? ", and " + (found.size() - 1) + " more" : "")
        + (summary.isEmpty() ? "" : " - " + summary);
  }

  static String full(SourceCodeAnalysis analysis, String code) {
    return find(analysis, code, true).stream()
        .map(found -> (signature(found) + "\n" + plain(found.javadoc())).strip())
        .collect(Collectors.joining("\n\n"));
  }

  /** Drops the markup. Each paragraph, list item and block tag becomes one line. */
  static String plain(@Nullable String javadoc) {
    String text =
        INLINE_TAG.matcher(Objects.requireNonNullElse(javadoc, "")).replaceAll(JavaDocs::inline);
    // Within <pre> a line break counts, and elsewhere it is a space.
    return Pattern.compile("(?is)<pre>.*?</pre>")
        .matcher(text)
        .replaceAll(
            block ->
                Matcher.quoteReplacement(
                    "<p>" + block.group().replace("\n", "<br>").replace(" ", "&nbsp;") + "<p>"))
        .replaceAll(
            "(?ms)^\\s*@(?:see|since|author|jls|jvms|spec|serial\\w*|revised)\\b.*?(?=^\\s*@|\\z)",
            "")
        .replaceAll("(?m)^\\s*@param\\s+<?(\\w+)>?", "<p>$1:")
        .replaceAll("(?m)^\\s*@return\\b", "<p>Returns")
        .replaceAll("(?m)^\\s*@(?:throws|exception)\\b", "<p>Throws")
        .replaceAll("(?m)^\\s*@(\\w+)", "<p>$1:")
        .replaceAll("\\s+", " ")
        .replaceAll("(?i)<li\\b[^>]*>\\s*", "\n- ")
        .replaceAll("(?i)</?(?:p|br|tr|h\\d|ul|ol|dt|blockquote)\\b[^>]*>", "\n")
        .replaceAll("</?[A-Za-z!][^>]*>", "")
        .replaceAll("[ \n]*\n[ \n]*", "\n")
        .replace("&nbsp;", " ")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&#64;", "@")
        .replace("&amp;", "&")
        .replaceAll("\n\\s*\n", "\n")
        .strip();
  }

  private static String inline(MatchResult tag) {
    String content = tag.group(2);
    Matcher link = LINK.matcher(content.strip());
    String text =
        switch (tag.group(1)) {
          case "code", "literal" -> escaped(content);
          case "link", "linkplain" ->
              link.matches() && !link.group(2).isEmpty()
                  ? link.group(2)
                  : escaped(content.replaceFirst("^#", "").replace('#', '.'));
          case "snippet" ->
              "<pre>" + escaped(content.substring(content.indexOf(':') + 1)) + "</pre>";
          case "return" -> "Returns " + content + ".";
          default -> content;
        };
    boolean nested = !tag.group(1).matches("code|literal|snippet");
    return Matcher.quoteReplacement(
        nested ? INLINE_TAG.matcher(text).replaceAll(JavaDocs::inline) : text);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("@", "&#64;");
  }
}
