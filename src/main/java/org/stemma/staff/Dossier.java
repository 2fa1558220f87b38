package org.stemma.staff;

import java.util.List;
import org.stemma.model.Entity;
import org.stemma.model.Heading;
import org.stemma.model.WorkBlock;

/** A work or an entity, with the editions or headings that it is made of. */
public sealed interface Dossier {
  String id();

  /** What the log calls it. */
  String name();

  /** A work, whose editions carry the reasons why they are in it. */
  record OfWork(WorkBlock block, String creator) implements Dossier {
    @Override
    public String id() {
      return block.work().id();
    }

    @Override
    public String name() {
      return block.work().title().full() + (creator.isEmpty() ? "" : " / " + creator);
    }
  }

  /** An agent, subject, place or series, with its most used heading first. */
  record OfEntity(Entity entity, List<Form> forms) implements Dossier {
    @Override
    public String id() {
      return entity.ref().id();
    }

    @Override
    public String name() {
      return entity.ref().name()
          + (entity.ref().dates().isEmpty() ? "" : ", " + entity.ref().dates());
    }
  }

  /**
   * A heading as some records give it, or an authority record.
   *
   * @param pick what a {@link Proposal} calls it
   * @param titles those of a few of its editions
   */
  record Form(String pick, Heading heading, boolean authority, int editions, List<String> titles) {}
}
