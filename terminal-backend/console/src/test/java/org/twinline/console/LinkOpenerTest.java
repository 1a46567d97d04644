package org.twinline.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkOpenerTest {
  private final List<URI> opened = new ArrayList<>();
  private final LinkOpener opener = LinkOpener.using(opened::add);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file:///etc/passwd",
        "javascript:alert(1)",
        "mailto:a@example.org",
        "-x",
        " http://example.org",
        "http:calc",
        "http://a\nb",
        ""
      })
  void onlyWebAddressesAreOpened(String link) {
    assertThat(opener.allows(link)).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> opener.accept(link))
        .withMessageContaining("[http, https]");
    assertThat(opened).isEmpty();
  }

  @Test
  void whatBrowsersTolerateIsEscaped() {
    opener.accept("HTTPS://example.org/a b|\"c\"?100%&x=%41");
    assertThat(opened)
        .containsExactly(URI.create("https://example.org/a%20b%7C%22c%22?100%25&x=%41"));
  }

  @Test
  void theApplicationCanAllowAScheme() {
    assertThat(opener.allowing("MailTo").allows("mailto:a@example.org")).isTrue();
    assertThat(opener.allows("mailto:a@example.org")).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> opener.allowing("file:"));
  }
}
