package org.stemma.web.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SessionsTest {
  private final Map<String, String> hashes =
      new HashMap<>(Map.of("desk", "first-hash", "annex", "other-hash"));
  private Instant now = Instant.EPOCH;
  private final Sessions sessions =
      new Sessions(name -> Optional.ofNullable(hashes.get(name)), Duration.ofHours(12), () -> now);

  @Test
  void aSessionEndsWhenItsTimeIsUp() {
    String key = sessions.begin("desk", "first-hash").key();
    now = now.plus(Duration.ofHours(11));
    assertThat(sessions.find(key)).isPresent();
    now = now.plus(Duration.ofHours(1));
    assertThat(sessions.find(key)).isEmpty();
  }

  @Test
  void aSessionHoldsNoHashYetEndsWithANewPassword() {
    Session desk = sessions.begin("desk", "first-hash");
    Session annex = sessions.begin("annex", "other-hash");
    assertThat(desk.toString()).doesNotContain("first-hash");
    assertThat(sessions.find(desk.key())).contains(desk);
    hashes.put("desk", "second-hash");
    assertThat(sessions.find(desk.key())).isEmpty();
    assertThat(sessions.find(annex.key())).contains(annex);
    hashes.remove("annex");
    assertThat(sessions.find(annex.key())).isEmpty();
  }

  @Test
  void aPasswordThatWasReplacedWhileItWasCheckedOpensNothing() {
    hashes.put("desk", "second-hash");
    assertThat(sessions.find(sessions.begin("desk", "first-hash").key())).isEmpty();
  }
}
