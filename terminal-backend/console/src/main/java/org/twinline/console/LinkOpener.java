package org.twinline.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.twinline.console.device.Background;
import org.twinline.console.keys.HostSystem;

/**
 * A handler for {@link Console#setOnLink} that is safe with any output. It opens {@code http} and
 * {@code https} addresses. Other schemes can start local programs, so they stay plain text unless
 * the application allows them. Immutable.
 *
 * <pre>{@code
 * console.setOnLink(LinkOpener.browser().allowing("mailto"));
 * }</pre>
 */
public final class LinkOpener implements Consumer<String> {
  private static final Set<String> WEB = Set.of("http", "https");

  /**
   * What browsers take in an address though {@link URI} does not, and a % that starts no escape.
   */
  private static final Pattern TO_ESCAPE = Pattern.compile("[ \"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})");

  private final Set<String> schemes;
  private final Consumer<URI> open;

  private LinkOpener(Set<String> schemes, Consumer<URI> open) {
    this.schemes = schemes;
    this.open = open;
  }

  /**
   * Returns an opener that uses the desktop's own: {@code xdg-open}, {@code open} or Windows's
   * protocol handler. That runs in the background, with no shell; if it fails, the handler of
   * uncaught exceptions is told.
   */
  public static LinkOpener browser() {
    return using(LinkOpener::launch);
  }

  /** Returns an opener that hands the links it allows to the application, on the UI thread. */
  public static LinkOpener using(Consumer<URI> open) {
    return new LinkOpener(WEB, Objects.requireNonNull(open, "open"));
  }

  /**
   * Returns an opener that also opens these schemes, such as {@code "mailto"}.
   *
   * @throws IllegalArgumentException if one is not the name of a scheme
   */
  public LinkOpener allowing(String... more) {
    var all = new HashSet<>(schemes);
    for (String scheme : more) {
      if (!scheme.matches("[a-zA-Z][a-zA-Z0-9+.-]*")) {
        throw new IllegalArgumentException(
            "'" + scheme + "' is not a scheme's name, such as mailto");
      }
      all.add(scheme.toLowerCase(Locale.ROOT));
    }
    return new LinkOpener(all, open);
  }

  /** Returns whether a link is well formed and has an allowed scheme. */
  public boolean allows(String link) {
    return parse(link).isPresent();
  }

  /**
   * Opens a link.
   *
   * @throws IllegalArgumentException if it is not {@linkplain #allows allowed}
   */
  @Override
  public void accept(String link) {
    open.accept(
        parse(link)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the link is malformed, or its scheme is not one of "
                            + new TreeSet<>(schemes))));
  }

  private Optional<URI> parse(String link) {
    String escaped =
        TO_ESCAPE
            .matcher(link)
            .replaceAll(
                match ->
                    "%"
                        + HexFormat.of()
                            .withUpperCase()
                            .toHexDigits((byte) match.group().charAt(0)));
    try {
      var uri = new URI(escaped);
      String scheme = Objects.requireNonNullElse(uri.getScheme(), "").toLowerCase(Locale.ROOT);
      boolean whole = !WEB.contains(scheme) || uri.getRawAuthority() != null;
      return schemes.contains(scheme) && whole ? Optional.of(uri) : Optional.empty();
    } catch (URISyntaxException malformed) {
      return Optional.empty();
    }
  }

  private static void launch(URI uri) {
    List<String> command =
        switch (HostSystem.current()) {
          case MAC -> List.of("open", uri.toASCIIString());
          case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler", uri.toASCIIString());
          case OTHER -> List.of("xdg-open", uri.toASCIIString());
        };
    Background.start("twinline-link-opener", () -> run(command));
  }

  private static void run(List<String> command) {
    try {
      Process opener =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      opener.getOutputStream().close();
      int status = opener.onExit().join().exitValue();
      if (status != 0) {
        throw new IOException(command.get(0) + " ended with status " + status);
      }
    } catch (IOException problem) {
      throw new UncheckedIOException("cannot open the link: " + problem.getMessage(), problem);
    }
  }
}
