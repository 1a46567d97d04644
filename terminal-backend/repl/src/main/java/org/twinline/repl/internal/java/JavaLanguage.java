package org.twinline.repl.internal.java;

import java.util.stream.Stream;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.settings.Setting;
import org.twinline.repl.internal.Language;
import org.twinline.repl.internal.ReplContext;
import org.twinline.repl.internal.ReplException;
import org.twinline.repl.internal.ReplOutput;

/** Java, as JShell evaluates it. */
public final class JavaLanguage implements Language {
  private final ReplOutput output;
  private final JavaSession session;
  private final SignatureHints hints;
  private final SnippetCommands snippetCommands;

  public JavaLanguage(ReplContext context, JavaOptions options) {
    output = context.output();
    session = new JavaSession(context, options);
    hints = new SignatureHints(session, context.readline());
    snippetCommands = new SnippetCommands(session, output);
    snippetCommands.addTo(context.commands());
    new FileCommands(context, session).addTo(context.commands());
    context
        .commands()
        .add(
            "/doc",
            "NAME",
            "Shows the signatures and Javadoc of a type or member",
            completion -> {},
            this::showDocumentation);
    context.readline().editor().settings().set(Setting.COMMENT_BEGIN, "// ");
  }

  private void showDocumentation(String name) {
    String bare = name.replaceFirst("\\(\\)?$", "");
    output.line(
        Stream.of(bare + "(", bare)
            .map(code -> session.analyze(analysis -> JavaDocs.full(analysis, code)))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElseThrow(() -> new ReplException("Nothing is known of " + name)));
  }

  @Override
  public String name() {
    return "java";
  }

  @Override
  public String title() {
    return "Java " + Runtime.version().feature();
  }

  @Override
  public ReadRequest customize(ReadRequest request) {
    ReadRequest filled = request.initialText(snippetCommands.takeTextToEdit());
    return output.isStyled()
        ? filled.highlighter(new JavaHighlighter()).onChange(hints::update)
        : filled;
  }

  @Override
  public boolean isComplete(String text) {
    session.revive();
    return session.split(text).unfinished().isEmpty();
  }

  @Override
  public Completer completer() {
    return new JavaCompleter(session).async();
  }

  @Override
  public void readEnded() {
    hints.clear();
  }

  @Override
  public void evaluate(String text) {
    session.revive();
    Snippets snippets = session.split(text);
    if (snippets.complete().stream().allMatch(source -> session.evaluate(source, true))
        && !snippets.unfinished().isEmpty()) {
      output.error("This is unfinished: " + snippets.unfinished().strip());
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
