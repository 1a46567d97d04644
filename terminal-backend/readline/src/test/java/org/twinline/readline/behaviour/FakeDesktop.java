package org.twinline.readline.behaviour;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.ReadlineBuilder;
import org.twinline.readline.terminal.CompletionMenu;
import org.twinline.readline.terminal.Desktop;
import org.twinline.readline.terminal.Terminal;
import org.twinline.testkit.FakeTerminal;

/** A widget's clipboard and pop-up, which record what the editor asks of them. */
final class FakeDesktop implements Desktop {
  final List<String> copied = new ArrayList<>();
  int pastesRequested;
  Predicate<byte[]> isBound;
  CompletionMenu menu;

  Readline start(FakeTerminal screen, UnaryOperator<ReadlineBuilder> options) {
    Terminal terminal = Terminals.answering(Map.of("desktop", Optional.of(this)), screen);
    Readline readline = options.apply(Readline.builder(terminal).withoutInputrc()).open();
    readline.start(ReadRequest.prompt("> "), result -> {});
    return readline;
  }

  @Override
  public void setKeyBindings(Predicate<byte[]> isBound) {
    this.isBound = isBound;
  }

  @Override
  public boolean copy(String text) {
    return copied.add(text);
  }

  @Override
  public boolean requestPaste() {
    pastesRequested++;
    return true;
  }

  @Override
  public boolean wantsMenu() {
    return true;
  }

  @Override
  public boolean showMenu(CompletionMenu menu) {
    this.menu = menu;
    return true;
  }
}
