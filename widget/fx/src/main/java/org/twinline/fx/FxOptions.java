package org.twinline.fx;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.twinline.console.view.ViewOption;
import org.twinline.console.view.ViewOptions;

/** Makes JavaFX properties that stay in step with a presenter's options. */
final class FxOptions {
  private final ConsoleView view;
  private final ViewOptions options;

  FxOptions(ConsoleView view, ViewOptions options) {
    this.view = view;
    this.options = options;
  }

  BooleanProperty flag(ViewOption<Boolean> option) {
    var property = new SimpleBooleanProperty(view, option.name());
    connect(option, property, property::get, property::set);
    return property;
  }

  IntegerProperty count(ViewOption<Integer> option) {
    var property = new SimpleIntegerProperty(view, option.name());
    connect(option, property, property::get, property::set);
    return property;
  }

  DoubleProperty number(ViewOption<Double> option) {
    var property = new SimpleDoubleProperty(view, option.name());
    connect(option, property, property::get, property::set);
    return property;
  }

  <T> ObjectProperty<T> object(ViewOption<T> option) {
    var property = new SimpleObjectProperty<T>(view, option.name());
    connect(option, property, property::get, property::set);
    return property;
  }

  private <T> void connect(
      ViewOption<T> option, Property<?> property, Supplier<T> get, Consumer<T> set) {
    // A bound property cannot be set, so its value wins over a shortcut's.
    Runnable reconcile =
        () -> {
          if (property.isBound()) {
            options.set(option, get.get());
          } else {
            set.accept(options.get(option));
          }
        };
    reconcile.run();
    property.subscribe(
        () -> {
          options.set(option, get.get());
          reconcile.run();
        });
    options.addListener(
        (changed, before, now) -> {
          if (changed.equals(option)) {
            reconcile.run();
          }
        });
  }
}
