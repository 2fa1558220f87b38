package org.stemma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickCompilerTest {
  @Test
  void suitsOnlyFilesThatTogetherAreSmall(@TempDir Path folder) throws IOException {
    Path first = Files.write(folder.resolve("first.mrc"), new byte[5 << 20]);
    Path second = Files.write(folder.resolve("second.mrc"), new byte[5 << 20]);

    assertThat(QuickCompiler.suits(List.of(first))).isTrue();
    assertThat(QuickCompiler.suits(List.of(first, second))).isFalse();
    assertThat(QuickCompiler.suits(List.of(folder))).isFalse();
    assertThat(QuickCompiler.suits(List.of(Path.of("-")))).isFalse();
  }
}
