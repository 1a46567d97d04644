package org.twinline.console.view;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinline.console.device.LinkRules;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Line;

/**
 * Clickable cells.
 *
 * @param hiddenTarget where an OSC 8 link leads, which its text need not tell; otherwise ""
 */
record Link(Span span, String hiddenTarget, Runnable open) {
  private static final Pattern URL =
      Pattern.compile(
          "(?<![a-z])(?:https?|ftp|file)://[!#-&(-;=?-\\[\\]_a-z~\\p{L}\\p{M}\\p{N}]++");

  static boolean anyRules(LinkRules rules) {
    return rules.uriHandler() != null || !rules.rules().isEmpty();
  }

  /** Finds the links in view. Where they overlap, the earlier in the list counts. */
  static List<Link> findAll(LinkRules rules, Frame frame, List<Passage> passages) {
    var links = new ArrayList<Link>();
    Consumer<String> uriHandler = rules.uriHandler();
    if (uriHandler != null) {
      addHyperlinks(frame, rules, uriHandler, links);
    }
    for (Passage passage : passages) {
      for (LinkRules.Rule rule : rules.rules()) {
        try {
          addMatches(rule, passage, links);
        } catch (StackOverflowError tooDeep) {
          rules.drop(rule, tooDeep);
        }
      }
      if (uriHandler != null && passage.text().contains("://")) {
        for (Matcher match = URL.matcher(passage.text()); match.find(); ) {
          String url = withoutPunctuation(match.group());
          Span span = passage.span(match.start(), match.start() + url.length());
          if (rules.opens(url)) {
            links.add(new Link(span, "", () -> uriHandler.accept(url)));
          }
        }
      }
    }
    return links;
  }

  private static void addMatches(LinkRules.Rule rule, Passage passage, List<Link> links) {
    for (Matcher matcher = rule.pattern().matcher(passage.text()); matcher.find(); ) {
      MatchResult match = matcher.toMatchResult();
      if (match.end() > match.start()) {
        links.add(
            new Link(
                passage.span(match.start(), match.end()), "", () -> rule.handler().accept(match)));
      }
    }
  }

  private static void addHyperlinks(
      Frame frame, LinkRules rules, Consumer<String> handler, List<Link> links) {
    for (int row = 0; row < frame.lines().size(); row++) {
      Line line = frame.lines().get(row);
      long number = frame.topLine() + row;
      for (int column = 0; column < line.length(); column = line.runEnd(column)) {
        var span =
            new Span(new Position(number, column), new Position(number, line.runEnd(column)));
        line.link(column)
            .filter(rules::opens)
            .ifPresent(uri -> links.add(new Link(span, uri, () -> handler.accept(uri))));
      }
    }
  }

  /** Leaves out what ends the sentence, and brackets that were opened before the URL. */
  private static String withoutPunctuation(String url) {
    int end = url.length();
    int depth = 0;
    for (int i = 0; i < end; i++) {
      char c = url.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      end = depth < 0 ? i : end;
    }
    while (".,:;!?".indexOf(url.charAt(end - 1)) >= 0) {
      end--;
    }
    return url.substring(0, end);
  }

  /** Returns whether both light up together, as the pieces of one hyperlink do. */
  boolean belongsWith(Link other) {
    return span.equals(other.span)
        || (!hiddenTarget.isEmpty() && hiddenTarget.equals(other.hiddenTarget));
  }
}
