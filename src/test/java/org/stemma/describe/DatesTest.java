package org.stemma.describe;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.describe.Described.book;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.model.Years;

class DatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # 008/06-14 | imprint | cited | known year | filed under
      s19uu     |                          |                   |      |
      s196u     | [196-?]                  | 1960s             |      | 1964
      s196u     | 1963.                    | 1963              | 1963 | 1963
      s1960     | [196-]                   | 1960s             |      | 1964
      s1963     | [196-]                   | 1963              | 1963 | 1963
      q19001982 |                          |                   |      |
      q19781984 | [between 1978 and 1984]  | ca. 1978–1984     |      | 1981
      m19009999 | [between 1900 and 1999]- |                   |      |
      m19009999 | 19[--]-                  |                   |      |
      k17001799 | 1700-1799                |                   |      |
      c197u9999 |                          | 1970s             |      | 1974
      d183419uu |                          | 1834              | 1834 | 1834
      s1850     | [ca. 1850]               | ca. 1850          |      | 1850
      s1983     | [1983?]                  | ca. 1983          |      | 1983
      s1850     | [not before 1850]        |                   |      |
      s1977     | [1978?]                  | ca. 1978          |      | 1978
      s197u     | [not before 1977]        | 1970s             |      | 1974
      s1952     | Baltimore, MD            | 1952              | 1952 | 1952
      s1987     | c1987.                   | 1987              | 1987 | 1987
      n         | [1920s]                  | 1920s             |      | 1924
      n         | [1971 or 1972]           | ca. 1971–1972     |      | 1971
      b         | [1650 B.C.]              | ca. 1650 B.C.E.   |      | -1650
      n         | 1250-1245 v. Chr.        | ca. 1250–1245 B.C.E. |   | -1248
      b         | 1250                     |                   |      |
      s1950     | saṃvat 2007              | 1950              | 1950 | 1950
      s1950     | 2007.                    | 1950              | 1950 | 1950
      s2007     | 2007 vi.                 | ca. 1950–1951     |      | 1950
      n         | 2007 vi. [1950]          | 1950              | 1950 | 1950
      n         | Śaka 1880                | ca. 1958–1959     |      | 1958
      n         | 1400 A.H.                | ca. 1979–1980     |      | 1979
      n         | 1380 h.sh.               | ca. 2001–2002     |      | 2001
      n         | 5720.                    | ca. 1959–1960     |      | 1959
      n         | พ.ศ. ๒๕๒๐                | 1977              | 1977 | 1977
      n         | Shōwa 39                 | 1964              | 1964 | 1964
      n         | 平成12年                  | 2000              | 2000 | 2000
      n         | an VIII                  | ca. 1799–1800     |      | 1799
      s1800     | an VIII                  | 1800              | 1800 | 1800
      """)
  void aDateIsNoMoreExactThanItsRecord(
      String coded,
      @Nullable String imprint,
      @Nullable String cited,
      @Nullable Integer known,
      @Nullable Integer filed) {
    Optional<Years> years =
        Optional.ofNullable(
            book(
                    "=008  900101" + (coded + "\\".repeat(9)).substring(0, 9),
                    "=260  \\\\$bKyst" + (imprint == null ? "" : ",$c" + imprint))
                .published());
    assertThat(years.map(Years::cited).orElse("")).isEqualTo(requireNonNullElse(cited, ""));
    assertThat(years.map(Years::knownYear).orElse(null)).isEqualTo(known);
    assertThat(years.map(Years::filingYear).orElse(null)).isEqualTo(filed);
  }

  @Test
  void aWorkOfBeforeChristDidNotFirstAppearAfter() {
    assertThat(book("=046  \\\\$k-1200").firstAppeared()).isNull();
    assertThat(book("=534  \\\\$cThebes, 1250 B.C.").firstAppeared()).isNull();
  }
}
