package org.stemma.ingest.ids;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.store.Minted;
import org.stemma.store.Store;

class MintingTest {
  private static final Minted IN_7 = new Minted(7, 0);
  private static final Minted IN_9 = new Minted(9, 0);
  private static final Minted MERGED_FROM_9_INTO_7 = new Minted(7, 9);
  private static final long FIRST_NEW = 100;

  private final Store store;

  MintingTest(@TempDir Path folder) {
    store = Store.open(folder.resolve("catalogue.db"));
  }

  @BeforeEach
  void useUpTheLowNumbers() {
    store.write(() -> store.facts().mint((int) FIRST_NEW - 1));
  }

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void groupsOfNewMembersGetNewNumbersThatAreNeverGivenAgain() {
    assertNumbers(
        mint(List.of(List.of(Minted.NONE), List.of(Minted.NONE))), FIRST_NEW, FIRST_NEW + 1);
    assertNumbers(mint(List.of(List.of(Minted.NONE))), FIRST_NEW + 2);
  }

  @Test
  void aGroupKeepsItsNumberHoweverManyNewMembersJoin() {
    assertNumbers(mint(List.of(List.of(Minted.NONE, Minted.NONE, IN_7))), 7);
  }

  @Test
  void whenAGroupSplitsTheLargerPartKeepsTheNumber() {
    assertNumbers(mint(List.of(List.of(IN_7), List.of(IN_7, IN_7))), FIRST_NEW, 7);
  }

  @Test
  void aMergeKeepsTheLargerGroupsNumberAndRemembersTheOther() {
    Minting minting = mint(List.of(List.of(IN_7, IN_9, IN_9)));

    assertThat(minting.place(IN_9, 0)).isEqualTo(IN_9);
    assertThat(minting.place(IN_7, 0)).isEqualTo(new Minted(9, 7));
  }

  @Test
  void aMergeOfEqualGroupsKeepsTheOlderNumber() {
    assertNumbers(mint(List.of(List.of(IN_9, IN_7))), 7);
  }

  @Test
  void mergedGroupsThatPartAgainGetTheirOwnNumbersBack() {
    Minting minting = mint(List.of(List.of(MERGED_FROM_9_INTO_7), List.of(IN_7)));

    assertNumbers(minting, 9, 7);
    assertThat(minting.revived()).containsExactly(9L);
    assertThat(minting.place(MERGED_FROM_9_INTO_7, 0)).isEqualTo(IN_9);
  }

  @Test
  void aFormerNumberThatAnotherGroupHoldsIsNotTakenBack() {
    Minting minting = mint(List.of(List.of(MERGED_FROM_9_INTO_7), List.of(IN_7)), 9L);

    assertNumbers(minting, FIRST_NEW, 7);
    assertThat(minting.revived()).isEmpty();
  }

  @Test
  void aWishKeepsTheNumberWithTheSmallerPart() {
    assertNumbers(mint(List.of(List.of(IN_7, IN_7), List.of(IN_7.wishingFor(7)))), FIRST_NEW, 7);
  }

  @Test
  void aWishOfOnlyHalfTheGroupIsIgnored() {
    assertNumbers(mint(List.of(List.of(IN_7, IN_7.wishingFor(9)))), 7);
  }

  @Test
  void aWishForAnUnusedNumberRevivesItAndIsThenForgotten() {
    Minting minting = mint(List.of(List.of(IN_7.wishingFor(9)), List.of(IN_7)));

    assertThat(minting.place(IN_7.wishingFor(9), 0)).isEqualTo(IN_9);
    assertThat(minting.revived()).containsExactly(9L);
  }

  @Test
  void aWishForANumberThatAnotherGroupHoldsIsIgnored() {
    assertNumbers(mint(List.of(List.of(IN_7.wishingFor(9))), 9L), 7);
  }

  private Minting mint(List<List<Minted>> groups, Long... heldElsewhere) {
    return new Minting(groups, Set.of(heldElsewhere)::contains, store.facts());
  }

  private static void assertNumbers(Minting minting, long... expected) {
    for (int group = 0; group < expected.length; group++) {
      assertThat(minting.numberOf(group)).as("group %d", group).isEqualTo(expected[group]);
    }
  }
}
