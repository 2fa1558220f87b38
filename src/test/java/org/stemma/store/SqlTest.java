package org.stemma.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqlTest {
  @TempDir Path folder;

  @Test
  void pairsThatWaitAreSeenByTheNextQueryAndKeptByTheCommit() {
    Path file = folder.resolve("catalogue.db");
    try (Store store = Store.open(file)) {
      store.write(
          () -> {
            store.names().use(List.of(Long.MIN_VALUE, Long.MAX_VALUE), 7, true);
            assertThat(store.names().recordsUsing(List.of(Long.MAX_VALUE))).containsExactly(7L);
            store.names().use(List.of(Long.MIN_VALUE), 8, false);
          });
      try (Store other = Store.open(file)) {
        assertThat(other.names().recordsUsing(List.of(Long.MIN_VALUE)))
            .containsExactlyInAnyOrder(7L, 8L);
      }
    }
  }

  @Test
  void pairsThatWaitAreDroppedWithTheirTransaction() {
    try (Store store = Store.open(folder.resolve("catalogue.db"))) {
      store.rehearse(
          () -> {
            store.queue().add(Stage.CLAIMS, 1);
            return true;
          });
      assertThatThrownBy(
              () ->
                  store.write(
                      () -> {
                        store.queue().add(Stage.CLAIMS, 2);
                        throw new IllegalStateException("failed");
                      }))
          .hasMessage("failed");

      assertThat(store.queue().isEmpty()).isTrue();
    }
  }
}
