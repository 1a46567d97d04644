package org.twinline.console.device;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinline.console.LinkOpener;
import org.twinline.console.Registration;

/** What the application has made clickable. The handlers that it hands out never throw. */
public final class LinkRules {
  /** One of the application's own kinds of link. */
  public record Rule(Pattern pattern, Consumer<MatchResult> handler) {}

  private final List<Rule> rules = new CopyOnWriteArrayList<>();
  private final Callbacks callbacks;
  private final Runnable changed;
  private volatile @Nullable Consumer<String> uriHandler;
  private volatile Predicate<String> uriFilter = uri -> true;

  LinkRules(Callbacks callbacks, Runnable changed) {
    this.callbacks = callbacks;
    this.changed = changed;
  }

  public void setUriHandler(@Nullable Consumer<String> handler) {
    uriFilter = handler instanceof LinkOpener opener ? opener::allows : uri -> true;
    uriHandler = handler == null ? null : uri -> callbacks.run(() -> handler.accept(uri));
    changed.run();
  }

  public @Nullable Consumer<String> uriHandler() {
    return uriHandler;
  }

  /** Returns whether the handler would open a URI. Others are not shown as links. */
  public boolean opens(String uri) {
    return uriFilter.test(uri);
  }

  public Registration add(Pattern pattern, Consumer<MatchResult> handler) {
    var rule = new Rule(pattern, match -> callbacks.run(() -> handler.accept(match)));
    rules.add(rule);
    changed.run();
    return () -> {
      rules.remove(rule);
      changed.run();
    };
  }

  /** Reports a rule whose pattern failed, and drops it: it would fail again at every frame. */
  public void drop(Rule rule, Throwable failure) {
    rules.remove(rule);
    callbacks.report(
        new IllegalStateException(
            "the link pattern " + rule.pattern() + " failed, and is no longer used", failure));
  }

  public List<Rule> rules() {
    return rules;
  }
}
