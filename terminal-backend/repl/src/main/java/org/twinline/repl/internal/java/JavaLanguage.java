package org.twinline.repl.internal.java;

import org.twinline.readline.ReadRequest;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.settings.Setting;
import org.twinline.repl.internal.Language;
import org.twinline.repl.internal.ReplContext;
import org.twinline.repl.internal.ReplOutput;

/** Java, as JShell evaluates it. */
public final class JavaLanguage implements Language {
  private final ReplOutput output;
  private final JavaSession session;
  private final JavaCompleter completer;
  private final SnippetCommands snippetCommands;

  public JavaLanguage(ReplContext context, JavaOptions options) {
    output = context.output();
    session = new JavaSession(context, options);
    completer = new JavaCompleter(session);
    snippetCommands = new SnippetCommands(session, output);
    snippetCommands.addTo(context.commands());
    new FileCommands(context, session).addTo(context.commands());
    context.readline().editor().settings().set(Setting.COMMENT_BEGIN, "// ");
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
    return output.isStyled() ? filled.highlighter(new JavaHighlighter()) : filled;
  }

  @Override
  public boolean isComplete(String text) {
    session.revive();
    return session.split(text).unfinished().isEmpty();
  }

  @Override
  public void complete(Completion completion) {
    completer.complete(completion);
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
