package org.twinline.readline.internal.commands;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.keymap.Binding;

/** Commands that build the numeric argument of the next one. */
public final class ArgumentCommands implements Definitions {
  /** The largest argument. A digit that takes it further rings the bell and drops it. */
  public static final int MAX_ARGUMENT = 1_000_000;

  private static final String UNIVERSAL = "universal-argument";

  private final Dispatcher dispatcher;
  private int magnitude;
  private boolean negative;
  private boolean hasDigits;
  private boolean typed;

  public ArgumentCommands(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "digit-argument" ->
          new Definition(
              "Starts or extends the numeric argument with this digit or a minus sign.",
              this::digitArgument);
      case UNIVERSAL ->
          new Definition(
              "Starts a numeric argument of 4, or multiplies the argument by 4.",
              this::universalArgument);
      default -> null;
    };
  }

  private void digitArgument(Editor editor, int count) {
    begin();
    int key = editor.key() & 0x7f;
    if (key == '-' && (hasDigits || negative)) {
      pass(editor, key);
    } else if (key == '-' || (key >= '0' && key <= '9')) {
      accept(editor, key);
    } else {
      setMagnitude(editor, magnitude);
    }
  }

  private void universalArgument(Editor editor, int count) {
    if (begin()) {
      // In GNU the next command runs inside this one, so that a further key does not continue it.
      dispatcher.countNextCommandAs(UNIVERSAL);
    }
    hasDigits = false;
    setMagnitude(editor, magnitude * 4);
  }

  /** Starts an argument unless one is pending, and returns whether it did. */
  private boolean begin() {
    if (dispatcher.pendingArgument().isPresent()) {
      return false;
    }
    magnitude = 1;
    negative = false;
    hasDigits = false;
    typed = false;
    return true;
  }

  private void accept(Editor editor, int key) {
    if (key >= '0' && key <= '9') {
      int value = (hasDigits ? magnitude * 10 : 0) + (key - '0');
      hasDigits = true;
      typed = true;
      setMagnitude(editor, value);
    } else if (key == '-' && !hasDigits) {
      negative = true;
      typed = true;
      setMagnitude(editor, 1);
    } else if (!(editor.keymap().binding(key) instanceof Binding.Command bound
        && bound.name().equals(UNIVERSAL))) {
      pass(editor, key);
    } else if (hasDigits) {
      dispatcher.readByte(next -> pass(editor, next));
    } else {
      setMagnitude(editor, magnitude * 4);
    }
  }

  private void setMagnitude(Editor editor, int value) {
    if (value > MAX_ARGUMENT) {
      editor.clearMessage();
      editor.ring();
      return;
    }
    magnitude = value;
    editor.showMessage("(arg: " + value() + ") ");
    dispatcher.passArgument(value(), typed);
    dispatcher.readByte(key -> accept(editor, key));
  }

  private void pass(Editor editor, int key) {
    editor.clearMessage();
    dispatcher.passArgument(value(), typed);
    dispatcher.unread(key);
  }

  private int value() {
    return negative ? -magnitude : magnitude;
  }
}
